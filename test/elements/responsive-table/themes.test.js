import { expect } from '@open-wc/testing';
import { boxOf, fitted, GRANTS, layoutOf, settle } from '../../support/fitted.js';
import { table } from '../../support/tables.js';

/** As in MkDocs Material: a table that could scroll, in a box that shrinks to fit it, in a box that does scroll. */
const nested = (html) => `<style>
  #room table:not([class]){display:inline-block;max-width:100%;overflow:auto;border:1px solid}
  #room th{min-width:5rem}
  </style><div id="scroller" style="overflow-x:auto;margin:0 -16px"><div style="display:inline-block;padding:0 16px;width:max-content">${html}</div></div>`;

describe('in a theme that wraps each table twice', () => {
  it('a wide table becomes cards that fill the column, at each width', async () => {
    const $ = await fitted(nested(GRANTS), 'layout="cards"');
    for (const width of [300, 420, 280]) {
      $('#room').style.width = `${width}px`;
      await settle();
      expect([layoutOf($), $('#scroller').scrollWidth]).to.eql(['cards', width + 32]);
      expect(boxOf($('tbody tr')).width).to.be.closeTo(width, 3);
    }
  });

  it('a wide table’s first column sticks', async () => {
    const $ = await fitted(nested(GRANTS), 'sticky-column');
    $('table').scrollLeft = 200;
    await settle();
    expect($('table').scrollLeft).to.equal(200);
    expect(boxOf($('td')).left).to.be.closeTo(boxOf($('#room')).left, 4);
  });

  it('a table that fits, or that is only to scroll, is left alone', async () => {
    const narrow = await fitted(nested(table('A|B', 'a|b', 'c|d')), 'layout="cards"');
    const wide = await fitted(nested(GRANTS));
    expect([layoutOf(narrow), layoutOf(wide)]).to.eql([null, null]);
  });
});

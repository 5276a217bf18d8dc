import { expect } from '@open-wc/testing';
import { boxOf, settle } from '../../support/fitted.js';
import { mount } from '../../support/page.js';
import { table } from '../../support/tables.js';

/** Where each arrow is, in a table that fits its room exactly without them, or overflows it by `excess`. */
async function arrowsIn(html, rules = '', excess = 0) {
  const $ = await mount(
    `<style>th{text-align:left;white-space:nowrap} td{white-space:nowrap}${rules}</style><div id="room">${html}</div>`,
  );
  $('#room').style.width = `${Math.ceil(boxOf($('table')).width) - excess}px`;
  $.root.insertAdjacentHTML('beforeend', '<sortable-table targets="#room table"></sortable-table>');
  await settle();
  const places = $.all('th').map((cell) => {
    const range = document.createRange();
    range.selectNodeContents(document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode());
    const [label, arrow] = [range, cell.querySelector('button')].map(boxOf);
    if (arrow.top > label.bottom - 4) return 'below';
    return arrow.left - label.right < 6 && arrow.right < boxOf(cell).right + 3
      ? 'beside'
      : 'astray';
  });
  return [places.join(), $('#room').scrollWidth - $('#room').clientWidth];
}

describe('an arrow', () => {
  const TREES = table('Tree|Height|Town', 'Silver birch|2|Leeds and York', 'Ash|3|Bath');

  it('goes below its label only in a header that has no room', async () => {
    expect(await arrowsIn(TREES)).to.eql(['beside,below,beside', 0]);
  });

  it('uses its header’s padding before it does', async () => {
    expect(await arrowsIn(TREES, 'th,td{padding:0 1em}')).to.eql(['beside,beside,beside', 0]);
  });

  it('stays beside its label in a table that overflows anyway', async () => {
    expect((await arrowsIn(TREES, '', 10))[0]).to.equal('beside,beside,beside');
  });

  it('stays by its label in a header that spreads its items', async () => {
    const rules =
      'tr{display:flex} th,td{width:150px} th{display:flex;justify-content:space-between}';
    expect(await arrowsIn(TREES, rules)).to.eql(['beside,beside,beside', 0]);
  });

  it('does not reach into the next of some fixed columns', async () => {
    const rules = 'table{table-layout:fixed;width:400px} th:nth-child(2){width:3em}';
    expect(await arrowsIn(TREES, rules)).to.eql(['beside,below,beside', 0]);
  });
});

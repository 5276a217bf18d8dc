import { expect } from '@open-wc/testing';
import { boxOf, fitted, GRANTS, LONG, settle } from '../../support/fitted.js';
import { mouseAway } from '../../support/input.js';
import { mount, until } from '../../support/page.js';
import { isShown } from '../../support/search.js';
import { table } from '../../support/tables.js';
import { hoverOpen } from '../../support/tooltips.js';

/** Puts a copy of the markup in the original's place, as Turbo does on Back. */
async function restored($) {
  const snapshot = $.root.innerHTML;
  $.root.remove();
  const copy = await mount(snapshot);
  await settle();
  return copy;
}

describe('a snapshot of a wide table', () => {
  it('has a total that is the sum of the rows on show', async () => {
    const html = table(
      'Tree|Sum|Code',
      `Oak|1 000|${LONG}${LONG}`,
      'Elm|2 000|x',
      'Ash|4 000|y',
    ).replace('</table>', '<tfoot><tr><th>Total<td id="total">7 000<td></tfoot></table>');
    const $ = await fitted(`<searchable-table live-totals>${html}</searchable-table>`);
    await $('searchable-table').search('oak');
    await settle();
    expect($('#total').textContent).to.equal('1 000');
    const copy = await restored($);
    await until(() => copy.all('tbody tr').every(isShown));
    expect(copy('#total').textContent).to.equal('7 000');
  });

  it('keeps the title of an icon whose tip was open', async () => {
    const icon =
      '<svg width="16" height="16" role="img"><title>Audited</title><rect width="16" height="16"/></svg>';
    const $ = await fitted(
      `<has-tooltip show-delay="0">${GRANTS.replace('G-1', icon)}</has-tooltip>`,
    );
    await hoverOpen($('svg'));
    expect($('svg title').textContent).to.equal('');
    const snapshot = $.root.innerHTML;
    await mouseAway();
    $.root.innerHTML = snapshot;
    await settle();
    expect($('svg title').textContent).to.equal('Audited');
  });

  it('keeps the label of a link to a file in a card', async () => {
    const html = GRANTS.replace('Robes', '<a href="/report.pdf">Report</a>');
    const $ = await fitted(`<offsite-links mark="files">${html}</offsite-links>`, 'layout="cards"');
    const { width } = boxOf($('a'));
    const copy = await restored($);
    expect([copy('a').getAttribute('data-ue-label'), boxOf(copy('a')).width]).to.eql([
      'PDF',
      width,
    ]);
  });
});

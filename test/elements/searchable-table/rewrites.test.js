// When the page rewrites what we have touched, it wins, and we catch up.
import { expect } from '@open-wc/testing';
import { click, type } from '../../support/input.js';
import { afterTest, openFrame, pause, serve, until, warnings } from '../../support/page.js';
import { isShown, partsIn, searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';

const ROWS = Array.from({ length: 24 }, (_, y) => `Gift ${y + 1}|${y % 4 ? 'York' : 'Leeds'}|£100`);
const GIFTS = table('Name|Town|Amount', ...ROWS).replace(
  '</table>',
  '<tfoot><tr><td>Total<td><td id="sum">£2,400</tfoot></table>',
);

describe('after a Turbo morph that changes no text', () => {
  for (const [way, body] of Object.entries({
    wrapped: `<main><searchable-table live-totals><sortable-table>${GIFTS}</sortable-table></searchable-table></main>`,
    found: `<main>${GIFTS}</main><searchable-table targets="table" live-totals></searchable-table>`,
  })) {
    for (const selector of ['main', 'table', 'tbody', 'tfoot']) {
      it(`of its ${selector}, a ${way} table keeps its search, and its total comes back`, async () => {
        const { contentDocument: doc, contentWindow: view } = await openFrame(
          await serve(`<!doctype html><html lang="en"><script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
            <script src="/dist/browser/unobtrusive.js"></script><body>${body}`),
        );
        const element = doc.querySelector('searchable-table:not([data-side])');
        const shows = (count, sum, status) =>
          until(
            () =>
              [...doc.querySelectorAll('tbody tr')].filter(isShown).length === count &&
              doc.querySelector('#sum').textContent === sum &&
              partsIn(doc, 'status')[0]?.textContent === status,
            `${count} rows and ${sum}`,
          );
        await element.search('leeds');
        await shows(6, '£600', '6 of 24 rows');
        const served = new view.DOMParser().parseFromString(body, 'text/html');
        view.Turbo.morphElements(doc.querySelector(selector), served.querySelector(selector));
        await pause();
        await shows(6, '£600', '6 of 24 rows');
        await element.search('');
        await shows(24, '£2,400', '24 rows');
      });
    }
  }
});

it('keeps the focus in its field through a morph', async () => {
  const body = `<main>${GIFTS.replace('<table', '<table id="gifts"')}</main>`;
  const { contentDocument: doc, contentWindow: view } = await openFrame(
    await serve(`<!doctype html><html lang="en"><script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
      <script src="/dist/browser/unobtrusive.js"></script><body>${body}<searchable-table targets="table"></searchable-table>`),
  );
  await until(() => partsIn(doc, 'field')[0]);
  const [field] = partsIn(doc, 'field');
  await click(field);
  await type('lee');
  const served = new view.DOMParser().parseFromString(body, 'text/html');
  view.Turbo.morphElements(doc.querySelector('main'), served.querySelector('main'));
  await until(() => field.isConnected && field.getRootNode().activeElement === field, 'the focus');
  await type('ds');
  expect(field.value).to.equal('leeds');
});

/** Replaces each text with `font` elements, as Chrome's translator does. */
function translate(root, words) {
  for (const cell of root.querySelectorAll('th,td')) {
    const text = [...cell.childNodes].find(({ data }) => data?.trim());
    if (!text) continue;
    const font = document.createElement('font');
    font.textContent = words(text.data);
    text.replaceWith(font);
  }
}

describe('after a translator', () => {
  const FRENCH = { Town: 'Ville', Amount: 'Montant', Name: 'Nom' };
  const inFrench = (text) => FRENCH[text] ?? text.replace(/^£(.*)/, '$1 £');

  it('a filtered total keeps following, and is whole when the search is cleared', async () => {
    const $ = await searchable(GIFTS, 'live-totals');
    await $.find('leeds');
    translate($.root, inFrench);
    await pause();
    expect($('#sum').textContent).to.equal('600 £');
    await $.find('');
    expect($('#sum').textContent).to.equal('2,400 £');
  });

  it('named filters stay, with their choice', async () => {
    const $ = await searchable(GIFTS, 'filters="Town" ranges="Amount"');
    await $.element.search('', { filters: { Town: 'Leeds' } });
    translate($.root, inFrench);
    await pause();
    const labels = $.parts('label').map(({ textContent }) => textContent);
    expect(labels).to.include.members(['Ville', 'Montant']);
    expect([$.part('status').textContent, warnings]).to.eql(['6 of 24 rows', []]);
  });
});

describe('a page that corrects its own total', () => {
  for (const [name, sumFor] of Object.entries({
    'to that of all rows': () => '£2,400',
    'to that of the rows on show, in its own format': (count) => `£${count}00.00`,
  })) {
    it(`${name} has the last word`, async () => {
      const $ = await searchable(GIFTS, 'live-totals');
      let corrections = 0;
      const own = () => sumFor($.all('tbody tr').filter(isShown).length);
      const observer = new MutationObserver(() => {
        if ($('#sum').textContent !== own() && corrections++ < 100) $('#sum').textContent = own();
      });
      observer.observe($('table'), { subtree: true, characterData: true, attributes: true });
      afterTest(() => observer.disconnect());
      await $.find('leeds');
      await pause(20);
      expect([$('#sum').textContent, $.part('status').textContent]).to.eql([
        sumFor(6),
        '6 of 24 rows',
      ]);
      expect(corrections).to.be.below(10);
    });
  }
});

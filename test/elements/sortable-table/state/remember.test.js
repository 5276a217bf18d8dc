import { expect } from '@open-wc/testing';
import {
  formatOrder,
  parseOrder,
} from '../../../../src/elements/sortable-table/interaction/stored-order.ts';
import { afterTest, openFrame, serve, until, warnings } from '../../../support/page.js';
import { fc, forAll } from '../../../support/property.js';
import { sortable, TREES } from '../../../support/tables.js';

const firsts = ({ contentDocument }) =>
  [...contentDocument.querySelectorAll('tbody')].map((body) => body.rows[0].cells[0].textContent);

describe('a remembered order', () => {
  afterEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

  for (const store of ['local', 'session', 'url', 'cookie']) {
    it(`comes back from ${store}, for its own table, until a reset`, async () => {
      const url = await serve(
        `<!doctype html><script src="/dist/browser/sortable-table.js"></script><sortable-table remember="${store}">${TREES}${TREES}</sortable-table>`,
      );
      let page = await openFrame(`${url}?q=a%20b#top`);
      const { contentDocument: doc } = page;
      await doc.querySelector('sortable-table').sort(doc.querySelectorAll('th')[3], 'descending');
      expect(doc.URL).to.match(/\?q=a%20b.*#top$/);
      page = await openFrame(doc.URL);
      await until(() => firsts(page)[1] === 'Cedar');
      expect(firsts(page)).to.eql(['Birch', 'Cedar']);
      await page.contentDocument.querySelector('sortable-table').reset();
      expect(firsts(await openFrame(page.contentDocument.URL))).to.eql(['Birch', 'Birch']);
    });
  }

  it('opens an entry in format 1', async () => {
    const address = location.href;
    afterTest(() => history.replaceState(null, '', address));
    history.replaceState(null, '', `${location.search}&sort-trees=1.177dvjo.1d`);
    const $ = await sortable(TREES.replace('<table', '<table id="trees"'), 'remember="url"');
    expect($.column(1)).to.equal('100 20 3');
  });

  it('is ignored when the headers have changed, or it is damaged', async () => {
    const html = TREES.replace('<table', '<table id="trees"');
    await (await sortable(html, 'remember="local"')).element.sort(1);
    expect(
      (await sortable(html.replace('Height', 'Girth'), 'remember="local"')).column(1),
    ).to.equal('20 100 3');
    localStorage.setItem(
      localStorage.key(0),
      localStorage.getItem(localStorage.key(0)).replace('1a', '9a'),
    );
    expect((await sortable(html, 'remember="local"')).column(1)).to.equal('20 100 3');
  });

  it('is not needed for sorting when storage is blocked', async () => {
    const { setItem, getItem } = Storage.prototype;
    afterTest(() => Object.assign(Storage.prototype, { setItem, getItem }));
    Storage.prototype.setItem = Storage.prototype.getItem = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    const $ = await sortable(TREES, 'remember="local"');
    await $.element.sort(1);
    expect([$.column(1), warnings]).to.eql(['3 20 100', []]);
  });

  it('survives being written and read, and no other text passes for one', () => {
    const key = fc.record(
      { column: fc.nat(4999), direction: fc.constantFrom('ascending', 'descending') },
      { noNullPrototype: true },
    );
    forAll(fc.uniqueArray(key, { selector: ({ column }) => column }), (order) => {
      expect(parseOrder(formatOrder(order, 'x'), 'x')).to.eql(order);
    });
    forAll(fc.string({ unit: fc.constantFrom(...'12ad-.x', '__proto__') }), (text) => {
      const order = parseOrder(`1.x.${text}`, 'x');
      expect(order === undefined || formatOrder(order, 'x') === `1.x.${text}`).to.equal(true);
    });
  });
});

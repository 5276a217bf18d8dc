import { expect } from '@open-wc/testing';
import { afterTest, pause, record as recordEvents } from '../../support/page.js';
import { fc } from '../../support/property.js';
import { searchable } from '../../support/search.js';
import { row, table } from '../../support/tables.js';

const KINDS = ['ash', 'oak', 'yew'];
const PAGE_SIZE = 3;
const ATTRIBUTES = `page-size="${PAGE_SIZE}" filters="Kind" ranges="Size" remember="url"`;
const record = fc.record({
  kind: fc.constantFrom(...KINDS),
  size: fc.integer({ min: -9, max: 30 }),
});
const QUERIES = {
  '': () => true,
  a: ({ kind }) => kind.includes('a'),
  '-oak': ({ kind }) => kind !== 'oak',
  'size > 9': ({ size }) => size > 9,
  'size:0..20 a': ({ kind, size }) => size >= 0 && size <= 20 && kind.includes('a'),
};
const step = fc.oneof(
  fc.record({ type: fc.constant('type'), query: fc.constantFrom(...Object.keys(QUERIES)) }),
  fc.record({ type: fc.constant('filter'), kinds: fc.subarray(KINDS) }),
  fc.record({ type: fc.constant('range'), least: fc.constantFrom('', '0', '12') }),
  fc.record({ type: fc.constant('sort'), sign: fc.constantFrom(1, -1, 0) }),
  fc.record({ type: fc.constant('turn'), page: fc.integer({ min: 1, max: 5 }) }),
  fc.record({ type: fc.constantFrom('add', 'remove', 'edit', 'clone'), at: fc.nat(), to: record }),
  fc.record({ type: fc.constantFrom('follow a link', 'back', 'put back') }),
);

// The data-sort-pin keeps a row that happens to be a sum from being taken for a total.
const markup = ({ id, kind, size }) =>
  row(`${id}|${kind}|${size}`).replace('<tr', `<tr id="${id}" data-sort-pin="none"`);

function enter(field, text) {
  field.value = text;
  field.dispatchEvent(new InputEvent('input'));
}

/** A table, and a plain model of what it is to show. */
async function begin(start) {
  let count = 0;
  const newId = () => `r${count++}`;
  // Each kind keeps a row, since a link's value that no row has is ignored.
  const fixed = KINDS.map((kind) => ({ kind, size: 5 }));
  const records = [...fixed, ...start].map((each) => ({ ...each, id: newId() }));
  const html = table('Id|Kind|Size', ...records.map(markup)).replace('<table', '<table id="t"');
  const $ = await searchable(`<sortable-table>${html}</sortable-table>`, ATTRIBUTES);
  const past = [];
  let view = { query: '', kinds: [], least: '', sign: 0, page: 1 };
  const change = (part) => (view = { ...view, page: 1, ...part });
  const pick = (at) => records[fixed.length + (at % (records.length - fixed.length))];
  const write = (id, { kind, size }) => {
    const { cells } = $(`#${id}`);
    [cells[0].textContent, cells[1].textContent, cells[2].textContent] = [id, kind, size];
  };
  const steps = {
    type({ query }) {
      if (query !== view.query) change({ query });
      enter($.part('field'), query);
    },
    range({ least }) {
      if (least !== view.least) change({ least });
      enter($.part('from'), least);
    },
    filter({ kinds }) {
      change({ kinds });
      return $.element.search(view.query, { filters: { Kind: kinds, Size: { from: view.least } } });
    },
    sort({ sign }) {
      change({ sign });
      const sorter = $('sortable-table');
      return sign ? sorter.sort('Size', sign > 0 ? 'ascending' : 'descending') : sorter.reset();
    },
    turn({ page }) {
      change({ page });
      return $.element.showPage(page);
    },
    add({ to }) {
      records.push({ ...to, id: newId() });
      $('tbody').insertAdjacentHTML('beforeend', markup(records.at(-1)));
    },
    clone({ at, to }) {
      const copy = Object.assign($(`#${pick(at).id}`).cloneNode(true), { id: newId() });
      records.push({ ...to, id: copy.id });
      $('tbody').append(copy);
      write(copy.id, to);
    },
    remove({ at }) {
      if (records.length > 5) $(`#${records.splice(records.indexOf(pick(at)), 1)[0].id}`).remove();
    },
    edit: ({ at, to }) => write(Object.assign(pick(at), to).id, to),
    'follow a link'() {
      past.push({ view, href: location.href });
      history.replaceState(null, '', `#place-${past.length}`);
    },
    // A real Back would leave the test runner's page too few entries. test/system/links.test.mjs presses it.
    back() {
      if (past.length === 0) return;
      history.replaceState(null, '', past.at(-1).href);
      ({ view } = past.pop());
      dispatchEvent(new PopStateEvent('popstate'));
    },
    async 'put back'() {
      $.element.remove();
      await pause();
      $.root.append($.element);
    },
  };
  function expected() {
    const { query, kinds, least, sign } = view;
    const matching = records
      .filter((each) => QUERIES[query](each))
      .filter(({ kind, size }) => (!kinds[0] || kinds.includes(kind)) && (!least || size >= +least))
      .sort((a, b) => sign * (a.size - b.size));
    const page = Math.max(1, Math.min(view.page, Math.ceil(matching.length / PAGE_SIZE)));
    const ids = matching.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ id }) => id);
    return { page, count: matching.length, shown: ids.join(' '), query };
  }
  return { $, steps, expected, settleOn: (page) => (view = { ...view, page }) };
}

describe('the rows on show', () => {
  it('are those of a plain model, after any sequence of steps', async function () {
    this.timeout(120_000);
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const searched = recordEvents('table-searched');
    await fc.assert(
      fc.asyncProperty(
        fc.array(record, { minLength: 4, maxLength: 9 }),
        fc.array(step, { maxLength: 14, size: 'max' }),
        async (start, sequence) => {
          history.replaceState(null, '', href);
          const { $, steps, expected, settleOn } = await begin(start);
          try {
            for (const each of sequence) {
              const before = expected().count;
              await steps[each.type](each);
              await pause(5);
              await pause();
              const { page, count, shown, query } = expected();
              expect([$.shown(), $.element.page, $.part('field').value]).to.eql([
                shown,
                page,
                query,
              ]);
              expect($.parts('bar')).to.have.length(1);
              if (count !== before) expect(searched.at(-1).count).to.equal(count);
              // A page from the address that is past the end waits for its rows, until the visitor turns one.
              if (/back/.test(each.type)) await $.element.showPage(page);
              settleOn(page);
            }
          } finally {
            $.root.remove();
            await pause();
          }
        },
      ),
      // Safari allows only so many changes of the address.
      { numRuns: /Chrome/.test(navigator.userAgent) ? 40 : 6 },
    );
  });
});

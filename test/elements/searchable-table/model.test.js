import { expect } from '@open-wc/testing';
import { pause } from '../../support/page.js';
import { fc } from '../../support/property.js';
import { searchable } from '../../support/search.js';
import { row, table } from '../../support/tables.js';

const KINDS = ['ash', 'oak', 'yew'];
const PAGE_SIZE = 3;
const record = fc.record({
  kind: fc.constantFrom(...KINDS),
  size: fc.integer({ min: -9, max: 30 }),
});
const QUERIES = {
  '': () => true,
  a: ({ kind }) => kind.includes('a'),
  'size > 9': ({ size }) => size > 9,
  'size:2 a': ({ kind, size }) => `${size}`.includes('2') && kind.includes('a'),
};
const step = fc.oneof(
  fc.record({ query: fc.constantFrom(...Object.keys(QUERIES)) }),
  fc.record({ filter: fc.constantFrom(null, ...KINDS) }),
  fc.record({ sign: fc.constantFrom(1, -1, 0) }),
  fc.record({ page: fc.integer({ min: 1, max: 5 }) }),
  fc.record({ added: record }),
  fc.record({ removed: fc.nat() }),
  fc.record({ edited: fc.nat(), to: record }),
);

describe('the rows on show', () => {
  it('are those of a plain model, after any sequence of steps', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(record, { minLength: 6, maxLength: 12 }),
        fc.array(step, { maxLength: 14, size: 'max' }),
        async (start, steps) => {
          let count = 0;
          const records = start.map((each) => ({ ...each, id: `r${count++}` }));
          // The data-sort-pin keeps a row that happens to be a sum from being taken for a total.
          const markup = ({ id, kind, size }) =>
            row(`${id}|${kind}|${size}`).replace('<tr', `<tr id="${id}" data-sort-pin="none"`);
          const $ = await searchable(
            `<sortable-table>${table('Id|Kind|Size', ...records.map(markup))}</sortable-table>`,
            `page-size="${PAGE_SIZE}" filters="Kind"`,
          );
          const state = { query: '', filter: null, sign: 0, page: 1 };

          for (const { added, removed, edited, to, ...change } of steps) {
            const pick = (number) => records[number % records.length];
            if (added) {
              records.push({ ...added, id: `r${count++}` });
              $('tbody').insertAdjacentHTML('beforeend', markup(records.at(-1)));
            } else if (removed !== undefined) {
              if (records.length > 2)
                $(`#${records.splice(removed % records.length, 1)[0].id}`).remove();
            } else if (to) {
              const { cells } = $(`#${Object.assign(pick(edited), to).id}`);
              [cells[1].textContent, cells[2].textContent] = [to.kind, to.size];
            } else {
              Object.assign(state, { page: 1 }, change);
              if (change.page) await $.element.showPage(change.page);
              else if (change.sign)
                await $('sortable-table').sort(
                  'Size',
                  change.sign > 0 ? 'ascending' : 'descending',
                );
              else if (change.sign === 0) await $('sortable-table').reset();
              else
                await $.element.search(state.query, {
                  filters: state.filter ? { Kind: state.filter } : {},
                });
            }
            await pause();

            const matching = records
              .filter(
                (each) =>
                  QUERIES[state.query](each) && (!state.filter || each.kind === state.filter),
              )
              .sort((a, b) => state.sign * (a.size - b.size));
            state.page = Math.max(1, Math.min(state.page, Math.ceil(matching.length / PAGE_SIZE)));
            const expected = matching.slice((state.page - 1) * PAGE_SIZE, state.page * PAGE_SIZE);
            expect($.shown()).to.equal(expected.map(({ id }) => id).join(' '));
          }
          $.root.remove();
        },
      ),
      { numRuns: 80 },
    ));
});

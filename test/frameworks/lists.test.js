import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { LISTS } from '../support/lists.js';
import { pause, warnings } from '../support/page.js';
import { fc } from '../support/property.js';
import { sortable } from '../support/tables.js';

const rowLists = fc.uniqueArray(
  fc.record({
    key: fc.constantFrom(...'abcdefgh'),
    size: fc.integer({ min: 100, max: 199 }),
    shows: fc.constantFrom(true, true, false),
  }),
  { selector: ({ key }) => key, size: 'max', maxLength: 8 },
);
const steps = fc.oneof(
  rowLists.map((rows) => ({ edit: () => rows })),
  fc.nat(7).map((at) => ({ edit: (rows) => rows.toSpliced(at % (rows.length || 1), 1) })),
  fc.nat(7).map((at) => ({
    edit: (rows) => rows.map((row, y) => (y === at ? { ...row, shows: !row.shows } : row)),
  })),
  fc.constant({ edit: (rows) => rows.toReversed() }),
  fc
    .constantFrom('ascending', 'descending', 'ascending', 'descending', 'none')
    .map((direction) => ({ direction })),
);

describe('a sorted table that a framework keeps changing', () => {
  for (const [name, start] of Object.entries(LISTS)) {
    it(`loses no row under ${name}`, async () => {
      const $ = await sortable('<div></div>');
      const render = start($('div'));
      let rows = [...'abc'].map((key, y) => ({ key, size: 150 - y, shows: true }));
      await render(rows);
      await pause();
      await click($.all('th')[1]);
      let direction = 'ascending';

      for (const step of fc.sample(steps, 150)) {
        if (step.edit) await render((rows = step.edit(rows)));
        else if ((direction = step.direction) === 'none') await $.element.reset();
        else await $.element.sort(1, direction);
        await pause();
        const sign = { ascending: 1, descending: -1, none: 0 }[direction];
        const expected = rows.filter(({ shows }) => shows).sort((a, b) => sign * (a.size - b.size));
        expect($.all('tbody tr').map((tr) => tr.textContent.replace(/\s/g, ''))).to.eql(
          expected.map(({ key, size }) => key + size),
        );
      }
      expect(warnings).to.eql([]);
    });
  }

  it('shows the framework’s own order once a sort is cancelled', async () => {
    const $ = await sortable('<div></div>');
    const render = LISTS['Lit’s map']($('div'));
    const rows = [...'bca'].map((key, y) => ({ key, size: [2, 3, 1][y], shows: true }));
    render(rows);
    await $.element.sort(1);
    $.element.addEventListener('table-sort', (event) => {
      event.preventDefault();
      render(rows.toSorted((a, b) => b.size - a.size));
      $.element.showSort(1, 'descending');
    });
    await click($.all('th')[1]);
    expect($.column()).to.equal('c b a');
  });
});

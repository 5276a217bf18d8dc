import { expect } from '@open-wc/testing';
import { boxOf, fitted, layoutOf, LONG } from '../../support/fitted.js';
import { table } from '../../support/tables.js';

/** Shows a table as cards, whatever the font: its last header can't be narrower than the room. */
async function cards(html) {
  const $ = await fitted(
    `<style>thead th:last-child{min-width:400px}</style>${html}`,
    'layout="cards"',
  );
  expect(layoutOf($)).to.equal('cards');
  return $;
}

function reading(cell) {
  const { content } = getComputedStyle(cell, '::before');
  const name = /^attr\(([\w-]+)/.exec(content)?.[1];
  const label = name ? cell.getAttribute(name) : /^"(.*?)"/.exec(content)?.[1];
  return label ? `${label}: ${cell.textContent}` : cell.textContent;
}
const titleOf = (row) => [...row.querySelectorAll('[data-card-part=title]')].map(reading).join();
const valuesOf = (row) => [...row.querySelectorAll('[data-card-part=value]')].map(reading);

describe('a card’s checkbox', () => {
  const box = (name) => `<input type="checkbox" aria-label="${name}">`;
  const UNSEEN = 'style="position:absolute;clip-path:inset(50%)"';

  for (const [name, header] of Object.entries({
    'an aria-label': box('Select all'),
    'a label': '<label><input type="checkbox"> Select all</label>',
    'words beside it': '<input type="checkbox" aria-label="All"> Select all',
    'words for screen readers': `<label><input type="checkbox"><span ${UNSEEN}>Select all</span></label>`,
    'an icon button': '<button type="button" aria-label="Select all">☑</button>',
  })) {
    it(`is not labelled by the header’s own control, which has ${name}`, async () => {
      const $ = await cards(
        table(
          `${header}|Tree|Code`,
          `${box('Select Oak')}|Oak|${LONG}`,
          `${box('Select Elm')}|Elm|x`,
        ),
      );
      expect([titleOf($('tbody tr')), reading($('td'))]).to.eql(['Oak', '']);
    });
  }

  it('keeps the name of a column that has a box to tick all', async () => {
    const $ = await cards(
      table(
        `${box('Select all')} Role|<label><input type="checkbox"> Read</label>|${box('All')} Write`,
        `${box('Select')} Editor|${box('Read')}|${box('Write')}`,
        `${box('Select')} Guest|${box('Read')}|${box('Write')}`,
      ),
    );
    expect([titleOf($('tbody tr')), ...valuesOf($('tbody tr'))]).to.eql([
      ' Editor',
      'Read: ',
      'Write: ',
    ]);
  });

  it('keeps a label that is in a sort button or a picture', async () => {
    const $ = await cards(
      table(
        'Tree|<button type="button">%</button>|<img alt="Rating"><button type="button" aria-label="Menu"></button>',
        'Oak|5|4',
        'Elm|6|3',
      ),
    );
    expect(valuesOf($('tbody tr'))).to.eql(['%: 5', 'Rating: 4']);
  });
});

describe('a card’s title', () => {
  for (const [name, expected, ...rows] of [
    [
      'the time in a timetable',
      'Time: 09:00',
      'Time|Monday|Tuesday',
      '09:00|Maths|Art',
      '10:00|French|Music',
    ],
    [
      'the time under short weekdays',
      'Time: 09:00',
      'Time|Mon|Tue',
      '09:00|Maths|Art',
      '10:00|French|Music',
    ],
    [
      'the date in a rota, whose columns share their names',
      'Date: 1/3',
      'Date|Early|Late',
      '1/3|Ann|Bob',
      '2/3|Bob|Cyd',
      '3/3|Cyd|Ann',
    ],
    [
      'labelled, where other names follow it',
      'Winner: Leeds',
      'Year|Winner|Runner-up',
      '2023|Leeds|York',
      '2024|Bath|Hull',
    ],
    [
      'a bare name after a code, though other names follow',
      'Oak Trust',
      'Ref|Name|Town',
      'G-2001|Oak Trust|Leeds',
      'G-2002|Elm Choir|York',
    ],
    ['a name after a time', 'Keynote', 'Time|Session|Room', '09:00|Keynote|1', '10:00|Workshop|2'],
    ['a name before the weekdays', 'Ann', 'No.|Name|Mon|Tue', '1|Ann|8|7', '2|Bob|6|8'],
    ['a name that its row repeats', 'Ann', 'No.|Name|Age|Known as', '1|Ann|30|Ann', '2|Bob|41|Bob'],
  ]) {
    it(`is ${name}`, async () => {
      const $ = await cards(table(...rows));
      expect(titleOf($('tbody tr'))).to.equal(expected);
    });
  }
});

describe('a total’s card', () => {
  const LEDGER = table(
    'Date|Payee|Amount',
    '1 Mar 2024|Oak Trust|10',
    '2 Mar 2024|Elm Choir|20',
    '3 Mar 2024|Ash Hall|5',
  );
  const ending = (cells, section = 'tbody') =>
    cards(LEDGER.replace('</table>', `<${section}><tr id="last">${cells}</${section}></table>`));

  for (const [name, cells, section] of [
    ['in the foot', '<td>Total<td><td>35', 'tfoot'],
    ['in the body', '<td>Total<td><td>35'],
    ['in a header cell', '<th>Total<td><td>35'],
    ['in the column of titles', '<td><td>Total<td>35', 'tfoot'],
    ['across two columns', '<td colspan="2">Total<td>35'],
  ]) {
    it(`has its label as its title, and no empty fields, ${name}`, async () => {
      const row = (await ending(cells, section))('#last');
      expect([titleOf(row), valuesOf(row).filter(Boolean)]).to.eql(['Total', ['Amount: 35']]);
      expect(boxOf(row.cells[row.cells.length - 1]).left - boxOf(row).left).to.be.below(8);
    });
  }

  it('has its bold label as its title, though the titles’ column is filled', async () => {
    const row = (await ending('<td><b>Total</b><td>Three payees<td>35'))('#last');
    expect([titleOf(row), ...valuesOf(row)]).to.eql(['Total', 'Payee: Three payees', 'Amount: 35']);
  });

  it('is not a record with a word for its date, nor one with no name', async () => {
    const $ = await ending('<td>Pending<td>Yew Band<td>7<tr id="blank"><td>4 Mar 2024<td><td>8');
    expect([titleOf($('#last')), ...valuesOf($('#last'))]).to.eql([
      'Yew Band',
      'Date: Pending',
      'Amount: 7',
    ]);
    expect(valuesOf($('#blank'))).to.eql(['Date: 4 Mar 2024', 'Amount: 8']);
  });
});

import { expect } from '@open-wc/testing';
import { comparatorFor } from '../../../src/elements/searchable-table/interaction/query/compare.ts';
import { readRange } from '../../../src/elements/searchable-table/interaction/query/range.ts';
import { readColumn } from '../../../src/values/read-column.ts';
import { fc, forAll } from '../../support/property.js';
import { searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';

/** A table whose rows are called a, b, c and so on. A cell may be given with its own tag. */
const lettered = (cells, header = 'X') =>
  table(
    `Name|${header}`,
    ...cells.map(
      (cell, y) => `<tr><td>${'abcdefgh'[y]}${cell.startsWith('<td') ? cell : `<td>${cell}`}`,
    ),
  );

const time = (instant, text) => `<time datetime="${instant}">${text}</time>`;
const stating = (value, text) => `<td data-sort-value="${value}">${text}`;

// What the column is, its cells, what each range or query finds, and its language.
const COLUMNS = [
  [
    'ages with months for the youngest alone',
    ['0–18 months', '2–4', '5–11', '11–16', '18+'],
    { 'x = 12': 'd', 'x = 1': 'a', 'x = 20': 'e' },
  ],
  [
    'times with zones',
    ['5 May 2024 23:30 -0500', '6 May 2024 00:30 +0900', '6 May 2024 12:00 UTC'],
    {
      '2024-05-06..2024-05-06': 'b c',
      '..2024-05-05': 'a',
      'x = 5 May 2024': 'a',
      '2024-05-05': 'a',
      'x = 6 May': 'b c',
    },
  ],
  [
    'stated instants',
    [
      time('2024-05-06T02:00Z', '5 May 2024'),
      time('2024-05-05T22:00Z', '6 May 2024'),
      time('2024-05-06T23:00-08:00', 'Yesterday'),
      stating('9999-12-31', 'TBC'),
    ],
    { '2024-05-06..2024-05-06': 'b c', '..2024-05-05': 'a', '2024-05-06..': 'b c' },
  ],
  [
    'stated instants that show no year',
    [
      stating('2019-01-01T03:00Z', '31 Dec'),
      stating('2019-06-01', '1 Jun'),
      stating('2017-12-31', '31 Dec'),
    ],
    { '2018-12-31..2018-12-31': 'a', '2019..': 'b' },
  ],
  [
    'stated days, shown in the order of another region',
    [time('2024-06-05', '05/06/2024'), time('2024-02-01', '01/02/2024')],
    { '2024-06-01..2024-06-30': 'a', 'x = 01/02/2024': 'b' },
    'en',
  ],
  [
    'months, years and quarters',
    ['February 2024', '2024', 'Q1 2024', '10 April 2024', '2023'],
    {
      '2024-02-10..2024-02-12': 'a b c',
      '2024-03-31..2024-04-30': 'b c d',
      'x < 1 February 2024': 'b c e',
      'x > 29 February 2024': 'b c d',
      'x < 2024': 'e',
      '2024-04-10': 'd',
    },
  ],
  [
    'spans of days',
    [
      '5–9 March 2024',
      '28 December – 2 January 2025',
      '1 April 2024',
      'Jan–Mar 2023',
      '1 May 2025 – present',
    ],
    {
      '2024-03-09..2024-03-20': 'a',
      '2024-12-30..2024-12-30': 'b',
      '2023-03-31..2024-03-04': 'd',
      '2040..': 'e',
    },
  ],
  [
    'ages',
    ['Under 5s', '5–12', '8+', '12–16', 'Over 60', 'Adults'],
    {
      '6..7': 'b',
      '5..8': 'b c',
      '..4': 'a',
      '60..60': 'c',
      'x = 12': 'b c d',
      'x > 12': 'c d e',
      'x < 5': 'a',
      'x <= 5': 'a b',
      'x = 5-12': 'b',
      'x != 10': 'a d e f',
    },
  ],
  ['least ages', ['8+', '12+', '18+'], { '..8': 'a', '10..14': 'a b', 'x = 12+': 'b' }],
  [
    'ages in words',
    ['tot 4 jaar', '4 t/m 6 jaar', '7 t/m 12 jaar', '35 jaar en ouder'],
    { '5..8': 'b c', '50..': 'd', '..2': 'a' },
    'nl',
  ],
  [
    'least ages in words',
    ['ab 6 Jahren', 'ab 12 Jahren', 'bis 3 Jahre'],
    { '8..10': 'a', '..2': 'c' },
    'de',
  ],
  [
    'seasons of two years',
    ['1998–99', '1999–00', '2005–present'],
    { '2000..2001': 'b', '2020..': 'c' },
  ],
  ['hours', ['9–11am', '11–1pm', '2–4pm'], { '12pm..1:30pm': 'b', 'x = 10:00': 'a' }],
  ['weekdays', ['Mon–Fri', 'Tue & Thu', 'Saturdays'], { 'x = Wednesday': 'a', 'x > Friday': 'c' }],
  [
    'prices with more to pay',
    ['£20 + VAT', '£20+VAT', 'from £15', '£25', '£50+', 'Nil'],
    { '10..20': 'a b c', '21..30': 'd', 'x > 20': 'd e', '100..': 'e', '..5': 'f' },
  ],
  ['round rupees', ['Rs. 700/-', 'Rs. 11,500/-'], { '10000..15000': 'b' }, 'en-IN'],
  [
    'kroner',
    ['90 kr.', '250 kr.', '1.200 kr.'],
    { '250 kr...': 'b c', '..250 kr': 'a b', '100 kr...250 kr.': 'b', 'x:100 kr...250 kr.': 'b' },
    'da',
  ],
  [
    'kroner with no sign',
    ['90,-', '250,-', '1.200,-'],
    { '..250 kr.': 'a b', '250 kr..': 'b c' },
    'da',
  ],
  [
    'a season with no years',
    ['16 Aug', '27 Sep', '26 Dec', '3 Jan', '14 Mar'],
    {
      '1 Aug..30 Sep': 'a b',
      '1 Dec..31 Jan': 'c d',
      '..1 May': 'a b c d e',
      '2011-12-01..2012-01-31': 'c d',
      '2012-01-01..': 'd e',
      '2012-03-01..2012-08-31': 'a e',
      '2010-01-01..2015-01-01': 'a b c d e',
    },
  ],
  [
    'a season with weekdays',
    ['Sat 14 Sep', 'Sat 7 Dec', 'Sun 12 Jan', 'Sat 8 Mar'],
    {
      '2024-12-01..2025-01-31': 'b c',
      '2025-01-01..2025-12-31': 'c d',
      '2025-12-01..2026-01-31': '',
      'x = 7 Dec': 'b',
    },
  ],
  [
    'years that are written where they change',
    ['3 Nov 2015', '1 Dec', '5 Jan 2016', '1 Dec'],
    { '2015..2015': 'a b', '2016-12-01..': 'd' },
  ],
];

describe('a range goes by what the cell shows', () => {
  for (const [name, cells, expected, lang = 'en-GB'] of COLUMNS) {
    it(`among ${name}`, async () => {
      const $ = await searchable(lettered(cells), 'ranges="X"', { lang });
      const found = {};
      for (const asked in expected) {
        const [, from, to] = /^(?!x)(.*)\.\.(.*)$/.exec(asked) ?? [];
        if (from === undefined) await $.element.search(asked, { filters: {} });
        else await $.element.search('', { filters: { X: { from, to } } });
        found[asked] = $.shown();
      }
      expect(found).to.eql(expected);
    });
  }

  it('finds the bands that overlap it, as >= and <= together do', () => {
    const band = fc.tuple(fc.nat(60), fc.nat(20)).map(([from, length]) => [from, from + length]);
    forAll(fc.array(band, { minLength: 2 }), band, (bands, [from, to]) => {
      const reading = readColumn(
        bands.map((ends) => ends.join(' to ')),
        { language: 'en' },
      );
      const { includes } = readRange({ from: `${from}`, to: `${to}` }, (end) =>
        comparatorFor(end, reading),
      );
      expect(bands.map((_, y) => includes(y))).to.eql(bands.map(([a, b]) => a <= to && b >= from));
    });
  });

  it('finds the day that is written in any zone, while the order goes by the instant', () => {
    const moment = fc.tuple(
      fc.integer({ min: 10, max: 14 }),
      fc.integer({ min: 10, max: 23 }),
      fc.integer({ min: -9, max: 9 }),
    );
    const write = ([day, hour, zone]) =>
      `2023-03-${day}T${hour}:00:00${zone < 0 ? '-' : '+'}0${Math.abs(zone)}:00`;
    forAll(fc.array(moment, { minLength: 2 }), (moments) => {
      const texts = moments.map(write);
      const reading = readColumn(texts, { language: 'en' });
      const { holds } = comparatorFor('2023-03-12', reading);
      expect(moments.map((_, y) => holds('=', y))).to.eql(moments.map(([day]) => day === 12));
      expect(Math.sign(reading.ranks[0].rank - reading.ranks[1].rank)).to.equal(
        Math.sign(Date.parse(texts[0]) - Date.parse(texts[1])),
      );
    });
  });
});

describe('the fields of a range', () => {
  const fields = async (cells) => {
    const $ = await searchable(lettered(cells), 'ranges="X"', { lang: 'en-GB' });
    await $.find('');
    return [$.part('from'), $.part('to')];
  };

  it('reach from the first day that is shown to the last', async () => {
    const [from] = await fields([
      time('2024-05-06T02:00Z', '5 May 2024'),
      time('2024-06-01', 'June 2024'),
    ]);
    expect(from).to.include({ type: 'date', min: '2024-05-05', max: '2024-06-30' });
    const [spanned] = await fields(['5–9 March 2024', '1–12 April 2024']);
    expect(spanned).to.include({ type: 'date', min: '2024-03-05', max: '2024-04-12' });
  });

  it('show no year that the cells don’t', async () => {
    const [from, to] = await fields(['16 Aug', '27 Sep', '26 Dec', '3 Jan', '14 Mar']);
    expect([from.type, from.placeholder, to.placeholder]).to.eql(['text', '16 Aug', '14 Mar']);
  });
});

describe('ranges with no value', () => {
  const picked = async (columns) => {
    const rows = [0, 1, 2, 3].map((y) =>
      Object.values(columns)
        .map((cells) => cells.split(';')[y])
        .join('|'),
    );
    const $ = await searchable(
      table(
        ...[
          `Navn|${Object.keys(columns).join('|')}`,
          ...rows.map((row, y) => `${'abcd'[y]}|${row}`),
        ],
      ),
      'ranges',
      { lang: 'nb' },
    );
    return $.parts('range-control').map(
      (control) => control.querySelector('[part=label]').textContent,
    );
  };

  for (const cells of [
    '22831457;91420366;47705128;63019284',
    '912 345 671;478 220 193;935 018 442;401 777 265',
    '22 83 14 57;91 42 03 66;47 70 51 28;63 01 92 84',
    '0150;5003;7011;9008',
    '4107;4108;4111;4119',
    '#12;#7;#31;#18',
    '555-0143;555-0171;555-0122;555-0198',
  ])
    it(`passes over ${cells}`, async () => expect(await picked({ A: cells })).to.eql([]));

  for (const cells of [
    '32000;45500;28750;51000',
    '1 204;18 377;9 051;312',
    '2019;2020;2021;2022',
    '14;15;19;23',
    '1204;3377;2051;8312',
  ])
    it(`takes ${cells}`, async () => expect(await picked({ A: cells })).to.eql(['A']));

  it('takes money and dates first, and shows them in the table’s order', async () => {
    const counts = '4;19;7;2';
    expect(
      await picked({
        A: counts,
        B: counts,
        C: counts,
        'D (kr)': counts,
        E: '1. mai 2020;9. juni 2021;3. mars 2019;4. mai 2020',
      }),
    ).to.eql(['A', 'D (kr)', 'E']);
  });
});

import { expect } from '@open-wc/testing';
import { fc } from '../../support/property.js';
import { searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';

/** A table whose rows are called a, b, c and so on. */
const lettered = (header, cells) =>
  table(`#|${header}`, ...cells.map((cell, y) => `${'①②③④⑤⑥⑦⑧⑨⑩'[y]}|${cell}`));
const named = (shown) => shown.replace(/\S/g, (sign) => 'abcdefghij'[sign.charCodeAt(0) - 0x2460]);

// The header, the cells, what each query finds, and the language.
const TABLES = [
  [
    'Work',
    ['Remote', 'Semi-remote', 'Office', 'Remotely', 'Hybrid<br>-remote on Fridays'],
    { '-remote': 'c', 'NOT remote': 'c', 'not remote': 'c', '-semi': 'a c d e' },
  ],
  ['Sex', ['Male', 'Female'], { '-male': 'b', 'sex:male': 'a', 'sex = male': 'a', male: 'a b' }],
  [
    'Category',
    ['Sport', 'Transport', 'Water sports'],
    { 'category:sport': 'a c', '-category:sport': 'b', 'category = sport': 'a' },
  ],
  ['市', ['東京都', '京都', '大阪'], { '-京都': 'c', '市:京都': 'a b' }, 'ja'],
  ['เมือง', ['กรุงเทพมหานคร', 'เชียงใหม่'], { '-มหา': 'b' }, 'th'],
  ['مكان', ['المدرسة', 'مدينة'], { '-مدرسة': 'b' }, 'ar'],
  [
    'Drink',
    ['Tea', 'Coffee', 'Tea or coffee', 'TEA OR COFFEE', 'Juice'],
    {
      'tea OR coffee': 'a b c d',
      'tea or coffee': 'a b c d',
      '"tea or coffee"': 'c d',
      'drink = tea or coffee': 'c d',
      'drink = tea OR drink = juice': 'a e',
      'tea AND NOT coffee': 'a',
      'juice OR NOT tea': 'b e',
      'tea AND': 'a c d',
      'tea NOT': 'a c d',
    },
  ],
  ['Getränk', ['Tee', 'Kaffee', 'Saft'], { 'tee oder saft': 'a c' }, 'de'],
  [
    'Town|Service',
    ['Leeds|Lending', 'Leeds|Archive', 'York|Lending', 'New York|Archive', 'Bath|Music'],
    {
      'york or bath': 'c d e',
      'leeds AND lending': 'a',
      'leeds and lending': 'a',
      'NOT leeds': 'c d e',
      'town = york': 'c',
      'town = new york': 'd',
      'town = new york archive': 'd',
      'town != new hampshire': 'a b c d e',
      'town != hull service = music': 'e',
    },
  ],
  [
    'State',
    ['Not started', 'Started', 'Done'],
    { 'not started': 'a', 'not sta': 'a', 'NOT started': 'c', 'state = not started': 'a' },
  ],
  ['Option', ['-name', '--force', 'force', '-a', 'a'], { '-name': 'a', '--force': 'b', '-a': 'd' }],
  [
    'Note',
    ['Ask first', 'N/A', '', 'Bring ID'],
    { 'note = N/A': 'b', 'note != n/a': 'a c d', 'note = ""': 'c', 'note > N/A': '' },
  ],
  [
    'Tags',
    ['new, sale', 'Sale', 'new', 'wholesale'],
    { 'tags = sale': 'a b', 'tags != sale': 'c d', 'tags = new, sale': 'a' },
  ],
  [
    'Weight (kg)',
    ['0.4', '2', '2.5', '11'],
    {
      'weight > 2 kg': 'c d',
      'weight>2kg': 'c d',
      'weight > 2': 'c d',
      'weight < 500 g': 'a',
      'weight = 2500 g': 'c',
    },
  ],
  ['Height in m', ['1.5', '3'], { 'height > 2 m': 'b', 'height < 200 cm': 'a' }],
  ['Sales (£m)', ['1.5', '3'], { 'sales > £2m': 'b' }],
  ['Gewicht (kg)', ['1,5', '3'], { 'gewicht > 1,6 kg': 'b', 'gewicht < 1600 g': 'a' }, 'de'],
  [
    'Price',
    ['£5', 'Free', '<del>£40</del> <ins>£9.99</ins>', '£-', '£20'],
    { 'price < 10': 'a b c d', 'price = 0': 'b d', 'price > free': 'a c e', 40: 'c' },
  ],
  ['Count', ['412<sup>1</sup>', '4121', '3 m<sup>2</sup>'], { 4121: 'b', m2: 'c' }],
];

describe('an operator means what it says', () => {
  for (const [header, cells, queries, lang = 'en'] of TABLES) {
    it(`under ${header}: ${Object.keys(queries).join(' · ')}`, async () => {
      const $ = await searchable(lettered(header, cells), '', { lang });
      const found = {};
      for (const query in queries) found[query] = named(await $.find(query));
      expect(found).to.eql(queries);
    });
  }

  it('compares the price that is shown, and not the pence that it sorts by', async () => {
    const priced = (name, pence) =>
      `<tr><td>${name}<td data-sort-value="${pence}">£${(pence / 100).toFixed(2)}`;
    const $ = await searchable(table('Item|Price', priced('Ash', 500), priced('Box', 1250)));
    expect(await $.find('price > 6')).to.equal('Box');
  });
});

describe('on ordinary lists', () => {
  const WORDS =
    'tea|Coffee|Tea or coffee|male|Female|Semi-remote|remote|sport|Transport|New York|York|N/A|new, sale|sale|Not started|Fish and chips'.split(
      '|',
    );
  const PRICES = ['£5.00', '£7.50', '£12.99', 'Free', '£1,200.00', 'N/A', ''];
  const rows = fc.array(fc.tuple(fc.constantFrom(...WORDS, ''), fc.constantFrom(...PRICES)), {
    minLength: 3,
    maxLength: 10,
  });
  const word = fc.constantFrom('tea', 'coffee', 'male', 'remote', 'sport', 'york', 'sale', 'new');
  const forLists = (inputs, check) =>
    fc.assert(
      fc.asyncProperty(rows, ...inputs, async (cells, ...values) => {
        const $ = await searchable(
          lettered(
            'Item|Price',
            cells.map((row) => row.join('|')),
          ),
        );
        const find = async (query) =>
          named(await $.find(query))
            .split(' ')
            .filter(Boolean);
        const where = (test) => cells.flatMap((row, y) => (test(row) ? 'abcdefghij'[y] : []));
        await check({ find, where }, ...values);
        $.root.remove();
      }),
      { numRuns: 40 },
    );

  it('= and != split the rows between them', () =>
    forLists(
      [
        fc.constantFrom(...WORDS.filter((each) => !/ (?:or|and) /.test(each))),
        fc.constantFrom(...PRICES.slice(0, -1)),
      ],
      async ({ find, where }, item, price) => {
        for (const [name, x, value] of [
          ['item', 0, item],
          ['price', 1, price],
        ]) {
          const equal = await find(`${name} = "${value}"`);
          const others = await find(`${name} != "${value}"`);
          expect([...equal, ...others].sort()).to.eql(where(() => true));
          expect(equal).to.include.members(where((row) => row[x] === value));
          expect(where((row) => row[x].includes(value))).to.include.members(equal);
          expect([await find(`${name} = ${value}`), await find(`${name} != ${value}`)]).to.eql([
            equal,
            others,
          ]);
        }
      },
    ));

  it('OR is the union, AND is what both find, and a minus goes by the starts of words', () =>
    forLists([word, word], async ({ find, where }, a, b) => {
      const hasWord = ([item]) =>
        item
          .toLowerCase()
          .split(/\W/)
          .some((each) => each.startsWith(a));
      const [first, second] = [await find(a), await find(b)];
      expect(await find(`${a} OR ${b}`)).to.eql([...new Set([...first, ...second])].sort());
      expect(await find(`${a} AND ${b}`)).to.eql(first.filter((row) => second.includes(row)));
      expect(await find(`-${a}`)).to.eql(where((row) => !hasWord(row)));
      expect(await find(`item:${a}`)).to.eql(where(hasWord));
    }));
});

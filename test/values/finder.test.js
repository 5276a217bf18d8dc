import { expect } from '@open-wc/testing';
import { sortValues } from '../../src/values.ts';
import { fc, forAll } from '../support/property.js';
import { WRITERS } from '../support/writers.js';

const values = fc.uniqueArray(fc.nat(60_000), { minLength: 4, maxLength: 10 });
const write = fc.constantFrom(...Object.values(WRITERS));
const label = fc.constantFrom(
  'Opened ',
  'Total: ',
  'Last seen at ',
  'Größe - ',
  '価格:',
  'Q1 sales: ',
);
const remark = fc.constantFrom(
  '',
  ' NR',
  ' by Ann Lee',
  ', Lyon',
  ' (revised)',
  '?',
  '\nsee page 4',
  ' - provisional',
  ' Änderung',
);

function expectOrderOfValues(numbers, by) {
  const sorted = sortValues(numbers, { by, language: 'en-GB' });
  expect(sorted.map(by)).to.eql(numbers.toSorted((a, b) => a - b).map(by));
}

describe('a column keeps its order', () => {
  it('under a label that every cell shares', () => {
    forAll(values, write, label, (numbers, write, label) =>
      expectOrderOfValues(numbers, (n) => label + write(n)),
    );
  });

  it('whatever remarks follow its values', () => {
    forAll(values, write, fc.array(remark, { minLength: 10 }), (numbers, write, remarks) =>
      expectOrderOfValues(numbers, (n) => write(n) + remarks[numbers.indexOf(n)]),
    );
  });

  it('with both at once', () => {
    forAll(
      values,
      write,
      label,
      fc.array(remark, { minLength: 10 }),
      (numbers, write, label, remarks) =>
        expectOrderOfValues(numbers, (n) => label + write(n) + remarks[numbers.indexOf(n)]),
    );
  });
});

describe('names and codes sort as text does', () => {
  const SHAPES = {
    'room codes': /^[A-HMRST][0-9]{3}$/,
    'part numbers': /^[A-Z]{1,3}-?[1-9][0-9]{0,3}[A-Z]?$/,
    'mixed codes': /^[A-Z][0-9]{1,2}[A-Z][0-9]{1,2}$/,
    'model names': /^(Alder|Birch|Elm|Oak)[1-4]?[- ](Chat|Code|[1-4]\.[0-9])[- ][1-9][0-9]?[BMK]$/,
    'product names': /^(Anvil|Birch|Cedar) [1-9](\.[1-9])? (Pro|Open Terms|Max)$/,
    addresses: /^[1-9][0-9]?[AB]? (Ash|Elm|Oak) (Road|Lane)$/,
    hashes: /^[0-9a-f]{8}$/,
  };
  for (const [name, shape] of Object.entries(SHAPES)) {
    it(name, () => {
      const names = fc.uniqueArray(fc.stringMatching(shape), { minLength: 6, maxLength: 12 });
      forAll(names, fc.constantFrom('en', 'de', 'ja', 'fr'), (texts, language) => {
        const { compare } = new Intl.Collator(language, { numeric: true });
        expect(sortValues(texts, { language })).to.eql(texts.toSorted(compare));
      });
    });
  }
});

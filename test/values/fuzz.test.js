import { expect } from '@open-wc/testing';
import { sortValues } from '../../src/values.ts';
import { readColumn } from '../../src/values/read-column.ts';
import { typeNames } from '../../src/values/types.ts';
import { fc, forAll } from '../support/property.js';
import { WRITERS } from '../support/writers.js';

const PIECES =
  `0 1 5 12 31 000 2024 999999999999999999999 . , : / - – + ( ) [ ] ' " % $ € e E× 10^ ⁻³ ½ ٣ 万 K M v rc T Z P h pm
  May Q BC to ago kg KB ft XL IV :: < ~ * constructor __proto__ NaN ∞`.split(/\s+/);
const cell = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .array(fc.constantFrom(...PIECES, ' '), { maxLength: 7 })
      .map((pieces) => pieces.join('')),
  },
  fc.string({ unit: 'binary' }),
);
const language = fc.constantFrom('en', 'de', 'ja', 'ar', 'th');

describe('values that were generated and then written', () => {
  const values = fc.uniqueArray(fc.nat(60_000), { minLength: 3, maxLength: 12 });
  for (const [name, write] of Object.entries(WRITERS)) {
    it(`come back in the values’ own order as ${name}`, () => {
      forAll(values, (numbers) => {
        const sorted = sortValues(numbers, { by: write, language: 'en-GB' });
        expect(sorted.map(write)).to.eql(numbers.toSorted((a, b) => a - b).map(write));
      });
    });
  }
});

describe('any text at all', () => {
  it('leaves the plain numbers around it in order, and is not lost', () => {
    const numbers = fc.uniqueArray(fc.integer({ min: 100, max: 999 }), { minLength: 8 });
    forAll(numbers, fc.array(cell, { maxLength: 3 }), language, (numbers, junk, language) => {
      const sorted = sortValues([...junk, ...numbers], { language });
      expect(sorted).to.have.members([...junk, ...numbers]);
      expect(sorted.filter(Number.isInteger)).to.eql(numbers.toSorted((a, b) => a - b));
    });
  });

  it('never gives a key that is not a number, whichever kind is asked for', () => {
    const type = fc.constantFrom(undefined, undefined, ...typeNames());
    fc.assert(
      fc.property(fc.array(cell, { maxLength: 12 }), language, type, (cells, language, type) => {
        const { ranks } = readColumn(cells, { language, type });
        expect(ranks.every(({ rank }) => Number.isInteger(rank))).to.equal(true);
        expect(ranks.flatMap(({ key }) => key).filter(Number.isNaN)).to.eql([]);
      }),
      { numRuns: 4000 },
    );
  });

  it('sorts the same from any served order', () => {
    // A ditto mark means whatever is above it.
    const undittoed = cell.filter((text) => !/^\s*(?:"|'')\s*$/.test(text));
    forAll(fc.array(undittoed, { maxLength: 10 }), language, (cells, language) => {
      const places = (texts) =>
        readColumn(texts, { language }).ranks.map(({ tier, rank }) => `${tier}.${rank}`);
      expect(places(cells.toReversed()).reverse()).to.eql(places(cells));
    });
  });

  it('is ordered by its last word when it repeats a piece up to the longest value, or far beyond', () => {
    for (const piece of [...PIECES, '1 ', '1,', '1-', '1.', '(1', 'a ', '1 k', '1:1', '1 m ']) {
      for (const length of [190, 100_000]) {
        const long = piece.repeat(length).slice(0, length);
        const cells = [`${long} zulu!`, `${long} alfa!`];
        for (const type of length > 200 ? [undefined] : [undefined, ...typeNames()]) {
          const sorted = sortValues(cells, { language: 'de', type });
          // A kind that is asked for may find the same value in both.
          if (type) expect(sorted).to.have.members(cells);
          else expect(sorted[0] === cells[1], piece).to.equal(true);
        }
      }
    }
  });
});

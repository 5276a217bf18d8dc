import { expect } from '@open-wc/testing';
import { compareKeys } from '../../src/values/kind.ts';
import { readColumn, typeNames } from '../../src/values/read-column.ts';
import { fc, forAll } from '../support/property.js';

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

describe('any text at all', () => {
  it('gets a consistent total order, whichever kind is asked for', () => {
    const type = fc.constantFrom(undefined, undefined, ...typeNames());
    fc.assert(
      fc.property(fc.array(cell, { maxLength: 12 }), language, type, (cells, language, type) => {
        const { standings, kind } = readColumn(cells, { language, type });
        const read = standings.filter(({ tier }) => !tier && kind !== 'text');
        expect(standings.every(({ rank }) => Number.isInteger(rank))).to.equal(true);
        for (const a of read) {
          expect([a.key].flat().some(Number.isNaN), `${a.original} is NaN`).to.equal(false);
          for (const b of read)
            expect(Math.sign(compareKeys(a.key, b.key)) + 0).to.equal(Math.sign(a.rank - b.rank));
        }
      }),
      { numRuns: 4000 },
    );
  });

  it('sorts the same from any served order', () => {
    forAll(fc.array(cell, { maxLength: 10 }), language, (cells, language) => {
      const places = (texts) =>
        readColumn(texts, { language }).standings.map(({ tier, rank }) => `${tier}.${rank}`);
      expect(places(cells.toReversed()).reverse()).to.eql(places(cells));
    });
  });

  it('is still ordered when it repeats a piece up to the longest value, or far beyond', () => {
    for (const piece of [...PIECES, '1 ', '1,', '1-', '1.', '(1', 'a ', '1 k', '1:1', '1 m ']) {
      for (const length of [199, 100_000]) {
        const long = piece.repeat(length).slice(0, length);
        for (const type of length > 200 ? [undefined] : typeNames()) {
          const { standings } = readColumn([`${long}!`, `${long}!`, '1'], { language: 'de', type });
          expect(standings[0]).to.equal(standings[1]);
        }
      }
    }
  });
});

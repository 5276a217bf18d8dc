import { expect } from '@open-wc/testing';
import {
  formatView,
  parseView,
} from '../../../src/elements/searchable-table/interaction/memory/stored-view.ts';
import { rewriteFigure } from '../../../src/elements/searchable-table/interaction/options/figure-format.ts';
import { select } from '../../../src/elements/searchable-table/interaction/select.ts';
import {
  enteredView,
  FIRST_VIEW,
  next,
  NO_TERMS,
  withFilter,
} from '../../../src/elements/searchable-table/interaction/state.ts';
import { fc, forAll } from '../../support/property.js';

const text = fc.string({ minLength: 1, unit: 'grapheme' });
const filter = fc.oneof(
  text,
  fc.array(text, { minLength: 1 }),
  fc.record({ from: text, to: text }).map((range) => ({ ...range })),
);
const terms = fc
  .tuple(fc.string(), fc.array(fc.tuple(fc.nat(4), filter)))
  .map(([query, filters]) =>
    filters.reduce((sum, each) => withFilter(sum, ...each), { ...NO_TERMS, query }),
  );

describe('a view', () => {
  it('starts from its first page after any search, and keeps its size', () =>
    forAll(terms, fc.integer({ min: 1, max: 9 }), (wanted, page) => {
      const { view } = next(
        { view: { ...FIRST_VIEW, page, pageSize: 5 } },
        { type: 'searched', terms: wanted },
      );
      expect(view).to.eql({ ...wanted, page: 1, pageSize: 5 });
    }));

  it('is left alone by a draft, which only the controls show', () =>
    forAll(terms, (wanted) => {
      const state = next({ view: FIRST_VIEW }, { type: 'drafted', terms: wanted });
      expect([state.view, enteredView(state)]).to.eql([FIRST_VIEW, { ...wanted, page: 1 }]);
    }));

  it('waits for a remembered page’s rows, but settles on the last page after a turn', () => {
    const restored = next(
      { view: FIRST_VIEW },
      { type: 'restored', view: { ...FIRST_VIEW, page: 4 }, isCancelled: false },
    );
    const turned = next(restored, { type: 'turned', page: 4 });
    expect(
      [restored, turned].map((state) => next(state, { type: 'shown', page: 2 }).view.page),
    ).to.eql([4, 2]);
  });

  it('comes back whole from storage', () =>
    forAll(
      terms,
      fc.constantFrom(undefined, 10, Infinity),
      fc.subarray([0, 2]),
      (wanted, pageSize, hiddenColumns) => {
        const view = { ...wanted, page: 3, pageSize, hiddenColumns };
        expect(parseView(formatView(view, 'x'), 'x', 5)).to.eql(view);
      },
    ));

  it('is nothing, and no error, for any damaged entry', () =>
    forAll(fc.constantFrom(1, 2, 3), fc.json(), (format, json) => {
      expect(parseView(`${format}.x.${json}`, 'x', 5)).to.equal(undefined);
    }));
});

describe('the pages of a selection', () => {
  it('hold every match once, whichever record is kept on show', () =>
    forAll(
      fc.uniqueArray(fc.nat(99), { minLength: 1 }),
      fc.integer({ min: 1, max: 5 }),
      (records, pageSize) => {
        const isEven = (number) => number % 2 === 0;
        const kept = records.find((number) => !isEven(number));
        const onPage = (page) =>
          select(records, { general: [isEven], filters: new Map() }, { page, pageSize, kept });
        const pages = Array.from({ length: onPage(1).pageCount }, (_, i) => onPage(i + 1).shown);
        expect(pages.flat().filter(isEven)).to.eql(records.filter(isEven));
        expect(pages.every((shown) => kept === undefined || shown.includes(kept))).to.equal(true);
      },
    ));
});

describe('a figure that is rewritten', () => {
  for (const [model, units, decimals, others, expected] of [
    ['£12,345.60', 5n, 2, [], '£0.05'],
    ['1.200,00 €', 123456789n, 2, [], '1.234.567,89 €'],
    ['12\u202f000 kr', 4500n, 0, [], '4\u202f500 kr'],
    ['₹12,34,567', 234567n, 0, [], '₹2,34,567'],
    ['12345', 2345n, 0, ['1,000'], '2345'],
    ['$900', 1900n, 0, ['$1,900', '-$1,000'], '$1,900'],
    ['$900', -100n, 0, [], '-$100'],
    ['$900', -100n, 0, ['($100)'], '($100)'],
    ['($900)', 100n, 0, [], '$100'],
    ['−4.5', 15n, 1, [], '1.5'],
    ['Total (30 grants)', 4n, 0, [], 'Total (4 grants)'],
    ['8:15', 65n, 0, [], '1:05'],
    ['١٢٣', 45n, 0, [], '٤٥'],
  ]) {
    it(`like ${model} is ${expected}`, () =>
      expect(rewriteFigure(model, units, { decimals, others })).to.equal(expected));
  }

  it('is written as Intl would, in any language', () =>
    forAll(
      fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG'),
      fc.nat(1e9),
      (language, cents) => {
        const { format } = new Intl.NumberFormat(language, { style: 'currency', currency: 'EUR' });
        expect(
          rewriteFigure(format(98765432.1), BigInt(cents), { decimals: 2, others: [] }),
        ).to.equal(format(cents / 100));
      },
    ));
});

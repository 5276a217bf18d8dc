import { expect } from '@open-wc/testing';
import { registerKind, sortValues } from '../../src/values.ts';
import { fc, forAll } from '../support/property.js';
import { sortable, table } from '../support/tables.js';

const columns = await (await fetch('/test/cases/columns.json')).json();

describe('sortValues', () => {
  it('gives a sorted copy, by a property or a function', () => {
    const files = Object.freeze([{ size: '1.1 GB' }, { size: '730 bytes' }, { size: '9 MB' }]);
    expect(sortValues(files, { by: 'size' })).to.eql([files[1], files[2], files[0]]);
    expect(sortValues(new Set(files), { by: ({ size }) => size.length })[0]).to.equal(files[2]);
  });

  it('is stable, with missing values last, in both directions', () => {
    const values = [null, '5.0', 'N/A', 7, NaN, '5', undefined, 1];
    const missing = [null, 'N/A', NaN, undefined];
    expect(sortValues(values, { language: 'en' })).to.eql([1, '5.0', '5', 7, ...missing]);
    expect(sortValues(values, { language: 'en', direction: 'descending' })).to.eql([
      ...[7, '5.0', '5', 1],
      ...missing,
    ]);
  });

  it('orders any numbers by value, in any language', () => {
    const number = fc.oneof(
      fc.double({ noNaN: true }),
      fc.integer(),
      fc.nat(400).map((n) => n / 100),
    );
    forAll(fc.array(number), fc.constantFrom('en', 'de', 'ar'), (numbers, language) => {
      const expected = numbers.toSorted((a, b) => (a < b ? -1 : Number(a > b)));
      expect(sortValues(numbers, { language })).to.eql(expected);
    });
  });

  it('orders any dates by their instants, also among written dates', () => {
    forAll(
      fc.array(fc.date({ noInvalidDate: true })),
      fc.constantFrom('en', 'th'),
      (dates, language) => {
        expect(sortValues(dates, { language })).to.eql(dates.toSorted((a, b) => a - b));
      },
    );
    const mixed = ['1 March 2020', new Date('2021-01-05'), '2 May 2021', new Date(NaN)];
    expect(sortValues(mixed.toReversed(), { language: 'en' })).to.eql(mixed);
  });

  it('takes a language, a kind, an order or a kind of your own', () => {
    expect(sortValues(['1.200', '30'], { language: 'de_DE' })).to.eql(['30', '1.200']);
    expect(sortValues(['1.10', '1.9'], { type: 'version' })).to.eql(['1.9', '1.10']);
    expect(sortValues(['High', 'Low'], { order: 'Low, High' })).to.eql(['Low', 'High']);
    expect(sortValues(['a', 'b, c'], { order: ['b, c', 'a'] })).to.eql(['b, c', 'a']);
    registerKind({ name: 'length', detect: false, read: (text) => text.length });
    expect(sortValues(['aa', 'b'], { type: 'length' })).to.eql(['b', 'aa']);
  });

  for (const options of [
    { direction: 'up' },
    { type: 'nmber' },
    { language: 'english' },
    { order: 5 },
    { by: 'girth' },
    { by: {} },
    { locale: 'de' },
  ]) {
    it(`names the bad option in ${JSON.stringify(options)}`, () => {
      expect(() => sortValues(['a'], options)).to.throw(RangeError, Object.keys(options)[0]);
    });
  }

  it('says what is wrong with objects that have no "by", and with no list', () => {
    expect(() => sortValues([{}, {}])).to.throw(TypeError, '"by"');
    expect(() => sortValues(null)).to.throw(TypeError, 'items');
  });

  it('orders every sample column of plain text exactly as a table does', async () => {
    for (const { id, lang, ascending, missing = [] } of columns) {
      const cells = [...missing, ...ascending.toReversed()];
      if (cells.some((cell) => /[<&|]/.test(cell))) continue;
      const $ = await sortable(table('V|N', ...cells.map((cell, i) => `${cell}|${i}`)), '', lang);
      for (const direction of ['ascending', 'descending']) {
        await $.element.sort(0, direction);
        const sorted = sortValues(cells.keys(), { by: (i) => cells[i], direction, language: lang });
        expect(sorted.join(' '), id).to.equal($.column(1));
      }
    }
  });

  it('runs in a worker', async () => {
    const code = `import { sortValues } from '${location.origin}/dist/esm/values.js';
      postMessage(sortValues(['::10', '::9']));`;
    const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    const worker = new Worker(url, { type: 'module' });
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
    worker.terminate();
    expect(data).to.eql(['::9', '::10']);
  });
});

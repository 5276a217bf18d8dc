import { expect } from '@open-wc/testing';
import { click } from '../../support/input.js';

// The minified script registers the element first, so that these cases test what is shipped.
await import('/dist/browser/sortable-table.js');
const { sortable } = await import('../../support/tables.js');

const load = async (name) => (await fetch(`/test/cases/${name}.json`)).json();
const columns = [...(await load('columns')), ...(await load('wild-columns'))];
const structures = [...(await load('structures')), ...(await load('wild-structures'))];

describe('sample columns', () => {
  for (const { id, lang, ascending, missing = [] } of columns) {
    it(`${id} sorts both ways from any served order`, async () => {
      const cells = [...ascending, ...missing].map(
        (html, i) => `<tr data-i="${i}"><td>${html}</td></tr>`,
      );
      const interleaved = [...cells.filter((_, i) => i % 2), ...cells.filter((_, i) => !(i % 2))];
      for (const rows of [cells, cells.toReversed(), interleaved]) {
        const $ = await sortable(
          `<table><thead><tr><th>Value</th></tr></thead><tbody>${rows.join('')}</tbody></table>`,
          '',
          lang,
        );
        const read = () =>
          $.all('[data-i]')
            .map((tr) => +tr.dataset.i)
            .slice(0, ascending.length);
        await $.element.sort(0);
        expect(read()).to.eql([...ascending.keys()]);
        await $.element.sort(0, 'descending');
        expect(read()).to.eql([...ascending.keys()].reverse());
      }
    });
  }
});

describe('sample structures', () => {
  for (const { about, html, click: header, ascending, descending, shows = {} } of structures) {
    it(about, async () => {
      const $ = await sortable(html);
      const read = () =>
        $.all('[data-row]')
          .map((tr) => tr.dataset.row)
          .join(' ');
      await click($.header(header));
      expect(read()).to.equal(ascending);
      for (const name in shows) expect($(`[data-row=${name}]`).innerText).to.contain(shows[name]);
      await click($.header(header));
      if (descending) expect(read()).to.equal(descending);
    });
  }
});

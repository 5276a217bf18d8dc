import { expect } from '@open-wc/testing';
import { mount } from '../support/page.js';
import { row, sortable } from '../support/tables.js';

const plain = (...rows) => `<table>${rows.map((text) => row(text)).join('')}</table>`;
const TREES = ['Tree|Town|Height', 'Birch|York|20', 'Cedar|Bath|100', 'Ash|Leeds|3'];

describe('a plain row of labels is found', () => {
  for (const [where, html, first] of [
    ['under a title', plain('<tr><th colspan="3">Our trees', ...TREES), 'Tree'],
    ['under a link in the corner', plain('||<a href="/print">Print</a>', ...TREES), 'Tree'],
    ['under empty rows', plain('||', '&nbsp;||', ...TREES), 'Tree'],
    ['under a spreadsheet’s letters', plain('A|B|C', ...TREES), 'Tree'],
    ['above a glossary', plain('Welsh|Cornish', 'bedw|besow', 'derw|derow', 'onn|onn'), 'Welsh'],
    ['above names', plain('Term|Meaning', 'Bole|Trunk', 'Mast|Nuts', 'Sward|Grass'), 'Term'],
  ]) {
    it(where, async () => {
      const $ = await mount(`${html}<sortable-table targets="div table"></sortable-table>`);
      expect($('[data-ue-header]')?.textContent).to.equal(first);
    });
  }
});

describe('the rows that close a table', () => {
  it('stay, with their labels in the first column too', async () => {
    const $ = await sortable(plain(...TREES, 'Trees counted:||3', 'Tallest:||100'));
    await $.element.sort('Height', 'descending');
    expect($.column()).to.equal('Tree Cedar Birch Ash Trees counted: Tallest:');
  });

  it('are not a last record that only lacks a value', async () => {
    const $ = await sortable(
      plain('Firm|Town|Staff', 'Shell|York|20', 'Aral|Bath|100', 'Esso|Hull|3', 'Total||50'),
    );
    await $.element.sort('Firm', 'descending');
    expect($.column()).to.equal('Firm Total Shell Esso Aral');
  });
});

it('takes no medal under a title for a row of labels', async () => {
  const medals = plain(
    '<tr><th colspan="3">Curling',
    'Silver|2002 Games|',
    'Gold|1996 Cup|a',
    'Gold|2008 Cup|a',
    'Gold|2012 Cup|a',
  );
  const $ = await mount(`${medals}<sortable-table targets="div table"></sortable-table>`);
  expect($('[data-ue-header]')).to.equal(null);
});

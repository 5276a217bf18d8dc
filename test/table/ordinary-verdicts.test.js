import { expect } from '@open-wc/testing';
import '../../src/elements/sortable-table/define.ts';
import { mount } from '../support/page.js';
import { table } from '../support/tables.js';

const link = (text) => `<a href="/${text}">${text}</a>`;
const links = (...texts) => texts.map(link).join(', ');
const run = (from, count) => Array.from({ length: count }, (_, i) => from + i).join('|');

describe('a class on the block around a table', () => {
  const TREES = table('Tree|Height', 'Birch|20', 'Ash|3');
  for (const [count, html] of [
    [0, `<figure class="wp-block-table no-sort">${TREES}</figure>`],
    [0, `<div class="no-sort"><figure>${TREES}</figure></div>`],
    [2, `<figure class="no-sorting-hat">${TREES}</figure>`],
    [
      2,
      '<figure class="sortable"><table><tr><td>Oak<td>Elm<tr><td>Ash<td>Box<tr><td>Fir<td>Yew</table></figure>',
    ],
  ]) {
    it(`gives ${count} buttons in ${html.slice(0, 40)}`, async () => {
      const $ = await mount(
        `<sortable-table targets="#article table"></sortable-table><div id="article">${html}</div>`,
      );
      expect($.all('button')).to.have.length(count);
    });
  }
});

describe('a table of records gets buttons, though it looks like', () => {
  for (const [name, html] of Object.entries({
    'a calendar, as a chart of sizes': table(
      'Size|UK|US|AU|EU|JP|Length',
      'S|4|5|6|37|23|23 cm',
      'M|6|7|8|39|25|25 cm',
      'L|8|9|10|42|27|27 cm',
    ),
    'a calendar, as a forecast that grows by one a year': table(
      `Team|${run(2021, 6)}`,
      `Sales|${run(3, 6)}`,
      `Design|${run(12, 6)}`,
      `Support|${run(5, 6)}`,
    ),
    'navigation, as books and their authors': table(
      'Book|Authors',
      ...['Ash', 'Box', 'Elm'].map((title) => `${link(title)}|${links('Ann', 'Bo', 'Cy')}`),
    ),
    'a form, as an order': table(
      'Item|Price|Quantity',
      ...['Tea|£2', 'Jam|£3', 'Oil|£5'].map((item) => `${item}|<input aria-label="Quantity">`),
    ),
    'a listing, as exit codes': table(
      'Code|Constant',
      ...['OK', 'FAILED', 'BUSY'].map((name, y) => `${y}|<code>${name}</code>`),
    ),
    'a listing, as a ranking with a blank last column': table(
      'Place|Points|Notes',
      '1|40|',
      '2|31|',
      '3|28|',
    ),
    'facts, as sales by quarter': table('|Q1|Q2', 'North|£5|£7', 'South|£6|£2', 'East|£9|£4'),
    'layout, as a list with pictures': table(
      'Picture|Name|Price',
      ...['Tea|£2', 'Jam|£3', 'Oil|£5'].map((item) => `<img alt="" width="9">|${item}`),
    ),
    'a spreadsheet’s frame, as marks in three papers': table(
      'Pupil|A|B|C',
      'Ann|5|6|7',
      'Bo|9|2|4',
      'Cy|3|8|1',
    ),
  })) {
    it(name, async () => {
      const $ = await mount(
        `<sortable-table targets="#article table"></sortable-table><div id="article">${html}</div>`,
      );
      expect($.all('thead [data-ue-added=sort]').length).to.be.above(1);
    });
  }
});

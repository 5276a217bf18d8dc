import { expect } from '@open-wc/testing';
import { planCard } from '../../../src/elements/responsive-table/cards/plan.ts';
import { boxOf, fitted, GRANTS, layoutOf, LONG, settle, WIDE } from '../../support/fitted.js';
import { click, press } from '../../support/input.js';
import { until, warnings } from '../../support/page.js';
import { fc } from '../../support/property.js';
import { isShown, partsIn } from '../../support/search.js';
import { table } from '../../support/tables.js';

describe('cards', () => {
  const labels = ($, selector) =>
    $.all(selector).map((cell) => cell.getAttribute('data-ue-card-label'));

  it('label each value with its header, as text', async () => {
    const $ = await fitted(
      table(
        'Tree|&lt;b&gt;"H|Code',
        '<tr><th colspan="3">Conifers',
        `Fir|2|${LONG}`,
        '<tr><th colspan="2">Total<td>2',
      ),
      'layout="cards"',
    );
    expect([$('#room').scrollWidth, $('table').hasAttribute('tabindex')]).to.eql([300, false]);
    expect(labels($, 'tbody tr > *')).to.eql([null, 'Tree', '<b>"H', 'Code', null, 'Code']);
    expect(boxOf($('th')).width).to.be.at.most(1);
  });

  const CARDS = 'layout="cards"';
  const titles = ($) =>
    $.all('tbody tr:first-child [data-card-part=title]')
      .map((cell) => cell.textContent)
      .join();
  const marking = (html, choice, ...names) =>
    names.reduce(
      (marked, name) => marked.replace(`<th>${name}`, `<th data-card="${choice}">${name}`),
      html,
    );

  for (const [expected, name, html] of [
    ['Oak Trust', 'the first column of names', GRANTS],
    ['G-1', 'a row header', GRANTS.replace(/<td>(G-\d)<\/td>/g, '<th>$1</th>')],
    ['Leeds,Sport', 'the columns that are chosen', marking(GRANTS, 'title', 'Town', 'Category')],
    [
      '2020',
      'the first of columns of figures',
      table('Year|Sum', `2020|${'1'.repeat(50)}`, '2021|2'),
    ],
    ['Leeds', 'a column that is on show', `<style>tr>:nth-child(2){display:none}</style>${GRANTS}`],
  ]) {
    it(`take their title from ${name}`, async () => {
      const $ = await fitted(html, CARDS);
      expect(titles($)).to.equal(expected);
      const title = boxOf($('[data-card-part=title]'));
      expect(title.bottom).to.be.at.most(boxOf($('[data-card-part=value]:last-child')).top + 1);
      expect(title.top - boxOf($('tbody tr')).top).to.be.below(8);
    });
  }

  it('put short values side by side, and close up when a column is hidden', async () => {
    const $ = await fitted(`<style>[data-ue-off]{display:none}</style>${GRANTS}`, CARDS);
    const [ref, , town, category, awarded] = $.all('td');
    expect(new Set([ref, town, category].map((cell) => boxOf(cell).top)).size).to.equal(1);
    expect(boxOf($('tbody tr')).height).to.be.below(250);
    for (const cell of $.all('tr > :nth-child(3)')) cell.setAttribute('data-ue-off', '');
    await settle();
    expect([boxOf(town).width, boxOf(awarded).top]).to.eql([0, boxOf(ref).top]);
  });

  it('fold columns behind a button, which sorting and searching do not see', async () => {
    const $ = await fitted(
      `<searchable-table><sortable-table>${marking(GRANTS, 'more', 'Paid', 'Purpose')}</sortable-table></searchable-table>`,
      CARDS,
    );
    const card = $('tbody tr');
    const button = card.querySelector('[data-card-part=details]').shadowRoot.firstChild;
    const state = () => [button.getAttribute('aria-expanded'), boxOf(card.cells[8]).height > 0];
    expect([...state(), button.getAttribute('aria-label')]).to.eql([
      'false',
      false,
      'Details: Oak Trust',
    ]);
    await click(button);
    expect(state()).to.eql(['true', true]);
    await press('Enter');
    expect(state()).to.eql(['false', false]);
    await press(' ');
    await $('sortable-table').sort('Amount');
    await settle();
    expect([card.sectionRowIndex, ...state()]).to.eql([1, 'true', true]);
    await expect($.root).to.be.accessible();
    await $('searchable-table').search('details');
    expect($.all('tbody tr').filter(isShown)).to.eql([]);
  });

  it('unfold a field that stops a form, and leave nothing behind', async () => {
    const html = marking(GRANTS, 'more', 'Purpose').replace('Robes', '<input required>');
    const $ = await fitted(`<form>${html}</form>`, CARDS);
    $('form').checkValidity();
    expect(boxOf($('input').parentNode).height).to.be.above(0);
    const snapshot = $('form').outerHTML;
    $('#room').style.width = '1400px';
    await until(() => !/data-ue|data-card-part|tabindex/.test($.root.innerHTML));
    $('responsive-table').innerHTML = snapshot;
    await until(() => !/data-ue|data-card-part|tabindex/.test($.root.innerHTML));
  });

  it('name a mistaken data-card', async () => {
    await fitted(marking(GRANTS, 'heading', 'Town'), CARDS);
    expect(warnings.join()).to.include('data-card="heading" is unknown');
  });

  it('have their headers on one line, in the theme’s colours, each with its group', async () => {
    const $ = await fitted(
      `<style>thead tr{background:#046;color:#fff}</style><sortable-table><table><thead>
      <tr><th rowspan="2">Tree<th colspan="2">2023<th colspan="2">2024<tr><th>Height<th>Girth<th>Height<th>Girth</thead>
      <tr><td>Oak<td>1<td>2<td>3<td>${LONG}<tr><td>Elm<td>5<td>6<td>2<td>x</table></sortable-table>`,
      CARDS,
    );
    const headers = $.all('th[tabindex]');
    expect(boxOf($('thead')).height).to.be.within(44, 64);
    expect(labels($, 'th[tabindex]')).to.eql([null, '2023', '2023', '2024', '2024']);
    expect(getComputedStyle($('thead tr')).backgroundColor).to.equal('rgb(0, 68, 102)');
    headers[0].focus();
    for (let i = 0; i < 3; i++) await press('Tab');
    await press('Enter');
    expect($('td').textContent).to.equal('Elm');
    await expect($.root).to.be.accessible();
  });

  for (const [name, content] of Object.entries({
    'a picture': '<img alt="" width="900" height="90" src="/demo/picture.svg">',
    'a listing': `<pre>${LONG} ${LONG}${LONG}</pre>`,
    'a long field': '<input size="120" aria-label="Note">',
    'a text area': '<textarea cols="120" aria-label="Note"></textarea>',
    'a list of long choices': `<select aria-label="Note"><option>${LONG}${LONG}</select>`,
    'text that must not wrap': `<span style="white-space:nowrap">${'word '.repeat(30)}</span>`,
  })) {
    it(`are not widened by ${name}`, async () => {
      const $ = await fitted(GRANTS.replace('Leeds', content), CARDS);
      expect([layoutOf($), $('#room').scrollWidth]).to.eql(['cards', 300]);
    });
  }

  it('keep a long label’s words whole', async () => {
    const $ = await fitted(
      `<style>td{word-break:break-all}</style>${GRANTS.replace('Town', 'Verwaltungsgemeinschaft')}`,
      CARDS,
    );
    expect(boxOf($('td:nth-child(3)')).height).to.be.below(50);
  });

  it('take the author’s styles', async () => {
    const $ = await fitted(
      `<style>#room{--responsive-table-label-color:rgb(1,2,3);--responsive-table-title-font-size:30px;--unobtrusive-radius:2px} [data-card-part=title]{color:rgb(4,5,6)}</style>${GRANTS}`,
      CARDS,
    );
    expect(getComputedStyle($('td'), '::before').color).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle($('td:nth-child(2)'))).to.include({
      color: 'rgb(4, 5, 6)',
      fontSize: '30px',
    });
    expect(getComputedStyle($('tbody tr')).borderTopLeftRadius).to.equal('2px');
  });

  it('have one title, and no line with more than it has room for', () => {
    const column = fc.record({
      label: fc.string(),
      texts: fc.array(fc.string({ minLength: 1, maxLength: 40 }), { minLength: 1 }),
    });
    fc.assert(
      fc.property(
        fc.array(column, { minLength: 1 }),
        fc.integer({ min: 1, max: 6 }),
        (columns, tracks) => {
          const fields = planCard(columns, tracks);
          expect(fields.filter(({ part }) => part === 'title')).to.have.length(1);
          let used = 0;
          for (const { span, endsLine } of fields.filter(({ part }) => part === 'value')) {
            expect((used += span)).to.be.within(1, tracks);
            if (endsLine) used = 0;
          }
          expect(used).to.equal(0);
        },
      ),
    );
  });

  it('give way to scrolling where a cell spans rows', async () => {
    const $ = await fitted(
      table('A|B', `<tr><td rowspan="2">a<td>${LONG}`, '<tr><td>b'),
      'layout="cards"',
    );
    expect(layoutOf($)).to.equal('scroll');
  });

  it('take in a new row of a big table without going back to columns, until a cell spans rows', async () => {
    const rows = Array.from({ length: 1001 }, (_, y) => `Fir ${y}|${LONG}`);
    const $ = await fitted(table('Tree|Code', ...rows), CARDS);
    const layouts = [];
    new MutationObserver((records) => layouts.push(...records)).observe($('table'), {
      attributeFilter: ['data-ue-layout'],
    });
    $('tbody').insertAdjacentHTML('afterbegin', '<tr><td>Yew<td>Y1');
    await until(() => labels($, 'tbody tr:first-child > *').join() === 'Tree,Code');
    expect(layouts).to.eql([]);
    $('tbody').insertAdjacentHTML('afterbegin', '<tr><td rowspan="2">Oak<td>O1<tr><td>O2');
    await until(() => layoutOf($) === 'scroll');
  });

  for (const layout of ['cards', 'scroll']) {
    it(`sort, search and turn pages in the layout ${layout}`, async () => {
      const $ = await fitted(
        `<searchable-table page-size="2"><sortable-table>${WIDE}</sortable-table></searchable-table>`,
        `layout="${layout}"`,
      );
      const shown = () =>
        $.all('tbody tr')
          .filter(isShown)
          .map(({ cells }) => cells[0].textContent)
          .join();
      await click($.all('th')[1]);
      expect(shown()).to.equal('Ash,Birch');
      await press('Enter');
      await settle();
      await click(partsIn($.root, 'next')[0]);
      expect(shown()).to.equal('Ash');
      await $('searchable-table').search('ced');
      await settle();
      expect([shown(), layoutOf($), $('#room').scrollWidth]).to.eql(['Cedar', layout, 300]);
      await expect($.root).to.be.accessible();
    });
  }
});

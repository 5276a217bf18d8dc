import { expect } from '@open-wc/testing';
import { click } from '../../support/input.js';
import { openFrame, pause, serve } from '../../support/page.js';
import { sortable, table, TREES } from '../../support/tables.js';

const onTable = (attributes, html = TREES) => html.replace('<table', `<table ${attributes}`);
const onHeight = (attributes) => TREES.replace('<th>Height', `<th ${attributes}>Height`);

describe('markup for other sorters', () => {
  for (const [html, expected] of [
    [onHeight('data-sort-default'), '3 20 100'],
    [onHeight('class="onload-sort order-by-desc"'), '100 20 3'],
    [onTable('data-sortlist="[[1,1],[0,0]]"'), '100 20 3'],
    [onTable(`data-order='[[ 1, "asc" ]]'`), '3 20 100'],
    [onTable('data-sort-name="h" data-sort-order="desc"', onHeight('data-field="h"')), '100 20 3'],
  ]) {
    it(`sorts on load for ${html.match(/<t\w+ [^>]+>/)[0]}`, async () => {
      expect((await sortable(html)).column(1)).to.equal(expected);
    });
  }

  for (const [attributes, expected] of [
    ['class="order-by-desc"', '100 20 3'],
    ['class="sortInitialOrder-desc"', '100 20 3'],
    ['data-sort-order="desc"', '100 20 3'],
    ['data-sort-order="asc"', '3 20 100'],
  ]) {
    it(`takes a first direction from ${attributes}`, async () => {
      const $ = await sortable(onHeight(attributes));
      await click($.header('Height'));
      expect($.column(1)).to.equal(expected);
    });
  }

  for (const attributes of [
    'class="dateFormat-ddmmyyyy"',
    'data-date-format="ddmmyyyy"',
    'class="sorttable_ddmm"',
    'class="dates-dmy-sort"',
    'data-format="DD/MM/YYYY"',
  ]) {
    it(`reads the day first for ${attributes}`, async () => {
      const $ = await sortable(
        table(`<tr><th ${attributes}>Day</th></tr>`, '01/02/2024', '02/01/2024'),
        '',
        'en-US',
      );
      await $.element.sort(0);
      expect($.column()).to.equal('02/01/2024 01/02/2024');
    });
  }

  it('leaves a table with data-ordering="false" alone', async () => {
    expect((await sortable(onTable('data-ordering="false"')))('button')).to.equal(null);
  });
});

const script = (path) => `<script src="/vendor/${path}"></script>`;
const RIVALS = {
  tablesort: `${script('classic/tablesort/dist/tablesort.min.js')}<script>new Tablesort(document.querySelector('table'))</script>`,
  'sortable-tablesort': script('classic/sortable-tablesort/dist/sortable.min.js'),
  tablesorter: `${script('classic/jquery/dist/jquery.min.js')}${script('classic/tablesorter/dist/js/jquery.tablesorter.min.js')}<script>setTimeout(() => $('table').tablesorter())</script>`,
  DataTables: `${script('classic/jquery/dist/jquery.min.js')}${script('classic/datatables.net/js/dataTables.min.js')}<script>new DataTable('table', { order: [] })</script>`,
  'a few lines of the site’s own': `<script>let sign = -1; document.querySelector('th').onclick = () => { sign = -sign; const body = document.querySelector('tbody'); body.append(...[...body.rows].sort((a, b) => sign * a.textContent.localeCompare(b.textContent))); };</script>`,
};

describe('beside another sorter', () => {
  for (const [name, rival] of Object.entries(RIVALS)) {
    it(`every click counts once with ${name}`, async () => {
      const { contentDocument: doc } = await openFrame(
        await serve(
          `<!doctype html>${onTable('class="sortable"')}${rival}<script src="/dist/browser/auto.js"></script>`,
        ),
      );
      const seen = [];
      for (let count = 0; count < 2; count++) {
        await pause(100);
        await click(doc.querySelector('th'));
        await pause(150);
        seen.push(
          [...doc.querySelectorAll('td:first-child')].map((cell) => cell.textContent[0]).join(''),
        );
      }
      expect(seen.sort()).to.eql(['ABC', 'CBA']);
      expect(doc.querySelectorAll('[data-ue-added=sort]').length).to.equal(0);
    });
  }
});

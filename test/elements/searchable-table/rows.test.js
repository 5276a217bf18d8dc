import { expect } from '@open-wc/testing';
import { itWithDevtools, whilePrinting } from '../../support/devtools.js';
import { click, mouseAway, type } from '../../support/input.js';
import {
  afterTest,
  cancel,
  frame,
  mount,
  openFrame,
  pause,
  record,
  serve,
  until,
  warnings,
} from '../../support/page.js';
import { downloaded, isShown, numbered, partsIn, searchable } from '../../support/search.js';
import { row, table } from '../../support/tables.js';

const wide = (text, attributes = '') => `<tr ${attributes}><td colspan="2">${text}</td></tr>`;
const heading = (text) => `<tr><th colspan="2">${text}</th></tr>`;
const resetAddress = () => {
  const { href } = location;
  afterTest(() => history.replaceState(null, '', href));
};

describe('while rows are hidden', () => {
  it('a heading shows with its rows, and a total stays with a note', async () => {
    const $ = await searchable(
      table(
        'Tree|Count',
        heading('Broad'),
        'Ash|20',
        'Birch|37',
        heading('Needle'),
        'Cedar|5',
        'Fir|9',
        '<tr data-sort-pin="bottom"><td>Total<td>71',
      ),
    );
    expect($.part('note').textContent.trim()).to.equal('');
    expect(await $.find('fir')).to.equal('Needle Fir Total');
    expect($.part('note').textContent).to.contain('not shown');
  });

  for (const [name, rows, query, expected] of [
    [
      'with no headings',
      ['Ash|20', 'Box|37', 'Subtotal|57', 'Fir|5', 'Yew|9', 'Subtotal|14', 'Total|71'],
      'ash',
      'Ash Subtotal Total',
    ],
    [
      'where a group has none',
      [
        heading('A'),
        'Ash|20',
        'Box|37',
        'Subtotal|57',
        heading('B'),
        'Fir|5',
        heading('C'),
        'Oak|4',
        'Yew|9',
        'Total|75',
      ],
      'fir',
      'B Fir Total',
    ],
    [
      'but the last total does not',
      [heading('A'), 'Ash|20', 'Box|37', 'Subtotal|57', heading('B'), 'Fir|5', 'Total|62'],
      'ash',
      'A Ash Subtotal Total',
    ],
  ]) {
    it(`a subtotal goes with its rows, ${name}`, async () =>
      expect(await (await searchable(table('Tree|Count', ...rows))).find(query)).to.equal(
        expected,
      ));
  }

  it('a class whose day is written once is found by that day, and shows under it', async () => {
    const html = table(
      'Day|Class',
      'Monday|Yoga',
      '|Art',
      'Tuesday|Pilates',
      '|Bridge',
      'Friday|Judo',
    );
    const $ = await searchable(html, 'filters="Day" download');
    const shown = () =>
      $.all('tbody tr')
        .filter(isShown)
        .map(({ textContent }) => textContent);
    await $.find('yoga OR bridge');
    expect([shown(), $.part('status').textContent, await downloaded($)]).to.eql([
      ['MondayYoga', 'TuesdayPilates', 'Bridge'],
      '2 of 5 rows',
      '\ufeffDay,Class\r\nMonday,Yoga\r\n,Bridge\r\n',
    ]);
    await $.find('monday');
    expect(shown()).to.eql(['MondayYoga', 'Art']);
    await $.element.search('', { filters: { Day: 'Tuesday' } });
    expect(shown()).to.eql(['TuesdayPilates', 'Bridge']);
  });

  it('text and columns that a narrow screen hides are searched', async () => {
    const $ = await searchable(
      `<style>.wide,tr>:nth-child(3){display:none}</style>${table(
        'Tree|Day|Town',
        'Ash <span class="wide">Fraxinus</span>|Mon<span class="wide">day</span>|Leeds',
        'Box|<span class="wide">Friday</span>|<a href="#y">York</a>',
      )}`,
    );
    const found = [];
    for (const query of ['fraxinus', 'monday', 'york', 'day = friday'])
      found.push(await $.find(query));
    expect(found).to.eql(['Ash', 'Ash', 'Box', 'Box']);
  });

  it('a row that a style sheet hides is not counted, totalled or saved, on any page', async () => {
    const html = table(
      'Tree|N',
      'Ash|1',
      'Aspen|20',
      'Box|300',
      '<tr data-sold><td>Alder<td>4000',
      'Total|4321',
    );
    const $ = await searchable(
      `<style>[data-sold]{display:none}</style>${html}`,
      'page-size="2" live-totals download',
    );
    expect($.part('range').textContent).to.equal('1 to 2 of 3');
    await $.find('tree:a');
    expect([
      $.part('status').textContent,
      $('tbody').lastElementChild.textContent,
      await downloaded($),
    ]).to.eql(['2 of 3 rows', 'Total21', '\ufeffTree,N\r\nAsh,1\r\nAspen,20\r\n']);
  });

  it('rows that a class hides later leave the count, and come back', async () => {
    const $ = await searchable(
      `<style>.gone,.short tbody tr:nth-child(n+3){display:none}</style>${numbered(900)}`,
      'page-size="3"',
    );
    const range = (text) => until(() => $.part('range')?.textContent === text);
    $('tbody').rows[700].className = 'gone';
    await range('1 to 3 of 899');
    $('tbody').rows[700].className = '';
    await range('1 to 3 of 900');
    $.root.classList.add('short');
    await until(() => $.part('status').textContent === '2 rows');
    $.root.classList.remove('short');
    await range('1 to 3 of 900');
    expect($.shown()).to.equal('1 2 3');
  });

  it('a detail travels with its parent, and is searched', async () => {
    const $ = await searchable(
      table(
        'Tree|Count',
        'Ash|20',
        wide('Grey bark', 'data-sort-child'),
        'Birch|37',
        wide('White bark', 'data-sort-child'),
      ),
    );
    expect([await $.find('white 37'), await $.find('ash')]).to.eql(['Birch White', 'Ash Grey']);
  });

  it('a cell that spans rows still shows, and is whole again afterwards', async () => {
    const $ = await searchable(
      table(
        'Town|Tree',
        '<tr><td rowspan="2">York</td><td>Ash</td></tr>',
        '<tr><td>Birch</td></tr>',
        'Bath|Cedar',
      ),
    );
    const served = $('tbody').innerHTML;
    expect([await $.find('birch'), await $.find('york'), await $.find('')]).to.eql([
      'York',
      'York York',
      'York Birch Bath',
    ]);
    expect($('tbody').innerHTML).to.equal(served);
  });

  it('rows that the author hid stay hidden, and are not counted', async () => {
    const $ = await searchable(
      table('Tree|Count', 'Ash|1', '<tr hidden><td>Aspen<td>2', 'Birch|3'),
    );
    expect([await $.find('as'), $.part('status').textContent.trim(), await $.find('')]).to.eql([
      'Ash',
      '1 of 2 rows',
      'Ash Birch',
    ]);
  });

  it('rows that arrive or change are searched, but the one being typed in stays', async () => {
    const $ = await searchable(
      table('Tree|Note', 'Ash|<input aria-label="Note" value="old">', 'Birch|new', 'Cedar|old'),
    );
    await $.find('old');
    await click($('input'));
    $('input').select();
    await type('x');
    $('tbody').insertAdjacentHTML('beforeend', row('Elm|old') + row('Fir|new'));
    $('tbody').rows[2].cells[1].textContent = 'new';
    await pause();
    expect($.shown()).to.equal('Ash Elm');
  });

  for (const rule of ['tr:nth-child(odd)', 'tr:nth-of-type(odd) > *']) {
    it(`stripes from ${rule} still alternate`, async () => {
      await mouseAway();
      const $ = await searchable(numbered(8), '', {
        wrap: (inner) => `<style>tbody ${rule} { background: rgb(1, 2, 3) }</style>${inner}`,
      });
      await $.find('ash');
      const isDark = (tr) =>
        [tr, tr.cells[0]].some((part) => getComputedStyle(part).backgroundColor === 'rgb(1, 2, 3)');
      expect($.all('tbody tr').filter(isShown).map(isDark)).to.eql([true, false, true, false]);
    });
  }

  it('stripes alternate once a big table’s hidden rows have taken their order too', async () => {
    await mouseAway();
    const html = table(
      'Row|Kind',
      ...Array.from({ length: 1200 }, (_, i) => `${(i * 37) % 1201}|${i % 7 < 3 ? 'oak' : 'ash'}`),
    );
    const $ = await searchable(`<sortable-table>${html}</sortable-table>`, 'page-size="8"', {
      wrap: (inner) =>
        `<style>tbody tr:nth-child(odd) { background: rgb(1, 2, 3) }</style>${inner}`,
    });
    await $.find('oak');
    await $('sortable-table').sort('Row');
    await pause();
    const stripes = $.all('tbody tr')
      .filter(isShown)
      .map((tr) => +(getComputedStyle(tr).backgroundColor === 'rgb(1, 2, 3)'));
    expect(stripes.join('')).to.equal('10101010');
  });

  it('the columns keep their widths', async () => {
    const $ = await searchable();
    const widths = () => $.all('th').map((cell) => Math.round(cell.getBoundingClientRect().width));
    const before = widths();
    await $.find('bath');
    expect(widths()).to.eql(before);
  });

  it('a clone of a hidden row shows, in this table or in another', async () => {
    const $ = await searchable(numbered(4), '', {
      wrap: (inner) => `${inner}<table id="basket"><tbody></table>`,
    });
    await $.find('oak');
    const [own, other] = [1, 2].map(() => $('[data-ue-out]').cloneNode(true));
    own.cells[1].textContent = 'oak';
    $('tbody').append(own);
    $('#basket tbody').append(other);
    await pause();
    expect([own, other].map(isShown)).to.eql([true, true]);
  });

  it('a sorted table with a tbody for each record has one bar when it is put back', async () => {
    const html = numbered(6).replaceAll('</tr>\n', '</tr></tbody><tbody>');
    const $ = await searchable(`<sortable-table>${html}</sortable-table>`, 'page-size="2"');
    await $('sortable-table').sort('Row', 'descending');
    $.element.remove();
    await pause();
    $.root.append($.element);
    await pause();
    expect([$.parts('bar').length, $.all('[data-ue-added=search]').length, $.shown()]).to.eql([
      1,
      1,
      '1 2',
    ]);
  });

  it('the page’s content can be replaced, also by a handler of the search', async () => {
    const $ = await searchable(
      `<sortable-table>${numbered(6)}</sortable-table>`,
      'page-size="2" filters',
    );
    await $.find('oak');
    $('tbody').append($('tbody tr'));
    $.root.innerHTML = `${$.root.innerHTML}`;
    await frame();
    expect([$.parts('bar').length, $.all('[data-ue-added=search]').length]).to.eql([1, 1]);
    record('table-search', document, () => ($.root.innerHTML = '<p>Gone</p>'));
    await $('searchable-table').search('ash');
    await frame();
    expect([$.root.innerHTML, warnings]).to.eql(['<p>Gone</p>', []]);
  });

  it('a longer word on another page does not widen the table', async () => {
    const html = table('A|B', 'a|b', 'c|d', `e|${'w'.repeat(22)}`).replace(
      '<table',
      '<table style="width:400px"',
    );
    const $ = await searchable(html, 'page-size="2"');
    await $.element.showPage(2);
    expect($('table').offsetWidth).to.equal(400);
  });

  it('many come back in slices, top first', async () => {
    const done = record('table-searched');
    const $ = await searchable(numbered(1500));
    await $.find('1500');
    await $.element.search('');
    expect([isShown($('tbody tr')), $('table').getAttribute('aria-busy'), done.length]).to.eql([
      true,
      'true',
      1,
    ]);
    await until(() => done.length === 2);
    expect([$.all('[data-ue-out]').length, $('table').hasAttribute('aria-busy')]).to.eql([
      0,
      false,
    ]);
  });
});

describe('pages', () => {
  it('turn with the focus and the scroll kept, and say where they are', async () => {
    const turned = record('table-page');
    const $ = await searchable(numbered(12), 'page-size="5"', {
      wrap: (inner) => `<div style="height:900px"></div>${inner}`,
    });
    scrollTo(0, 5000);
    await frame();
    await frame();
    const place = () => [scrollY, Math.round($.part('next').getBoundingClientRect().top)];
    const before = place();
    $.part('next').focus();
    for (let i = 0; i < 3; i++) await click($.part('next'));
    expect([
      $.shown(),
      $.part('range').textContent.trim(),
      turned.map(({ page }) => page),
      place(),
    ]).to.eql(['11 12', '11 to 12 of 12', [2, 3], before]);
    expect($.part('next').matches(':focus')).to.equal(true);
    await expect($.root).to.be.accessible();
    await click($.part('page'));
    expect($.shown()).to.equal('1 2 3 4 5');
  });

  for (const [where, html] of Object.entries({
    outside: `<searchable-table page-size="3"><sortable-table>${numbered(9)}</sortable-table></searchable-table>`,
    inside: `<sortable-table><searchable-table page-size="3">${numbered(9)}</searchable-table></sortable-table>`,
  })) {
    it(`are all covered by a sort, ${where} the sorter`, async () => {
      const $ = await mount(html);
      $('searchable-table').page = 2;
      await $('sortable-table').sort('Row', 'descending');
      expect([$('tbody').innerText.match(/\d/g).join(), $('searchable-table').page]).to.eql([
        '9,8,7',
        1,
      ]);
    });
  }

  it('of a big table show a sort at once, and every row has its place when it is reported', async () => {
    const $ = await searchable(
      `<sortable-table>${numbered(1200)}</sortable-table>`,
      'page-size="3"',
    );
    const sorted = record('table-sorted');
    await $('sortable-table').sort('Row', 'ascending');
    $('th button').click();
    expect([$.shown(), sorted.length]).to.eql(['1200 1199 1198', 1]);
    $('tbody').insertAdjacentHTML('beforeend', row('1201|ash'));
    await until(() => sorted.length === 2);
    expect($.all('tbody td:first-child').map((cell) => +cell.textContent)).to.eql(
      Array.from({ length: 1201 }, (_, i) => 1201 - i),
    );
    await $('sortable-table').reset();
    expect($.shown()).to.equal('1 2 3');
  });

  it('turn for a link to a row, even one that the search hides', async () => {
    resetAddress();
    const $ = await searchable(
      numbered(12).replace('<td>12', '<td id="last">12'),
      'page-size="5"',
      { wrap: (inner) => `<a href="#last">Last</a>${inner}` },
    );
    await $.find('ash');
    await click($('a'));
    expect([$.shown(), $.element.query]).to.eql(['11 12', '']);
  });

  it('start at the row that the address names', async () => {
    const page = await serve(
      `<script src="/dist/browser/searchable-table.js"></script><searchable-table page-size="50">${numbered(99).replace('<td>98', '<td id="x">98')}</searchable-table>`,
    );
    const { contentDocument: doc } = await openFrame(`${page}#x`);
    await until(
      () =>
        doc.querySelector('searchable-table').page === 2 &&
        doc.querySelector('#x').getBoundingClientRect().top < 400,
    );
    expect(isShown(doc.querySelector('#x'))).to.equal(true);
  });

  it('turn to an invalid field', async () => {
    const submitted = cancel('submit');
    const $ = await searchable(
      numbered(12).replace('<td>7', '<td>7 <input required aria-label="Seven">'),
      'page-size="5"',
      { wrap: (inner) => `<form><button>Send</button>${inner}</form>` },
    );
    await click($('button'));
    expect([$.element.page, document.activeElement === $('input'), submitted.length]).to.eql([
      2,
      true,
      0,
    ]);
  });

  for (const count of [12, 1200]) {
    itWithDevtools(`print every match of ${count} rows`, async () => {
      const $ = await searchable(numbered(count), 'page-size="2"');
      await $.find('ash');
      await whilePrinting(async () => {
        await frame();
        expect($.shown().split(' ')).to.have.length(count / 2);
      });
    });
  }
});

describe('remember', () => {
  for (const store of ['local', 'session', 'url', 'cookie']) {
    it(`keeps the search, filters and page in ${store}`, async () => {
      resetAddress();
      const attributes = `remember="${store}" page-size="2" filters="Kind"`;
      const first = await searchable(numbered(30), attributes);
      await first.element.search('"1', { filters: { Kind: 'ash' } });
      first.element.page = 2;
      first.root.remove();
      const $ = await searchable(numbered(30), attributes);
      expect([$.shown(), $.part('field').value, $.part('filter').value]).to.eql([
        '13 15',
        '"1',
        'ash',
      ]);
      await $.element.search('', { filters: {} });
      expect(
        JSON.stringify([localStorage, sessionStorage, location.search, document.cookie]),
      ).not.to.match(/search[-=]/);
    });
  }
});

describe('on the include', () => {
  const facts = `<table>${row('Name|Oak').repeat(30)}</table>`;
  for (const [attributes, count] of [
    ['', 0],
    ['data-use="sort search"', 1],
    ['data-use="search" data-min-rows="3"', 2],
  ]) {
    it(`${attributes || 'no data-use'} gives ${count} of the tables a search`, async () => {
      const { contentDocument: doc } = await openFrame(
        await serve(
          `<script src="/dist/browser/auto.js" data-scope="main" ${attributes}></script><main><p>Text</p>${numbered(30)}${numbered(5)}${facts}</main>`,
        ),
      );
      await pause(100);
      expect(partsIn(doc, 'field')).to.have.length(count);
    });
  }
});

describe('a script that validates the form at every key', () => {
  it('does not turn the page to an invalid field', async () => {
    const $ = await searchable(
      numbered(12).replace('<td>7', '<td>7 <input required aria-label="Seven">'),
      'page-size="5"',
      {
        wrap: (inner) => `<form><input id="name" aria-label="Name">${inner}</form>`,
      },
    );
    $('form').addEventListener('input', () => $('form').checkValidity());
    await click($('#name'));
    await type('x');
    expect($.element.page).to.equal(1);
  });
});

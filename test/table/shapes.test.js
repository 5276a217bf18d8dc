import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { pause, warnings } from '../support/page.js';
import { row, sortable, table, TREES } from '../support/tables.js';
import { fc } from '../support/property.js';

const th = (text) => row(text, 'th');
const plain = (...rows) => `<table>${rows.map((text) => row(text)).join('')}</table>`;
const wide = (text, attributes = '', span = 2) =>
  `<tr ${attributes}><td colspan="${span}">${text}</td></tr>`;
const marked = (attributes, text) => row(text).replace('<tr', `<tr ${attributes}`);
const DATA = ['b|20', 'c|100', 'a|3'];
const H = 'T|H';

// The markup, and the first column's text after sorting descending by the header H.
const SHAPES = {
  'a header of plain cells': [plain(H, ...DATA), 'T c b a'],
  'a spreadsheet’s title and blank row': [plain('Survey|', '|', H, ...DATA), 'Survey  T c b a'],
  'a title in a thead of its own': [
    `<table><thead>${wide('S')}</thead>${th(H)}${DATA.map((text) => row(text)).join('')}</table>`,
    'T c b a',
  ],
  'two header rows from a word processor': [
    plain(
      '<tr><td rowspan="2"><b>T</b></td><td colspan="2"><b>Size</b></td></tr>',
      '<b>G</b>|<b>H</b>',
      'a|9|1',
      'b|1|2',
    ),
    'T G b a',
  ],
  'years as plain headers': [plain('H|2022|2023', 'a|5|6', 'b|7|8'), 'H b a'],
  'a data frame’s index row': [
    `<table><thead>${th('|H')}${th('name|')}</thead><tr><th>a</th><td>1</td></tr><tr><th>b</th><td>2</td></tr></table>`,
    'b a',
  ],
  'a row of filters in the thead': [
    `<table><thead>${th(H)}${row('<input>|<input>')}</thead>${row('a|1')}${row('b|2')}</table>`,
    'b a',
  ],
  'a hidden column and a heading': [
    '<table><tr><th>T</th><th hidden>X</th><th>H</th></tr>' +
      wide('x') +
      '<tr><td>a</td><td hidden>9</td><td>1</td></tr><tr><td>b</td><td hidden>0</td><td>2</td></tr></table>',
    'T x b a',
  ],
  'pinned rows': [
    table(
      H,
      'b|20',
      marked('data-sort-pin="bottom"', 'y|999'),
      marked('data-sort-pin="top"', 'x|0'),
      'c|100',
    ),
    'x c b y',
  ],
  'other sorters’ rows': [
    table(
      H,
      marked('class="sortbottom"', 'y|999'),
      'a|1',
      marked('class="static"', 's|0'),
      'b|2',
      marked('class="expand-child"', 'B|0'),
      marked('class="sorttop"', 'x|0'),
    ),
    'x b B s a y',
  ],
  'a repeated header': [table(H, 'a|1', 'c|5', th(H), 'b|2', 'd|9'), 'd c T b a'],
  'a repeated header of plain cells': [plain(H, 'a|1', 'c|5', H, 'b|2', 'd|9'), 'T d c T b a'],
  'a closing note, with a careless colspan': [
    table(H, ...DATA, wide('note', '', 99)),
    'c b a note',
  ],
  'a detail row after every row': [
    table(H, 'a|1', wide('A'), 'b|2', wide('B'), wide('note')),
    'b B a A note',
  ],
  'a heading before every row': [table(H, wide('x'), 'a|1', wide('y'), 'b|2'), 'x a y b'],
  'a span past the end': [
    table(H, 'a|1', '<tr><td rowspan="9">b</td><td>5</td></tr>', '<tr><td>3</td></tr>'),
    'b b a',
  ],
  'a spanning value': [
    table(H, '<tr><td>a</td><td rowspan="0">1</td></tr>', '<tr><td>b</td></tr>').replace(
      '<tbody>',
      `<tbody>${row('c|0')}`,
    ),
    'a b c',
  ],
  'a bare total in any language': [table(H, ...DATA, 'Kokku|123'), 'c b a Kokku'],
  'a rounded total': [table(H, 'a|33.3%', 'b|33.3%', 'c|33.3%', 'Σ|100%'), 'a b c Σ'],
  'a total of money': [table(H, 'a|$1,200.50', 'b|($200.25)', '<b>Net</b>|$1,000.25'), 'a b Net'],
  'a total of th cells': [table(H, ...DATA, th('Σ|999')), 'c b a Σ'],
  'a bold average': [table(H, ...DATA, '<b>Average</b>|<b>41</b>'), 'c b a Average'],
  'a total above the data': [
    table(H, '<b>World</b>|123', ...DATA).replace('<th>H', '<th data-sort-order="123,100,20,3">H'),
    'World a b c',
  ],
  'an invoice': [
    table(H, ...DATA, 'Subtotal|123', 'Tax|25', 'Total|148'),
    'c b a Subtotal Tax Total',
  ],
  'subtotals and a grand total': [
    table(H, 'a|1', 'b|7', '<b>S</b>|8', 'c|2', 'd|9', '<b>U</b>|11', '<b>G</b>|19'),
    'b a S d c U G',
  ],
  'a company called Total': [
    table('T|H|In', 'b|20|UK', 'c|100|US', 'a|3|IT', 'Total|50|FR'),
    'c Total b a',
  ],
  'a highlighted last row': [table(H, ...DATA, '<b>us</b>|<b>50</b>'), 'c us b a'],
  'a bold third place': [
    table('N|H|G', '1|9|2', '2|8|1', '<b>3</b>|<b>7</b>|<b>3</b>', '4|10|5'),
    '4 1 2 3',
  ],
  'a bold winner with half the votes': [
    table(H, '<b>w</b>|<b>502</b>', 'a|300', 'b|198').replace(
      '<th>H',
      '<th data-sort-order="502,300,198">H',
    ),
    'b a w',
  ],
  'a last row with the only th': [table(H, ...DATA, '<tr><th>Σ</th><td>50</td></tr>'), 'c b a Σ'],
  'a bold average in any language': [
    table(H, ...DATA, '<b>Keskiarvo</b>|<b>41</b>'),
    'c b a Keskiarvo',
  ],
  'a bold total of more than is listed': [
    table(H, ...DATA, '<b>Kokku</b>|<b>500</b>'),
    'c b a Kokku',
  ],
  'a row of units under the names': [
    table(H, ...DATA).replace('</thead>', `${th('|(m)')}</thead>`),
    'c b a',
  ],
  'a total known by its class': [
    table(H, ...DATA, marked('class="row-total"', 'Σ|777')),
    'c b a Σ',
  ],
  'a matrix of figures': [plain('|8|H', 'a|1|2', 'b|3|4'), ' b a'],
  'numbers that happen to add up': [table('T|H|G', 'a|1|10', 'b|2|20', 'c|3|30'), 'c b a'],
  'a sum that the author says is data': [
    table(H, ...DATA, marked('data-sort-pin="none"', '<b>Total</b>|123')),
    'Total c b a',
  ],
  'one tbody for each record': [
    `<table><thead>${th(H)}</thead>${DATA.map((text) => `<tbody>${row(text)}</tbody>`).join('\n')}<tfoot>${row('z|0')}</tfoot></table>`,
    'c b a',
  ],
  'one tbody for each record, some with notes, and one for a total': [
    `<table><tbody>${th(H)}</tbody><tbody>${row('a|3')}${wide('A')}</tbody><tbody>${row('b|20')}</tbody><tbody>${row('c|100')}${wide('C')}</tbody><tbody>${row('<b>Total</b>|123')}</tbody></table>`,
    'T c C b a A Total',
  ],
  'a hidden detail under one row': [table(H, 'a|1', wide('A', 'hidden'), 'b|2', 'c|3'), 'c b a A'],
  'details that a class hides, one of them open': [
    `<style>.more:not(.open){display:none}</style>${table(H, 'a|1', wide('A', 'class="more"'), 'b|2', 'c|3', wide('C', 'class="more open"'), 'd|4')}`,
    'd c C b a A',
  ],
  'a detail that aria-controls names': [
    table(H, '<a href="#" aria-controls="more">a</a>|1', marked('id="more"', 'A|9'), 'b|2', 'c|3'),
    'c b a A',
  ],
  'a detail under an expanded button': [
    table(H, '<button aria-expanded="true">a</button>|1', wide('A'), 'b|2', 'c|3'),
    'c b a A',
  ],
  'details that span only the columns that CSS shows': [
    `<style>tr>:nth-child(n+3){display:none}</style>${table('T|H|W|X|Y|Z', 'a|1|1|1|1|1', wide('A'), 'b|2|1|1|1|1', wide('B'))}`,
    'b B a A',
  ],
  'a header over two columns': [
    table('<tr><th colspan="2">H</th><th>G</th></tr>', 'a|1', 'b|5', '<i>a</i>|9').replace(
      '<td>a',
      '<td data-sort-value="a">A',
    ),
    'b a A',
  ],
  'a bold record with no figure': [table(H, 'a|1', '<b>us</b>|<b>n/a</b>', 'b|2'), 'b a us'],
  'row headers, one with nothing beside it': [
    table(
      H,
      '<tr><th>a</th><td>1</td></tr>',
      '<tr><th>x</th><td></td></tr>',
      '<tr><th>b</th><td>2</td></tr>',
    ),
    'b a x',
  ],
  'a section that another sorter leaves out': [
    table(H, ...DATA).replace(
      '</table>',
      `<tbody class="tablesorter-infoOnly">${row('y|1')}${row('z|2')}</tbody></table>`,
    ),
    'c b a y z',
  ],
  stripes: [
    table(H, ...DATA.map((text, y) => marked(`class="${y % 2 ? 'even' : 'odd'} r"`, text))),
    'c b a',
  ],
  'a table of th alone': [`<table>${[H, ...DATA].map(th).join('')}</table>`, 'T c b a'],
};

describe('tables as people make them', () => {
  for (const [name, [html, expected]] of Object.entries(SHAPES)) {
    it(`sorts with ${name}, and resets exactly`, async () => {
      const $ = await sortable(html);
      const served = $('table').innerHTML;
      await $.element.sort('H', 'descending');
      expect($.column()).to.equal(expected);
      await $.element.reset();
      expect($('table').innerHTML).to.equal(served);
      await expect($.root).to.be.accessible({ ignoredRules: ['label', 'empty-table-header'] });
    });
  }

  it('keeps a header of years when sorting brings a year-like figure under it', async () => {
    const $ = await sortable(plain('H|2022', 'a|5', 'b|1999', 'c|7'));
    await $.element.sort(1, 'descending');
    $.header('5').textContent = '9';
    await pause();
    expect([$.column(), $.all('button').length]).to.eql(['H b a c', 2]);
  });

  it('finds the total of a long table', async () => {
    const $ = await sortable(
      table(H, ...Array.from({ length: 350 }, (_, i) => `r|${i + 1}`), `Σ|${175 * 351}`),
    );
    await $.element.sort('H', 'descending');
    expect($.column(1)).to.match(/^350 .* 1 61425$/);
  });

  it('keeps a total and a note last when a row is appended', async () => {
    const $ = await sortable(table(H, ...DATA, 'Σ|123', wide('note')));
    await $.element.sort('H');
    $('tbody').insertAdjacentHTML('beforeend', row('d|500'));
    await pause();
    expect($.column()).to.equal('a b c d Σ note');
  });

  it('frees a total that is rewritten as data, and keeps one whose figure changes', async () => {
    const $ = await sortable(table(H, ...DATA, 'Total|123'));
    await $.element.sort('H');
    const [label, figure] = $.header('Total').parentNode.cells;
    figure.textContent = '5';
    await pause();
    expect($.column()).to.equal('a b c Total');
    label.textContent = 'd';
    await pause();
    expect($.column()).to.equal('a d b c');
  });

  for (const [how, open] of Object.entries({
    inserted: ($) => $.header('b').parentNode.insertAdjacentHTML('afterend', wide('B')),
    unhidden: ($) => $('[hidden]').removeAttribute('hidden'),
  })) {
    it(`keeps a detail with its row when it was ${how} before the first sort`, async () => {
      const rows = DATA.toSpliced(1, 0, ...(how === 'unhidden' ? [wide('B', 'hidden')] : []));
      const $ = await sortable(table(H, ...rows));
      open($);
      await $.element.sort('H');
      expect($.column()).to.equal('a b B c');
    });
  }

  for (const classes of [
    ['paid-stripe', '', 'paid-stripe', ''],
    ['row-1', 'row-2', 'row-3', 'row-4'],
    ['row-1 odd', 'row-2 even', 'row-3 odd', 'row-4 even'],
    ['', 'alt', 'alt', ''],
  ]) {
    it(`moves no class but a stripe to another row, among "${classes}"`, async () => {
      const rows = [...DATA, 'd|7'].map((text, y) => marked(`class="${classes[y]}"`, text));
      const $ = await sortable(table(H, ...rows));
      const served = $.all('tbody tr');
      const own = () => served.map(({ className }) => className.replace(/ odd| even/, ''));
      const before = own();
      await $.element.sort('H');
      expect(own()).to.eql(before);
    });
  }

  it('lets a script walk the sorted rows past an ordinary comment', async () => {
    const $ = await sortable(
      table(H, ...DATA).replace(/<tr><td>c/, '<!-- 2023 --><![if !supportMisalignedColumns]>$&'),
    );
    await $.element.sort('H');
    const walked = [];
    for (let node = $('tbody').firstChild; node; node = node.nextSibling)
      if (node.cells) walked.push(node.cells[0].textContent);
    expect(walked).to.eql(['a', 'b', 'c']);
  });

  it('puts a framework’s new detail under the row that was clicked', async () => {
    const $ = await sortable(table(H, '<button>b</button>|20', 'c|100', 'a|3', 'd|50'));
    await $.element.sort('H');
    await click($('tbody button'));
    $.header('c').parentNode.insertAdjacentHTML('beforebegin', wide('B'));
    await pause();
    expect($.column()).to.equal('a b B d c');
  });

  for (const classes of [
    ['odd', 'even'],
    ['', 'alt'],
    ['row-odd', 'row-even'],
  ]) {
    it(`keeps the stripes "${classes}" alternating`, async () => {
      const rows = [...DATA, 'd|7'].map((text, y) => marked(`class="${classes[y % 2]}"`, text));
      const $ = await sortable(table(H, ...rows));
      await $.element.sort('H');
      expect([$.column(), $.all('tbody tr').map((tr) => tr.className)]).to.eql([
        'a d b c',
        [...classes, ...classes],
      ]);
    });
  }

  it('drops the copies of a spanning cell when the order is handed over', async () => {
    const $ = await sortable(
      table(H, '<tr><td rowspan="2">n</td><td>9</td></tr>', '<tr><td>1</td></tr>', 's|5'),
    );
    const served = $('tbody').innerHTML;
    await $.element.sort('H');
    await $.element.showSort(null);
    expect($('tbody').innerHTML).to.equal(served);
  });

  it('updates the copies of a spanning cell, and gives them no id', async () => {
    const $ = await sortable(
      table(H, '<tr><td rowspan="2" id="wood">n</td><td>9</td></tr>', '<tr><td>1</td></tr>', 's|5'),
    );
    await $.element.sort('H');
    $('#wood').textContent = 'e';
    await pause();
    expect([$.column(), $.all('#wood').length]).to.eql(['e s e', 1]);
    $('#wood').parentNode.remove();
    await $.element.reset();
    expect([$.column(), $.column(1)]).to.eql(['e s', '1 5']);
  });

  it('sorts a nested table and its parent apart', async () => {
    const $ = await sortable(table('A|B', `z|${TREES}`, 'y|1'));
    await click($.header('Height'));
    expect([
      $('table').rows[1].cells[0].textContent,
      $('table').querySelectorAll(':scope>thead [aria-sort]').length,
    ]).to.eql(['z', 0]);
    await click($.header('A'));
    expect([$.column(), $('table table').rows[1].textContent]).to.eql(['y z', 'Ash3']);
  });

  for (const off of [
    'class="unsortable"',
    'class="no-sort"',
    'class="sorttable_nosort"',
    'class="sorter-false"',
    'class="disable-sort"',
    'class="{sorter: false}"',
    'data-dt-order="disable"',
    'data-sorter="false"',
    'data-sortable="false"',
    'data-orderable="false"',
    'data-sort-method="none"',
    'data-sort-type="none"',
  ]) {
    it(`gives no button to a header with ${off}`, async () => {
      const $ = await sortable(TREES.replace('<th>', `<th ${off}>`));
      expect($.all('th').map((cell) => cell.childElementCount)).to.eql([0, 1]);
    });
  }

  for (const [name, html] of Object.entries({
    'a layout table': TREES.replace('<table', '<table role="presentation"'),
    'a table of one row': table(H, 'a|1'),
    'a table with no header': plain(...DATA),
    'a table of quantities with no header': plain('a|20 m', 'b|90 cm', 'c|3 km'),
    'a table being edited': `<div contenteditable>${TREES}</div>`,
    'a list of facts': `<table>${'<tr><th>Born</th><td>Here</td></tr>'.repeat(3)}</table>`,
  })) {
    it(`adds nothing to ${name}`, async () => {
      expect((await sortable(html))('button')).to.equal(null);
    });
  }

  it('leaves a table past a limit as served, with one warning', async () => {
    const huge = '<td rowspan="65534" colspan="1000">x</td>';
    const rows = Array.from({ length: 3000 }, (_, i) => `r|${-i}`);
    for (const html of [
      table(H, `<tr>${huge.repeat(8)}</tr>`, ...DATA),
      table(H, ...rows.slice(0, 40), `<tr>${huge.repeat(4)}</tr>`, ...rows),
      table(H, `a|${'9'.repeat(1_000_001)}`, 'b|1'),
    ]) {
      const $ = await sortable(`<div hidden>${html}</div>`);
      const served = $('tbody').innerHTML;
      for (const header of $.all('th'))
        if (header.textContent === 'H') [header, header].forEach((cell) => cell.click());
      expect($('tbody').innerHTML === served).to.equal(true);
      expect(warnings.splice(0)).to.have.length(1);
    }
  });

  it('keeps every row and cell of any table through sorts and a reset', async () => {
    const span = fc.constantFrom(1, 1, 1, 1, 2, 3, 0);
    const cell = fc
      .tuple(
        fc.constantFrom('td', 'td', 'td', 'th'),
        span,
        span,
        fc.constantFrom('', 'a', 'b', '1', '2', '3', '<b>6</b>'),
      )
      .map(
        ([tag, columns, rows, text]) =>
          `<${tag} colspan="${columns}" rowspan="${rows}">${text}</${tag}>`,
      );
    const line = fc
      .tuple(
        fc.constantFrom('', '', '', 'data-sort-child', 'class="static"', 'class="sorttop"'),
        fc.array(cell, { maxLength: 4 }),
      )
      .map(([attributes, cells]) => `<tr ${attributes}>${cells.join('')}</tr>\n`);
    const body = fc.array(line, { maxLength: 7 }).map((rows) => `<tbody>${rows.join('')}</tbody>`);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('', `<thead>${th('A|B|C')}</thead>`),
        fc.array(body, { maxLength: 2 }),
        async (head, bodies) => {
          // Hidden, because WebKit is very slow to lay out rowspan="0".
          const $ = await sortable(`<div hidden><table>${head}${bodies.join('')}</table></div>`);
          const served = $('table').innerHTML;
          const parents = $.all('tr,td,th').map((node) => [node, node.parentNode]);
          for (const header of $.all('[data-ue-header]')) {
            await $.element.sort(header, 'descending');
            expect(parents.every(([node, parent]) => node.parentNode === parent)).to.equal(true);
          }
          await $.element.reset();
          expect($('table').innerHTML).to.equal(served);
          $.root.remove();
        },
      ),
      { numRuns: 150 },
    );
  });
});

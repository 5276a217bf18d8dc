import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { mount, pause, warnings } from '../support/page.js';
import { row, sortable, table, TREES } from '../support/tables.js';

const samples = await (await fetch('/test/cases/leave-alone.json')).json();

const plain = (...rows) => `<table>${rows.map((text) => row(text)).join('')}</table>`;
const link = (text) => `<a href="#x">${text}</a>`;
const month = (digits, cell = (day) => day) =>
  table(
    'a|b|c|d|e|f|g',
    ...[0, 7, 14, 21].map((week) =>
      [1, 2, 3, 4, 5, 6, 7].map((day) => cell((week + day).toLocaleString(digits))).join('|'),
    ),
  );
const radios = (name) =>
  `${name}|<input type="radio" name="${name}">|<input type="radio" name="${name}">`;

async function found(html) {
  const $ = await mount(`<article>${html}</article>`);
  const served = $('article').innerHTML;
  $.root.insertAdjacentHTML(
    'beforeend',
    '<sortable-table targets="article table"></sortable-table>',
  );
  await pause();
  return Object.assign($, { served, explain: () => $('sortable-table').explain($('table')) });
}

const LOOKALIKES = {
  'a calendar with events': ['calendar', month('en', (day) => `<b>${day}</b> <p>Choir</p>`)],
  'a calendar in Arabic digits': ['calendar', month('ar-EG')],
  'a questionnaire': ['form', table('|Yes|No', radios('Tea'), radios('Cake'), radios('Jam'))],
  'facts under a header': [
    'facts',
    table('Item|Value', 'Farbe:|Grün', 'Gewicht:|4 kg', 'Garantie:|2 Jahre'),
  ],
  'facts with bold names': [
    'facts',
    plain('Maker|Hillside', '<b>Weight</b>|4 kg', '<b>Width</b>|5 cm', '<b>Age</b>|2'),
  ],
  'a comparison with a named corner': [
    'facts',
    table(
      'Feature|Basic|Plus',
      'Price|$4|$11',
      'Storage|5 GB|80 GB',
      'Support|Email|Phone',
      'Backups|✗|✓',
    ),
  ],
  'a table in the navigation': ['navigation', `<nav>${TREES}</nav>`],
  'numbered lines of code': [
    'code',
    plain('|<code>a()</code>', '1|<code>b()</code>', '2|<code>c()</code>', '3|<code>d()</code>'),
  ],
  'a list under a title': ['layout', plain('<tr><th>Links</th></tr>', 'One', 'Two', 'Three')],
  'two columns of prose': [
    'no-labels',
    plain(
      'We sail on Sundays|Come along',
      'Bring a coat|It gets cold',
      'Lunch is at one|Tea is at four',
    ),
  ],
};

const DATA = {
  'th over text': table('Name|Role', 'Wren|Chair', 'Lark|Clerk'),
  'bold labels over text': plain('<b>Name</b>|<b>Role</b>', 'Wren|Chair', 'Lark|Clerk'),
  'plain labels over figures': plain('Tree|Height', 'Birch|20 m', 'Ash|90 cm'),
  'plain labels over categories': plain(
    'Name|Team',
    'Wren|Red',
    'Lark|Blue',
    'Rook|Red',
    'Jay|Blue',
  ),
  'plain labels over full names': plain(
    'Name|Town',
    'Jay Wren|Leeds',
    'Ada Lark|York',
    'Bo Rook|Hull',
  ),
  'labels that a spreadsheet shaded': plain(
    '<tr><td class="xl65">Name</td><td class="xl65">Role</td></tr>',
    'Wren|Chair',
    'Lark|Clerk',
  ),
  'a matrix of figures with a blank corner': table(
    '|2022|2023',
    'North|5|6',
    'South|70|8',
    'West|1|20',
  ),
  'a week of figures': table(
    'Mon|Tue|Wed|Thu|Fri|Sat|Sun',
    '3|9|4|1|8|2|7',
    '5|1|6|9|2|8|3',
    '4|4|1|7|3|9|2',
  ),
  'records that are all links': table(
    'Page|Author',
    `${link('Moths')}|${link('Wren')}`,
    `${link('Bees')}|${link('Lark')}`,
  ),
  'records with fields': table('Item|Count', 'Tea|<input value="2">', 'Jam|<input value="1">'),
  'options and their defaults': table(
    'Option|Default',
    '<code>size</code>|10',
    '<code>mode</code>|auto',
    '<code>wait</code>|5 s',
  ),
};

describe('a table that is only found', () => {
  for (const { id, html } of samples) {
    it(`is left exactly as served, with no warning, when it is a ${id}`, async () => {
      const $ = await found(html);
      expect([$('article').innerHTML, warnings, $.explain().isData]).to.eql([$.served, [], false]);
    });
  }

  for (const [name, [reason, html]] of Object.entries(LOOKALIKES)) {
    it(`gets no buttons as ${name}`, async () => {
      const $ = await found(html);
      expect([$.explain().reason, $('article').innerHTML]).to.eql([reason, $.served]);
    });
  }

  for (const [name, html] of Object.entries(DATA)) {
    it(`gets buttons for ${name}`, async () => {
      const $ = await found(html);
      expect([$.explain().reason, !!$('button')]).to.eql(['records', true]);
    });
  }

  it('gets buttons when its records arrive, and keeps them when they go', async () => {
    const $ = await found(table('Tree|Height'));
    expect($.explain().reason).to.equal('few-rows');
    for (const rows of [row('Ash|3') + row('Elm|1'), '']) {
      $('tbody').innerHTML = rows;
      await pause();
      expect($.all('button')).to.have.length(2);
    }
  });

  it('is judged by a sample, however long it is', async () => {
    const $ = await mount(
      `<article>${table('Tree|Height', ...Array(200).fill('Ash|3'))}</article>`,
    );
    let reads = 0;
    for (const cell of $.all('td').slice(80))
      Object.defineProperty(cell, 'textContent', { get: () => `${++reads}` });
    $.root.insertAdjacentHTML('beforeend', '<sortable-table targets="article"></sortable-table>');
    await pause();
    expect([$.all('button').length, reads]).to.eql([2, 0]);
  });
});

describe('an author who disagrees', () => {
  const { html } = samples.find(({ id }) => id === 'matrix-row-per-property');

  for (const [how, marked] of Object.entries({
    'an attribute': html.replace('<table', '<table data-sortable'),
    'a class': html.replace('<table', '<table class="sortable"'),
    'one of our attributes on a header': html.replace('<th>Plus', '<th data-sort-type="text">Plus'),
  })) {
    it(`gets buttons by ${how}`, async () => {
      const $ = await found(marked);
      await click($.all('th')[0]);
      expect([$.explain().reason, $('td').textContent]).to.eql(['asked-for', 'Backups']);
    });
  }

  it('gets buttons by wrapping the table, but not by wrapping an article', async () => {
    expect((await sortable(html)).all('button')).to.have.length(3);
    expect((await sortable(`<p>Plans</p>${html}`)).all('button')).to.have.length(0);
  });

  it('changes the verdict on a live page, both ways', async () => {
    const $ = await found(html);
    for (const [value, reason] of [
      ['', 'asked-for'],
      ['false', 'switched-off'],
    ]) {
      $('table').dataset.sortable = value;
      await pause();
      expect([$.explain().reason, !!$('button')]).to.eql([reason, !value]);
    }
  });

  it('is told the reason in words', async () => {
    expect((await found(html)).explain().message).to.contain('different property');
  });
});

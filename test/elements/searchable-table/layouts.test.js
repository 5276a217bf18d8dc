import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/input.js';
import {
  afterTest,
  frame,
  mount,
  openFrame,
  otherOrigin,
  pause,
  record,
  serve,
  until,
} from '../../support/page.js';
import { isShown, numbered, partsIn, PLACES, searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';

const boxOf = (element) => element.getBoundingClientRect();
const TREES = numbered(28).replace('<table', '<table class="table"');
const WIDE = TREES.replace('<th>Kind', '<th style="min-width:900px">Kind');
const BOOTSTRAP = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">';

// Each takes the way to write a searchable table. `shown` is how many of them can be seen.
const LAYOUTS = {
  tabs: [
    1,
    (t) =>
      `<div class="tab-content"><div class="tab-pane active">${t(TREES)}</div><div class="tab-pane">${t(TREES)}</div></div>`,
  ],
  'a hidden table': [1, (t) => t(TREES.replace('<table', '<table hidden')) + t(TREES)],
  columns: [
    2,
    (t) =>
      `<div class="container"><div class="row"><div class="col-6">${t(TREES)}</div><div class="col-6">${t(TREES)}</div></div></div>`,
  ],
  'a modal': [
    1,
    (t) =>
      `<div class="modal d-block"><div class="modal-dialog modal-dialog-scrollable"><div class="modal-content"><div class="modal-body">${t(TREES)}</div></div></div></div>`,
  ],
  '.table-responsive': [1, (t) => `<div class="table-responsive">${t(WIDE)}</div>`],
  'a table that scrolls itself': [
    1,
    (t) => `<style>table{display:block;overflow:auto}</style>${t(WIDE)}`,
  ],
  details: [
    1,
    (t) =>
      `<details open><summary>A</summary>${t(TREES)}</details><details><summary>B</summary>${t(TREES)}</details>`,
  ],
  'a flex row': [
    2,
    (t) => `<div style="display:flex;gap:8px;align-items:start">${t(TREES)}${t(TREES)}</div>`,
  ],
  'a grid': [
    2,
    (t) =>
      `<div style="display:grid;grid-template-columns:1fr 1fr;gap:8px;align-items:start">${t(TREES)}${t(TREES)}</div>`,
  ],
  'a box that scrolls': [1, (t) => `<div style="height:250px;overflow:auto">${t(TREES)}</div>`],
  'a caption': [1, (t) => t(TREES.replace('<thead', '<caption>Trees</caption><thead'))],
};
const WAYS = {
  wrapped: [(html) => `<searchable-table page-size="25">${html}</searchable-table>`, ''],
  found: [
    (html) => html,
    '<searchable-table targets="main table" page-size="25"></searchable-table>',
  ],
};

async function openPage(body, width = 320) {
  const iframe = await openFrame(
    await serve(
      `<!doctype html><html lang="en">${BOOTSTRAP}<script src="/dist/browser/searchable-table.js"></script>${body}`,
    ),
  );
  iframe.style.width = `${width}px`;
  const doc = iframe.contentDocument;
  await until(() => partsIn(doc, 'field').length === doc.querySelectorAll('table').length);
  for (let i = 0; i < 4; i++) await frame();
  return doc;
}

for (const [way, [write, footer]] of Object.entries(WAYS)) {
  describe(`the controls of a ${way} table`, () => {
    for (const [name, [count, layout]] of Object.entries(LAYOUTS)) {
      for (const width of [320, 1280]) {
        it(`keep to their table in ${name}, at ${width} px`, async () => {
          const doc = await openPage(`<main>${layout(write)}</main>${footer}`, width);
          for (const box of doc.querySelectorAll('main *')) box.scrollLeft = 400;
          await frame();
          expect(partsIn(doc, 'field').filter((field) => field.checkVisibility())).to.have.length(
            count,
          );
          const tables = [...doc.querySelectorAll('table')].filter((each) =>
            each.checkVisibility(),
          );
          for (const each of tables) {
            const [field, previous, range, next] = ['field', 'previous', 'range', 'next'].map(
              (part) => boxOf(partsIn(each, part)[0]),
            );
            const [head, body] = [boxOf(each.tHead), boxOf(each.tBodies[0])];
            expect(head.top - field.bottom).to.be.within(0, 60);
            // The pager of a table in a box that only scrolls it is below that box.
            const { host } = partsIn(each, 'next')[0].getRootNode();
            const beside = host.dataset.side ? host.previousElementSibling : host.firstElementChild;
            const end = beside.contains(each) ? beside : each;
            expect(next.top - Math.min(body.bottom, boxOf(end).bottom)).to.be.within(0, 70);
            expect(field.left).to.be.at.least(Math.max(0, head.left) - 1);
            expect(Math.max(field.right, next.right)).to.be.at.most(
              Math.min(width, Math.max(head.right, boxOf(end).right)) + 1,
            );
            expect(previous.top).to.equal(next.top);
            expect(range.top).to.be.within(next.top, next.bottom);
          }
          if (count === 2) expect(boxOf(tables[0].tHead).top).to.equal(boxOf(tables[1].tHead).top);
          expect(doc.documentElement.scrollWidth).to.be.at.most(width);
          expect(doc.querySelector('searchable-table').pageSize).to.equal('25');
        });
      }
    }

    it('take the table’s colour and font, and the author’s ::part rules', async () => {
      const doc =
        await openPage(`<style>table{color:rgb(240,240,240);font-family:monospace} @media screen{searchable-table::part(field){border-top-color:rgb(1,2,3)}}
        searchable-table::part(field):focus{border-left-color:rgb(4,5,6)} searchable-table{--searchable-table-radius:9px}</style><main style="background:#111">${write(numbered(28))}</main>${footer}`);
      const [field] = partsIn(doc, 'field');
      await click(field);
      expect(doc.defaultView.getComputedStyle(field)).to.include({
        color: 'rgb(240, 240, 240)',
        fontFamily: 'monospace',
        borderTopColor: 'rgb(1, 2, 3)',
        borderLeftColor: 'rgb(4, 5, 6)',
        borderTopLeftRadius: '9px',
      });
    });

    it('have ::part rules applied as the browser would apply them', async () => {
      const css = { 'content-type': 'text/css' };
      const fonts = await serve('@font-face{font-family:Far;src:local(Far)}', css);
      const sheet = await serve(
        `:root{--line:3px dotted rgb(1,2,3)} .dark{--line:3px dotted rgb(7,8,9)}
        searchable-table::part(field){border:var(--line);background-image:url(lens.svg);@media (min-width:1px){padding-left:21px}}
        searchable-table::part(page-size-control){display:none}`,
        css,
      );
      const late = await serve('searchable-table::part(field){padding-right:22px}', css);
      const doc = await openPage(
        `<link rel="stylesheet" href="${otherOrigin}${fonts}"><link rel="stylesheet" href="${sheet}"><main>${write(TREES)}</main>${footer}`,
      );
      const style = doc.defaultView.getComputedStyle(partsIn(doc, 'field')[0]);
      expect(style).to.include({ borderTopColor: 'rgb(1, 2, 3)', paddingLeft: '21px' });
      expect(style.backgroundImage).to.contain(new URL('lens.svg', new URL(sheet, location)).href);
      doc.documentElement.className = 'dark';
      expect(style.borderTopColor).to.equal('rgb(7, 8, 9)');
      const link = doc.head.appendChild(
        Object.assign(doc.createElement('link'), { rel: 'stylesheet', href: late }),
      );
      await until(() => style.paddingRight === '22px');
      link.sheet.disabled = true;
      expect(style.paddingRight).not.to.equal('22px');
    });

    it('are outside the table, and hide with it', async () => {
      const doc = await openPage(
        `<main>${write(TREES.replace('<table', '<table role="table" data-searchable'))}</main>${footer}`,
      );
      const [field] = partsIn(doc, 'field');
      expect([...doc.querySelector('table').children].map(({ localName }) => localName)).to.eql([
        'thead',
        'tbody',
      ]);
      doc.querySelector('table').hidden = true;
      await until(() => !field.checkVisibility());
    });

    it('leave room for rows in a box of 200 px', async () => {
      const doc = await openPage(
        `<main><div style="height:200px;overflow:auto">${write(TREES)}</div></main>${footer}`,
      );
      expect(boxOf(doc.querySelector('tbody tr')).bottom).to.be.below(
        boxOf(doc.querySelector('main>div')).bottom,
      );
    });

    it('take ::part rules from a sheet that can’t be read', async () => {
      const sheet = await serve(
        `searchable-table::part(field):focus{border-top-color:rgb(1,2,3)}
        [data-ue-added='search']::part(field){border-left-color:rgb(4,5,6)}`,
        { 'content-type': 'text/css' },
      );
      const doc = await openPage(
        `<link rel="stylesheet" href="${otherOrigin}${sheet}"><main>${write(TREES)}</main>${footer}`,
      );
      const [field] = partsIn(doc, 'field');
      await click(field);
      expect(doc.defaultView.getComputedStyle(field)).to.include({
        borderTopColor: 'rgb(1, 2, 3)',
        borderLeftColor: 'rgb(4, 5, 6)',
      });
    });

    it('leave the page’s style sheets as they are', async () => {
      const selectors = ['searchable-table::part(field)', 'other-thing::part(field)'];
      const doc = await openPage(
        `<style>${selectors.map((each) => `${each}{color:red}`).join('')}</style><main>${write(TREES)}</main>${footer}`,
      );
      const { cssRules } = doc.querySelector('style').sheet;
      expect([...cssRules].map(({ selectorText }) => selectorText)).to.eql(selectors);
    });

    it('leave the first searchable-table of the page the one to script', async () => {
      const doc = await openPage(`<main>${write(TREES)}</main>${footer}`);
      const element = doc.querySelector('searchable-table');
      const shownCount = () => [...doc.querySelectorAll('tbody tr')].filter(isShown).length;
      expect([await element.search('oak'), element.query, shownCount()]).to.eql([true, 'oak', 14]);
      element.setAttribute('page-size', '5');
      await element.updateComplete;
      element.page = 3;
      await until(() => shownCount() === 4);
      element.rowFilter = (row) => row.cells[0].textContent === '2';
      await until(() => shownCount() === 1);
      expect((await element.matchingRows()).length).to.equal(1);
    });
  });
}

describe('a wrapper', () => {
  it('takes ::part rules by its id and class, and puts nothing beside its table', async () => {
    const doc = await openPage(
      `<style>#trees.small::part(field){border-top-color:rgb(1,2,3)}</style><searchable-table id="trees" class="small">${TREES}</searchable-table>`,
    );
    expect([
      doc.defaultView.getComputedStyle(partsIn(doc, 'field')[0]).borderTopColor,
      doc.querySelector('#trees').childElementCount,
    ]).to.eql(['rgb(1, 2, 3)', 1]);
  });

  it('takes its table’s place in a grid, and leaves the table’s margins alone', async () => {
    const doc = await openPage(
      `<style>table{grid-column:2/4}</style><main style="display:grid;grid-template-columns:repeat(3,300px)"><p>A</p>${WAYS.wrapped[0](TREES)}</main>`,
      1000,
    );
    const [table, field] = [doc.querySelector('table'), partsIn(doc, 'field')[0]];
    expect([boxOf(table).left, boxOf(table).width, boxOf(field).left]).to.eql([300, 600, 300]);
    expect(doc.defaultView.getComputedStyle(table).marginTop).to.equal('0px');
  });

  it('gives each table its own controls once it holds two', async () => {
    const $ = await searchable(numbered(28), 'page-size="5"');
    $.element.insertAdjacentHTML('beforeend', numbered(28));
    await until(() => $.parts('pager').length === 2 && $.all('[data-side]').length === 4);
    const [first, second] = $.all('table');
    expect(boxOf(partsIn(first, 'pager')[0]).bottom).to.be.at.most(boxOf(second).top);
  });
});

describe('a table that a checkbox shows', () => {
  for (const [rule, toggle] of [
    [':checked + table', '<input type="checkbox" aria-label="Show">'],
    [':checked + label + table', '<input type="checkbox" id="on"><label for="on">Show</label>'],
  ]) {
    it(`by ${rule} comes and goes with its controls`, async () => {
      const doc = await openPage(
        `<style>table{display:none}${rule}{display:table}</style><main>${toggle}${TREES}</main>${WAYS.found[1]}`,
        800,
      );
      const [box, table, [field]] = [
        doc.querySelector('input'),
        doc.querySelector('table'),
        partsIn(doc, 'field'),
      ];
      expect(isShown(field)).to.equal(false);
      await click(box);
      await until(() => isShown(field) && boxOf(field).top > boxOf(box).bottom);
      await until(() => boxOf(field).bottom <= boxOf(table).top);
      await click(box);
      await until(() => !isShown(field));
    });
  }
});

describe('tables as the panels of tabs that go by position', () => {
  for (const [way, css, choose] of [
    [
      'a style sheet',
      'main>*{display:none}[data-tab="0"]>:nth-child(1),[data-tab="1"]>:nth-child(2){display:table}',
      (main, tab) => (main.dataset.tab = tab),
    ],
    [
      'a script',
      '',
      (main, tab) => [...main.children].forEach((panel, i) => (panel.hidden = i !== tab)),
    ],
  ]) {
    it(`are each shown by ${way}, with their own controls`, async () => {
      const second = css ? TREES : TREES.replace('<table', '<table hidden');
      const doc = await openPage(
        `<style>${css}</style><main data-tab="0">${TREES}${second}</main>${WAYS.found[1]}`,
        800,
      );
      const tables = [...doc.querySelectorAll('table')];
      for (const tab of [0, 1, 0]) {
        choose(doc.querySelector('main'), tab);
        await until(() => {
          const fields = partsIn(doc, 'field').filter(isShown);
          return (
            fields.length === 1 &&
            fields[0] === partsIn(doc, 'field')[tab] &&
            boxOf(fields[0]).top >= 0 &&
            boxOf(fields[0]).bottom <= boxOf(tables[tab]).top
          );
        }, `the field of tab ${tab}`);
        expect(tables.map(isShown)).to.eql([tab === 0, tab === 1]);
      }
    });
  }
});

describe('what is on the screen', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`is never wider than a window that has just narrowed, in ${direction} text`, async () => {
      const doc = await openPage(`<body dir="${direction}">${WAYS.wrapped[0](numbered(28))}`, 900);
      doc.defaultView.frameElement.style.width = '320px';
      expect(doc.documentElement.scrollWidth).to.be.at.most(320);
      await until(() => boxOf(partsIn(doc, 'label')[0]).top >= 0, 'room for the taller controls');
    });
  }

  it('has an English range in its own order on a right-to-left page', async () => {
    const doc = await openPage(`<body dir="rtl">${WAYS.wrapped[0](TREES)}`);
    const text = [...partsIn(doc, 'range')[0].childNodes].find((node) => node.length > 0);
    const [first, last] = [0, text.length - 1].map((at) => {
      const letter = doc.createRange();
      letter.setStart(text, at);
      letter.setEnd(text, at + 1);
      return boxOf(letter).left;
    });
    expect(first).to.be.below(last);
  });

  for (const [name, style] of Object.entries({
    'the window': '',
    'a box': 'height:250px;overflow:auto',
  })) {
    it(`has the new page’s first row after Next, in ${name}`, async () => {
      const $ = await searchable(numbered(28), 'page-size="25"', {
        wrap: (inner) =>
          `<style>td{height:40px}</style><div id="box" style="${style}">${inner}</div>`,
      });
      $.part('next').scrollIntoView({ block: 'end' });
      await frame();
      await click($.part('next'));
      const first = boxOf($.all('tbody tr').find(isShown));
      expect(first.top).to.be.within(
        Math.max(0, boxOf($('#box')).top),
        Math.min(innerHeight, boxOf($('#box')).bottom) - first.height,
      );
      expect([$.shown(), $.part('next').matches(':focus')]).to.eql(['26 27 28', true]);
    });
  }

  it('keeps the field where it is while a page gets shorter', async () => {
    const $ = await searchable(numbered(15), '', {
      wrap: (inner) => `<div style="height:900px"></div>${inner}`,
    });
    scrollTo(0, 5000);
    await frame();
    const before = boxOf($.part('field')).top;
    await click($.part('field'));
    await type('12');
    await frame();
    expect($.shown()).to.equal('12');
    expect(boxOf($.part('field')).top).to.be.closeTo(before, 1);
  });

  it('goes on counting rows on a later page', async () => {
    const $ = await searchable(numbered(12), 'page-size="5"', {
      wrap: (inner) =>
        `<style>tbody{counter-reset:n} tbody tr{counter-increment:n}</style>${inner}`,
    });
    await $.element.showPage(3);
    expect(getComputedStyle($('tbody')).counterIncrement).to.equal('n 10');
    await $.element.showPage(1);
    expect(getComputedStyle($('tbody')).counterIncrement).to.equal('none');
  });

  it('gives a later page’s sentence room, and follows a container that narrows', async () => {
    const sentence = 'It was planted in the year of the great storm and has outlived them all';
    const $ = await searchable(
      table('A|B', 'Yes|No', 'No|Yes', `Yes|${sentence}`),
      'page-size="2"',
    );
    await frame();
    await $.element.showPage(2);
    expect($.all('tbody tr')[2].offsetHeight).to.be.below(45);
    await frame();
    await frame();
    $.root.style.width = '300px';
    await until(() => $('table').offsetWidth <= 300);
  });

  it('is not made to overflow by the sort arrows', async () => {
    const $ = await mount(
      `<div style="width:max-content">${table('Tree|Height|Town|Planted|Owner', 'a|1|b|2|c', 'd|3|e|4|f')}</div>`,
    );
    const { offsetWidth } = $('table');
    $('div').style.width = `${offsetWidth + 2}px`;
    $.root.insertAdjacentHTML('beforeend', '<sortable-table targets="table"></sortable-table>');
    await until(() => $.all('button').length === 5 && $('table').offsetWidth <= offsetWidth + 2);
  });
});

describe('the bar', () => {
  it('comes before the rows for Tab, and the pager after them', async () => {
    const $ = await searchable(PLACES, 'page-size="2"', {
      wrap: (inner) => `<button id="start">Start</button>${inner}`,
    });
    await frame();
    $('#start').focus();
    await press('Tab');
    expect($.part('field').matches(':focus')).to.equal(true);
  });

  it('counts plainly at rest, and hints at this table’s columns while the field has the focus', async () => {
    const $ = await searchable();
    expect([$.part('status').textContent, isShown($.part('hint'))]).to.eql(['5 rows', false]);
    await click($.part('field'));
    expect([$.part('hint').textContent, isShown($.part('hint'))]).to.eql([
      'Try town:Leeds or size > 2 GB',
      true,
    ]);
  });

  it('keeps every key from the page’s shortcuts, but for Tab', async () => {
    const $ = await searchable();
    await click($.part('field'));
    const keys = [];
    const note = ({ key }) => keys.push(key);
    document.addEventListener('keydown', note, true);
    afterTest(() => document.removeEventListener('keydown', note, true));
    const released = record('keyup');
    await type('x/');
    for (const key of ['Home', 'Delete']) await press(key);
    await press('a', 'Control');
    expect([$.part('field').value, released.length]).to.eql(['/', 0]);
    await press('Tab');
    expect(keys).to.eql(['Tab']);
  });

  it('names filters by their upper headers, and keeps each on its column when the table changes', async () => {
    const $ = await searchable(
      `<table><thead><tr><th colspan="2">Home<th colspan="2">Away<tr><th>Team<th>Goals<th>Team<th>Goals</thead><tr><td>Ajax<td>1<td>Bari<td>2<tr><td>Bari<td>0<td>Ajax<td>3</table>`,
      'filters="Home Team, Away Team"',
    );
    expect(
      $.parts('label')
        .map(({ textContent }) => textContent)
        .slice(1),
    ).to.eql(['Home Team', 'Away Team']);
    await $.element.search('', { filters: { 'Away Team': 'Ajax' } });
    $.all('tr').forEach((row, y) =>
      row.insertAdjacentHTML('beforeend', y < 2 ? '<th>Day' : '<td>1'),
    );
    $.all('tr').forEach((row, y) =>
      row.insertAdjacentHTML('afterbegin', y < 2 ? '<th>No' : `<td>n${y}`),
    );
    await pause();
    expect([$.shown(), $.parts('filter').map(({ value }) => value)]).to.eql(['n3', ['', 'Ajax']]);
  });

  it('says how many ticked rows are hidden after “select all”, and shows them', async () => {
    const box = '<input type="checkbox" aria-label="Pick">';
    const $ = await searchable(
      PLACES.replaceAll('<tr><td>', `<tr><td>${box}</td><td>`).replace(
        '<th>',
        `<th>${box}</th><th>`,
      ),
      'page-size="3"',
    );
    $('th input').onclick = () => $.all('td input').forEach((each) => (each.checked = true));
    await $.find('bath');
    await click($('th input'));
    await until(() => $.part('ticks'));
    expect($.part('ticks').textContent).to.contain('Ticked rows that are hidden: 4.');
    await click($.part('show-ticked'));
    expect([$.all('tbody tr').filter(isShown).length, $.part('ticks')]).to.eql([5, undefined]);
  });
});

describe('a table whose headers are links that the server sorts by', () => {
  const html = table('<a href="?o=1">Tree</a>|<a href="?o=2">Height</a>', 'Birch|20', 'Ash|3');
  for (const [how, markup, reason] of [
    ['found', `${html}<sortable-table targets="div table"></sortable-table>`, 'server-sorts'],
    ['wrapped', `<sortable-table>${html}</sortable-table>`, 'asked-for'],
  ]) {
    it(`is ${reason} when it is ${how}`, async () => {
      const $ = await mount(markup);
      expect($('sortable-table').explain().reason).to.equal(reason);
    });
  }
});

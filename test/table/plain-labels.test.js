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
    ['under a centred title', plain('|Our trees|', ...TREES), 'Tree'],
    ['under a title and a link', plain('Our trees||<a href="/print">Print</a>', ...TREES), 'Tree'],
    ['under letters in th', plain(row('A|B|C', 'th'), ...TREES), 'Tree'],
    [
      'above words in capitals',
      plain('Short|Long', 'DBH|Girth', 'TPO|Order', 'NVC|Class'),
      'Short',
    ],
    [
      'that names languages',
      plain('Español|English', 'Roble|Oak', 'Haya|Beech', 'Tejo|Yew'),
      'Español',
    ],
    [
      'in a script without capitals',
      plain('日本語|英語', '松|Pine', '杉|Cedar', '樺|Birch'),
      '日本語',
    ],
    ['above a glossary', plain('Welsh|Cornish', 'bedw|besow', 'derw|derow', 'onn|onn'), 'Welsh'],
    ['above names', plain('Term|Meaning', 'Bole|Trunk', 'Mast|Nuts', 'Sward|Grass'), 'Term'],
  ]) {
    it(where, async () => {
      const $ = await mount(`${html}<sortable-table targets="div table"></sortable-table>`);
      expect($('[data-ue-header]')?.textContent).to.equal(first);
    });
  }
});

describe('a first row like the rows below is no header', () => {
  for (const [what, ...rows] of [
    ['a recipe', 'Salt|to taste', 'Flour|200 g', 'Sugar|50 g', 'Milk|300 ml', 'Butter|20 g'],
    ['a German recipe', 'etwas|Öl', '200 g|Mehl', '50 g|Zucker', '300 ml|Milch', '20 g|Butter'],
    ['opening hours', 'Monday|Closed', 'Tuesday|9–17', 'Wednesday|9–17', 'Thursday|9–20'],
    [
      'a record that lacks its figure',
      'Smith|Leeds|n/a',
      'Jones|York|4',
      'Patel|Bath|7',
      'Brown|Hull|2',
    ],
  ]) {
    it(what, async () => {
      const $ = await mount(
        `${plain(...rows)}<sortable-table targets="div table"></sortable-table>`,
      );
      expect($('[data-ue-header]')).to.equal(null);
    });
  }
});

describe('the rows that close a table', () => {
  it('take in a line that leads up to a total', async () => {
    const $ = await sortable(
      plain(
        'Batter|Out|Balls|Runs',
        'Hill|caught|30|21',
        'Ames|bowled|12|4',
        'Wood|run out|51|40',
        'Extras|||9',
        'Total|||74',
      ),
    );
    await $.element.sort('Runs', 'descending');
    expect($.column()).to.equal('Batter Wood Hill Ames Extras Total');
  });

  it('may be named by a label that spans columns', async () => {
    const closing = (label, figure) => `<tr><td colspan="2">${label}<td>${figure}`;
    const $ = await sortable(
      plain(
        'Party|Name|Votes',
        'Green|Hill|210',
        'Blue|Ames|480',
        'Red|Wood|395',
        closing('Majority', 85),
        closing('Turnout', 1102),
      ),
    );
    await $.element.sort('Votes', 'descending');
    expect($.column()).to.equal('Party Blue Red Green Majority Turnout');
  });

  it('go on after an average', async () => {
    const $ = await sortable(
      plain(
        'Plot|Trees',
        'North|10',
        'South|50',
        'East|20',
        'West|40',
        'Average|30',
        'Max|50',
        'Min|10',
      ),
    );
    await $.element.sort('Trees', 'descending');
    expect($.column()).to.equal('Plot South West East North Average Max Min');
  });

  it('stay, with their labels in the first column too', async () => {
    const $ = await sortable(plain(...TREES, 'Trees counted:||3', 'Tallest:||100'));
    await $.element.sort('Height', 'descending');
    expect($.column()).to.equal('Tree Cedar Birch Ash Trees counted: Tallest:');
  });

  it('are not a last record that only lacks a value', async () => {
    const $ = await sortable(
      plain('Firm|Town|Staff', 'Shell|York|20', 'Aral|Bath|100', 'Esso|Hull|3', 'Total Gas||50'),
    );
    await $.element.sort('Firm', 'descending');
    expect($.column()).to.equal('Firm Total Gas Shell Esso Aral');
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

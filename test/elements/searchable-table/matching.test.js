import { expect } from '@open-wc/testing';
import { parseQuery } from '../../../src/elements/searchable-table/interaction/query/parse.ts';
import { click, type } from '../../support/input.js';
import { afterTest, pause, until, warnings } from '../../support/page.js';
import { numbered, PLACES, searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';

const options = (select) => [...select.options].map(({ text }) => text).join();
const highlighted = () =>
  [...CSS.highlights.get('searchable-table')].map((range) =>
    range.startContainer.data.slice(range.startOffset, range.endOffset),
  );

describe('what people type', () => {
  // The language, the cell that is to be found, one that is not, and the queries.
  for (const [lang, wanted, other, ...queries] of [
    ['en', '65,535', '6.5535', '65535', '65,535'],
    ['en', '65535', '65.535', '65,535'],
    ['de', '65.535', '65,535', '65535'],
    ['fr', '65\u202f535', '6,5535', '65535'],
    ['hi', '12,34,567', '12.34', '1234567'],
    ['en', '$50,000.00', '$5,000.00', '50000', '$50000'],
    [
      'en',
      '(202) 555-0143',
      '(202) 556-0143',
      '2025550143',
      '202-555-0143',
      '202555',
      '202-555',
      '202.555.0143',
    ],
    ['en', '2003', '2020-03-09', '2003'],
    ['en', 'King’s Cross', 'Kingston', 'kings cross', "king's", 'king‘s', 'king´s'],
    ['en', 'Wi-Fi', 'Wire', 'wifi', 'wi‑fi', 'wi–fi'],
    ['en', 'WiFi', 'Wire', 'wi-fi'],
    ['en', 'U.S.A.', 'UK', 'usa'],
    [
      'en',
      'Perth</td><td>Scotland',
      'Perth, Australia',
      'Perth, Scotland',
      'perth,scotland',
      'Perth (Scotland)',
    ],
    ['en', '2 GB', '2 MB', '2gb'],
    [
      'en-GB',
      '9 March 2020',
      '3 September 2020',
      '2020-03-09',
      '2020-03',
      '2020-03-0',
      '09/03/2020',
    ],
    ['en', '2020-03-09', '2020-09-03', '9 March 2020', 'March 2020'],
    ['de', 'München', 'Mainz', 'muenchen', 'munchen', 'MÜNCHEN'],
    ['de', 'Muenchen', 'Mainz', 'münchen'],
    ['da', 'Århus', 'Odense', 'aarhus', 'arhus'],
    ['ar', 'مدرسة', 'مدينة', 'مدرسه'],
    ['ar', 'مستشفى', 'مدينة', 'مستشفي'],
    ['he', 'שלום', 'תודה', 'שלומ'],
    ['vi', 'Nguyễn', 'Trần', 'nguyên', 'nguyen', 'nguyễn'],
    ['ko', '서울 시청', '부산', '서울시청'],
    ['ja', '<ruby>東<rt>とう</rt>京<rt>きょう</rt></ruby>', '京都', '東京', 'とうきょう'],
    ['en', '<img alt="France">', '<img alt="Spain">', 'france'],
    ['en', 'Delete', 'Ash <button>⋮</button><ul role="menu"><li>Delete</ul>', 'delete'],
    [
      'en',
      'Delete',
      'Ash <style>.x{display:none}</style><button>⋮</button><div class="x"><a href="#">Delete</a></div>',
      'delete',
    ],
    ['en', 'c++', 'c#', 'c++'],
    ['en', 'git --force', 'git push', '--force'],
    ['en', 'ls -a', 'ls', '-a'],
    ['en', '-5', '5', '-5'],
    ['en', 'Portland OR 97201', 'Portland ME', 'Portland OR 97201'],
  ]) {
    it(`${queries.join(', ')} finds ${wanted}, and not ${other}`, async () => {
      const $ = await searchable(
        table('Id|Value|More', `<tr><td>hit<td>${wanted}`, `<tr><td>no<td>${other}`),
        '',
        { lang },
      );
      for (const query of queries) expect(await $.find(query), query).to.equal('hit');
    });
  }

  for (const [query, expected] of Object.entries({
    '-york': 'Érable C++ Birch',
    'leeds -town:york': 'Érable C++',
    '-"birch house" -leeds': 'Straße',
    'town != leeds': 'Straße Birch Leeds',
    'size != 1 GB york': 'Straße',
    'bath OR erable': 'Érable Birch',
    'size > 1 GB OR town:bath': 'Straße C++ Birch',
    'leeds room OR hall': 'Érable Leeds',
    'bath OR': 'Birch',
    'size >= 2': 'C++',
  })) {
    it(`${query} finds ${expected}`, async () => {
      expect(await (await searchable()).find(query)).to.equal(expected);
    });
  }

  it('finds a group’s rows by its heading', async () => {
    const heading = (text) => `<tr><th colspan="2">${text}`;
    const $ = await searchable(
      table('Tree|N', heading('Conifers'), 'Fir|1', 'Yew|2', heading('Others'), 'Ash|3'),
    );
    expect(await $.find('conifers')).to.equal('Conifers Fir Yew');
  });

  it('is highlighted with the signs that it left out', async function () {
    if (!CSS.highlights) this.skip();
    const $ = await searchable(
      table('A|B|C', 'No 65,535 now|Free Wi-Fi|9 March 2020', 'x|y|1 May 2021'),
    );
    await $.find('65535 wifi 2020-03-09');
    expect(highlighted()).to.eql(['65,535', 'Wi-Fi', '9 March 2020']);
  });

  it('is highlighted in the first 300 rows alone', async function () {
    if (!CSS.highlights) this.skip();
    await (await searchable(numbered(700))).find('oak');
    expect(highlighted()).to.have.length(300);
  });

  it('is cut off at 1,000 characters, and a repeat costs no clause', async () => {
    const $ = await searchable();
    expect([await $.find(`${'bath '.repeat(200)}york`), $.element.query.length]).to.eql([
      'Birch',
      1000,
    ]);
    const vocabulary = { columnNamed() {}, hasWords: () => false };
    expect(parseQuery(`${'a '.repeat(500)}b`, vocabulary)).to.have.length(1);
  });
});

describe('a filter lists', () => {
  const tick = (state) => `<input type="checkbox" aria-label="Done" ${state}>`;
  for (const [name, cells, expected] of [
    ['tags', ['new, sale', 'Sale', 'new'], 'All,new (2),sale (2)'],
    [
      'badges',
      ['<b class="t">on sale</b><b class="t">new</b>', '<b class="t">new</b>'],
      'All,new (2),on sale (1)',
    ],
    [
      'days in the week’s order, though none comes twice',
      ['Wednesday, Monday', 'Tuesday and Thursday', 'Fri/Sat'],
      'All,Monday (1),Tuesday (1),Wednesday (1),Thursday (1),Fri (1),Sat (1)',
    ],
    [
      'a span of days under each day in it',
      ['Mon–Fri', 'Wednesday', 'Saturday'],
      'All,Mon–Fri (1),Wednesday (2),Saturday (1)',
    ],
    ['sizes', ['S, M, L', 'M, L, XL'], 'All,S (1),M (2),L (2),XL (1)'],
    [
      'tags with no spaces',
      ['red,active', 'blue,active', 'red'],
      'All,active (2),blue (1),red (2)',
    ],
    [
      'values on separate lines',
      ['Art<br>Music', '<p>Chess</p><p>Art</p>', 'Judo<br>(juniors)'],
      'All,Art (2),Chess (1),Judo (juniors) (1),Music (1)',
    ],
    [
      'a name with a comma whole, among lists',
      [
        'Parks, Roads and Lighting',
        'Audit, Finance',
        'Finance',
        'Audit, Parks, Roads and Lighting',
      ],
      'All,Audit (2),Finance (2),Parks, Roads and Lighting (2)',
    ],
    [
      'a list that ends in "and"',
      ['Art, Judo and Chess', 'Art, Judo, and Golf', 'Judo', 'Health and Safety'],
      'All,Art (2),Chess (1),Golf (1),Health and Safety (1),Judo (3)',
    ],
    ['amounts whole', ['1,200', '200', '1'], 'All,1 (1),200 (1),1,200 (1)'],
    [
      'dates whole',
      ['May 5, 2024', '2024', 'May 6, 2024'],
      'All,2024 (1),May 5, 2024 (1),May 6, 2024 (1)',
    ],
    ['fractions whole', ['1/2', '1', '2'], 'All,1/2 (1),1 (1),2 (1)'],
    ['stars apart', ['***', '*****', '****', '***'], 'All,*** (2),**** (1),***** (1)'],
    ['starred names apart', ['Inn ***', 'Inn *****'], 'All,Inn *** (1),Inn ***** (1)'],
    ['names whole', ['Smith, Jo', 'Smith, Al'], 'All,Smith, Al (1),Smith, Jo (1)'],
    [
      'values without marks or case',
      ['Leeds<sup><a href="#n">1</a></sup>', 'LEEDS', 'Leeds[2]', 'Leeds*', 'Leeds<sup>a</sup>'],
      'All,Leeds (5)',
    ],
    ['ticks', [tick('checked'), tick(''), tick('')], 'All,Not ticked (2),Ticked (1)'],
  ]) {
    it(name, async () => {
      const $ = await searchable(
        table('N|Tags', ...cells.map((cell, i) => `${i}|${cell}`)),
        'filters="Tags"',
      );
      expect(options($.part('filter'))).to.equal(expected);
    });
  }

  it('a tag that finds every row with it, and still takes a whole list', async () => {
    const $ = await searchable(table('N|Tags', 'a|new, sale', 'b|Sale', 'c|new'), 'filters="Tags"');
    await $.element.search('', { filters: { Tags: 'sale' } });
    expect($.shown()).to.equal('a b');
    await $.element.search('', { filters: { Tags: 'new, sale' } });
    expect($.shown()).to.equal('a');
  });

  it('no column of buttons', async () => {
    const rows = Array.from(
      { length: 8 },
      (_, i) => `${i}|<button>${i % 2 ? 'Lock' : 'Unlock'}</button>`,
    );
    expect((await searchable(table('N|Action', ...rows), 'filters')).parts('filter')).to.eql([]);
  });
});

describe('what a search hands over', () => {
  const keepAddress = (search = '') => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    history.replaceState(null, '', href + search);
  };

  it('has a menu of page sizes, whose choice is remembered', async () => {
    keepAddress();
    const $ = await searchable(numbered(6), 'page-sizes="2, 4, all" remember="url"');
    expect([options($.part('page-size')), $.shown()]).to.eql(['2,4,All', '1 2']);
    $.part('page-size').focus();
    await type('a');
    await until(() => $.shown() === '1 2 3 4 5 6');
    expect(decodeURIComponent(location.search)).to.match(/\.page-size=all$/);
    $.root.remove();
    await pause();
    expect(
      (await searchable(numbered(6), 'page-sizes="2, 4, all" remember="url"')).shown(),
    ).to.equal('1 2 3 4 5 6');
  });

  it('names a page size that is none', async () => {
    await searchable(numbered(6), 'page-sizes="2, lots"');
    expect(warnings.join()).to.contain('"lots"');
  });

  it('gives the matching rows of every page, in the order shown', async () => {
    const $ = await searchable(`<sortable-table>${numbered(7)}</sortable-table>`, 'page-size="2"');
    await $.find('ash');
    await $('sortable-table').sort('Row', 'descending');
    expect((await $.element.matchingRows()).map(({ cells }) => cells[0].textContent)).to.eql([
      '7',
      '5',
      '3',
      '1',
    ]);
  });

  it('starts from a link’s query', async () => {
    keepAddress('&search=birch+house');
    const $ = await searchable(PLACES, 'query-param="search"');
    expect([$.shown(), $.part('field').value]).to.eql(['Birch', 'birch house']);
  });

  it('clears the query and the filters with one button', async () => {
    const $ = await searchable(PLACES, 'filters="Town"');
    expect($.part('clear')).to.equal(undefined);
    await $.element.search('', { filters: { Town: 'York' } });
    await click($.part('clear'));
    expect([$.shown().split(' ').length, $.part('filter').value]).to.eql([5, '']);
  });
});

import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/input.js';
import { cancel, pause, record, warnings } from '../../support/page.js';
import { fc } from '../../support/property.js';
import { PLACES, searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';

describe('a query', () => {
  for (const [query, expected] of Object.entries({
    erable: 'Érable',
    STRASSE: 'Straße',
    ｙｏｒｋ: 'Straße Leeds',
    'leeds york': 'Leeds',
    '"leeds room"': 'Leeds',
    '"room leeds"': '',
    '"hall leeds"': '',
    '"birch ho': 'Birch',
    '(c++': '',
    '(old c++ #': 'C++',
    '.': 'Straße',
    '<': '',
    'town:leeds': 'Érable C++',
    'Town: york room': 'Leeds',
    'name:"birch h"': 'Birch',
    'town:': 'Érable Straße C++ Birch Leeds',
    'county:leeds': '',
    'size > 1 GB': 'Straße C++',
    'size>=1GB york': 'Straße Leeds',
    'size < 1 GB town:bath': 'Birch',
    'opened < March 2020': 'Straße Leeds',
    'opened > March 2020': 'C++',
    'opened = March 2020': 'Érable Birch',
    'opened ≤ 2019': 'Leeds',
    'size > huge': '',
  })) {
    it(`${query} finds ${expected || 'nothing'}`, async () => {
      expect(await (await searchable()).find(query)).to.equal(expected);
    });
  }

  it('follows the language’s own letters', async () => {
    const $ = await searchable(table('Şehir', 'Isparta', 'İzmir', 'Diyarbakır'), '', {
      lang: 'tr',
    });
    const found = [];
    for (const query of ['ısp', 'İZ', 'izmir', 'bakir', 'ız', 'sehir:isp'])
      found.push(await $.find(query));
    expect(found).to.eql(['Isparta', 'İzmir', 'İzmir', 'Diyarbakır', '', 'Isparta']);
  });

  it('matches what is shown, or data-search', async () => {
    const $ = await searchable(
      table(
        'Name|Note',
        '<a href="/secret">Ash</a>|<select><option>open<option>shut</select>',
        '<tr><td>Birch<td data-search="betula">tree<i hidden>unseen</i>',
        'Cedar|<input value="typed">',
      ),
    );
    const found = [];
    for (const query of ['secret', 'shut', 'open', 'betula', 'tree', 'unseen', 'typed'])
      found.push(await $.find(query));
    expect(found).to.eql(['', '', 'Ash', 'Birch', '', '', 'Cedar']);
  });

  it('leaves out a column that opts out', async () => {
    expect(
      await (
        await searchable(PLACES.replace('<th>Town', '<th data-searchable="false">Town'))
      ).find('leeds'),
    ).to.equal('Leeds');
  });

  it('compares what is shown where cells sort by a hidden number', async () => {
    const $ = await searchable(
      table(
        'Name|Day',
        '<tr><td>Ash<td data-sort-value="5">1 May 2019',
        '<tr><td>Box<td data-sort-value="9">1 May 2021',
      ),
    );
    expect(await $.find('day > June 2020')).to.equal('Box');
  });

  it('is never an error', async () => {
    const $ = await searchable();
    const piece = fc.oneof(
      fc.constantFrom(...'size town " : < > = \\ [ ( * \u0301 1 GB'.split(' '), ' '),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece), (pieces) => $.element.search(pieces.join(''))),
    );
    expect([await $.find(''), warnings]).to.eql(['Érable Straße C++ Birch Leeds', []]);
  });
});

describe('the field', () => {
  it('searches at each key, counts, and offers to clear', async () => {
    const done = record('table-searched');
    const $ = await searchable();
    const served = $('tbody').textContent;
    await click($.part('field'));
    await type('york');
    expect([$.shown(), $.part('status').textContent.trim(), done.at(-1).count]).to.eql([
      'Straße Leeds',
      '2 of 5 rows',
      2,
    ]);
    await type('x');
    expect($.part('status').textContent.trim()).to.equal('No rows match.');
    await expect($.root).to.be.accessible();
    await click($.part('clear'));
    expect([
      $.part('field').value,
      $.part('field').matches(':focus'),
      $('tbody').innerText.includes('Bath'),
      $('tbody').textContent,
    ]).to.eql(['', true, true, served]);
  });

  it('searches a word that the keyboard still holds, but not half-typed pinyin or kana', async () => {
    const compose = ($, text) => {
      $.part('field').value = text;
      $.part('field').dispatchEvent(new InputEvent('input', { isComposing: true }));
      return $.shown();
    };
    const latin = await searchable();
    expect([compose(latin, 'bat'), compose(latin, 'batx')]).to.eql(['Birch', '']);
    const $ = await searchable(table('市', '北京', '東京', '서울'));
    expect(['bei', 'とう', '서', '서우', '北'].map((text) => compose($, text))).to.eql([
      '北京 東京 서울',
      '北京 東京 서울',
      '서울',
      '北京 東京 서울',
      '北京',
    ]);
    $.part('field').value = 'bei';
    $.part('field').dispatchEvent(new CompositionEvent('compositionend'));
    expect($.shown()).to.equal('');
  });

  it('is no part of a form around it', async () => {
    const submitted = cancel('submit');
    const $ = await searchable(
      table('Name|Pick', 'Ash|<input name="a" value="1">', 'Box|<input name="b" value="2">'),
      'filters="Name"',
      { wrap: (inner) => `<form>${inner}<button>Send</button></form>` },
    );
    await click($.part('field'));
    await type('ash');
    await press('Enter');
    expect([$.shown(), submitted.length, `${new URLSearchParams(new FormData($('form')))}`]).to.eql(
      ['Ash', 0, 'a=1&b=2'],
    );
  });

  it('leaves the rows alone when table-search is cancelled', async () => {
    const asked = cancel('table-search');
    const $ = await searchable();
    await click($.part('field'));
    await type('bath');
    expect([asked.at(-1).query, $.part('field').value, $.all('[data-ue-out]').length]).to.eql([
      'bath',
      'bath',
      0,
    ]);
  });

  it('has its matches highlighted, with no new node', async function () {
    if (!CSS.highlights) this.skip();
    const $ = await searchable();
    await $.find('strasse "9"');
    const marked = [...CSS.highlights.get('searchable-table')].map(
      ({ startContainer, startOffset, endOffset }) =>
        startContainer.data.slice(startOffset, endOffset),
    );
    expect([marked, $.all('td *').length]).to.eql([['Straße', '9'], 0]);
    await $.find('');
    expect(CSS.highlights.has('searchable-table')).to.equal(false);
  });
});

describe('a filter', () => {
  const options = (select) => [...select.options].map(({ text }) => text).join();

  it('lists its column’s values in order, with counts that follow the search', async () => {
    const $ = await searchable(PLACES, 'filters="town, Size"');
    const [town, size] = $.parts('filter');
    expect([options(town), options(size)]).to.eql([
      'All,Bath (1),Leeds (2),York (2)',
      'All,90 KB (1),730 MB (1),1 GB (1),1.1 GB (1),2 GB (1)',
    ]);
    town.focus();
    await type('y');
    await pause(50);
    expect([await $.find('room'), options(town), town.value]).to.eql([
      'Leeds',
      'All,Bath (0),Leeds (0),York (1)',
      'York',
    ]);
  });

  it('is chosen for the columns with few values', async () => {
    const $ = await searchable(
      table('Name|Kind', 'a|oak', 'b|ash', 'c|oak', 'd|', 'e|ash', 'f|oak'),
      'filters',
    );
    expect($.parts('filter').map(options)).to.eql(['All,ash (2),oak (3),(blank) (1)']);
    await $.element.search('', { filters: { Kind: '' } });
    expect($.shown()).to.equal('d');
  });

  it('warns once of an unknown name', async () => {
    const $ = await searchable(PLACES, 'filters="County, Town"');
    await $.find('a');
    expect([$.parts('filter').length, warnings.length]).to.eql([1, 1]);
    expect(warnings[0]).to.contain('County').and.contain('Town');
  });
});

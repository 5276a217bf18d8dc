import { expect } from '@open-wc/testing';
import { itWithDevtools, whilePrinting } from '../../support/devtools.js';
import { click, press, type } from '../../support/input.js';
import { frame, pause, record, until, warnings } from '../../support/page.js';
import { isShown, numbered, PLACES, searchable } from '../../support/search.js';
import { row, table } from '../../support/tables.js';

const texts = (elements) => elements.map(({ textContent }) => textContent.trim());
async function fill(field, text) {
  await frame();
  await click(field);
  await type(text);
}
function setDate(field, value) {
  field.value = value;
  field.dispatchEvent(new Event('input'));
}
async function open(button) {
  await frame();
  await click(button);
  await frame();
}

describe('a range', () => {
  it('takes figures as its column writes them, hints at the ends, and leaves the field alone', async () => {
    const done = record('table-searched');
    const $ = await searchable(PLACES, 'ranges="Size"');
    expect([$.part('from').placeholder, $.part('to').placeholder]).to.eql(['90 KB', '2 GB']);
    await fill($.part('from'), '730 MB');
    await fill($.part('to'), '1.1gb');
    expect([$.shown(), $.part('field').value, done.at(-1).filters]).to.eql([
      'Érable Straße Leeds',
      '',
      { Size: { from: '730 MB', to: '1.1gb' } },
    ]);
    await expect($.root).to.be.accessible();
  });

  it('takes decimal commas, from a visitor or as a script’s number', async () => {
    const $ = await searchable(
      table('Was|Preis', 'a|1.500,50 €', 'b|1.500,40 €', 'c|20,00 €'),
      'ranges',
      { lang: 'de' },
    );
    await fill($.part('from'), '1.500,5');
    expect($.shown()).to.equal('a');
    await $.element.search('', { filters: { Preis: { to: 1500.4 } } });
    expect([$.shown(), $.part('from').value, $.part('to').value]).to.eql(['b c', '', '1500,4']);
  });

  it('has date fields for dates, and includes the last day to its end', async () => {
    const $ = await searchable(
      PLACES.replace('31 March 2020', '31 March 2020 17:30'),
      'ranges="Opened"',
    );
    expect($.part('from')).to.include({ type: 'date', min: '2019-05-05', max: '2020-04-01' });
    setDate($.part('from'), '2020-03-09');
    setDate($.part('to'), '0002-03-31');
    expect([$.shown(), $.part('error')]).to.eql(['Érable C++ Birch', undefined]);
    setDate($.part('to'), '2020-03-31');
    expect($.shown()).to.equal('Érable Birch');
    await $.element.search('', { filters: { Opened: { from: '2019', to: 'February 2020' } } });
    expect([$.shown(), $.part('from').value, $.part('to').value]).to.eql([
      'Straße Leeds',
      '2019-01-01',
      '2020-02-29',
    ]);
  });

  for (const [from, to, problem, shown] of [
    ['lots', '1 GB', 'Can’t read “lots”.', 'Érable Birch Leeds'],
    ['2 GB', '1 GB', 'From is above To.', 'Érable Straße C++ Birch Leeds'],
  ]) {
    it(`says ${problem} and does not empty the table`, async () => {
      const $ = await searchable(PLACES, 'ranges="Size"');
      await fill($.part('from'), from);
      await fill($.part('to'), to);
      expect([$.part('error').textContent, $.part('from').ariaInvalid, $.shown()]).to.eql([
        problem,
        'true',
        shown,
      ]);
    });
  }

  it('is picked for amounts and dates, and refused for text', async () => {
    const html = table(
      'No|Name|ID|Cost|Day',
      '1|a|407|£5|1 May 2020',
      '2|b|311|£7|2 May 2020',
      '3|c|952|£4|3 May 2020',
    );
    expect((await searchable(html, 'ranges')).parts('from').map(({ type }) => type)).to.eql([
      'text',
      'date',
    ]);
    expect((await searchable(html, 'ranges="Name"')).parts('from')).to.eql([]);
    expect(warnings.join()).to.contain('column of text');
  });

  for (const [query, expected] of Object.entries({
    'size:700MB..1GB': 'Érable Leeds',
    'size: 1 GB..2 GB york': 'Straße Leeds',
    'size:..1GB': 'Érable Birch Leeds',
    'size:1.1GB.. leeds': 'C++',
    '-size:700MB..1GB': 'Straße C++ Birch',
    'opened:2019..February 2020': 'Straße Leeds',
    'name:a..b': '',
  })) {
    it(`typed as ${query} finds ${expected || 'nothing'}`, async () =>
      expect(await (await searchable()).find(query)).to.equal(expected));
  }
});

describe('a help mark in a header', () => {
  it('is no part of its column’s name', async () => {
    const $ = await searchable(
      PLACES.replace('<th>Size', '<th>Size <span title="On disk">ⓘ</span>'),
      'ranges="Size"',
    );
    expect([$.parts('label')[1].textContent, warnings]).to.eql(['Size', []]);
  });
});

describe('a word after a figure', () => {
  it('is looked for, unless it is the figure’s unit', async () => {
    const $ = await searchable(
      table('Name|Kind|Weight (kg)', 'Ash|art|30', 'Box|sport|40', 'Elm|art|10'),
    );
    const found = [];
    for (const query of ['weight > 20 art', 'weight:5..35 a', 'weight > 35 kg'])
      found.push(await $.find(query));
    expect(found).to.eql(['Ash', 'Ash Elm', 'Box']);
  });
});

describe('a bare number', () => {
  for (const [cells, query, expected] of [
    ['£5.50,£6,£29.99,£12 per hour,£7–£9', 'x < 10', 'a b e'],
    ['£5.50,50p,£29.99,£12 per hour,£7–£9', 'x > 10', 'c d'],
    ['30 mins,45 mins,1 hour,2 hours,3 hours,4 hours', 'x < 60', 'a b'],
    ['30 mins,45 mins,1 hour,2 hours,3 hours,4 hours', 'x > 2', 'e f'],
  ]) {
    it(`in ${query} finds ${expected} among ${cells}`, async () => {
      const $ = await searchable(
        table('Name|X', ...cells.split(',').map((cell, y) => `${'abcdef'[y]}|${cell}`)),
      );
      expect(await $.find(query)).to.equal(expected);
    });
  }
});

describe('a list of values', () => {
  it('is ticked by key, counts, and gives the focus back', async () => {
    const $ = await searchable(PLACES, 'multiple="Town"');
    $.part('filter').focus();
    await press('Enter');
    expect(texts($.parts('choice'))).to.eql(['Bath (1)', 'Leeds (2)', 'York (2)']);
    for (const key of ['Tab', 'Space', 'Tab', 'Tab', 'Space']) await press(key);
    expect([$.shown(), $.part('filter').textContent]).to.eql(['Straße Birch Leeds', '2 chosen']);
    await expect($.root).to.be.accessible();
    await press('Escape');
    await until(() => $.part('filter').ariaExpanded === 'false');
    expect([isShown($.part('list')), $.part('filter').matches(':focus')]).to.eql([false, true]);
  });

  it('is ticked by a click on a name, inside a box that takes the focus', async () => {
    const $ = await searchable(PLACES, 'multiple="Town"', {
      wrap: (inner) => `<main tabindex="-1">${inner}</main>`,
    });
    await open($.part('filter'));
    for (const at of [0, 2]) await click($.parts('choice')[at].querySelector('span'));
    expect([$.shown(), isShown($.part('list'))]).to.eql(['Straße Birch Leeds', true]);
  });

  it('shows each choice as a button that takes it off', async () => {
    const $ = await searchable(PLACES, 'multiple="Town" ranges="Size"');
    await $.element.search('', { filters: { Town: ['bath', 'York'], Size: { to: '1 GB' } } });
    expect(texts($.parts('chip'))).to.eql(['Town: bath×', 'Town: York×', 'Size: ≤ 1 GB×']);
    await click($.part('chip'));
    expect([$.shown(), $.part('chip').matches(':focus')]).to.eql(['Leeds', true]);
  });

  it('is narrowed by typing when it is long, and is not cut off by a box that scrolls', async () => {
    const $ = await searchable(numbered(40), 'multiple="Row" page-size="2"', {
      wrap: (inner) => `<div style="height:90px;overflow:auto">${inner}</div>`,
    });
    await open($.part('filter'));
    await fill($.part('find'), '4');
    expect(texts($.parts('choice'))).to.eql(['4 (1)', '14 (1)', '24 (1)', '34 (1)', '40 (1)']);
    await click($.parts('choice').at(-1));
    expect($.shown()).to.equal('40');
  });

  it('works from script where the filter is a menu, or there is none', async () => {
    const $ = await searchable(PLACES, 'filters="Town"');
    await $.element.search('', { filters: { Town: ['Bath', 'Leeds'], Size: [], Name: null } });
    expect([$.shown(), $.part('filter').selectedOptions[0].text]).to.eql([
      'Érable C++ Birch',
      '2 chosen',
    ]);
  });
});

describe('rowFilter', () => {
  it('adds to the search, counts with it, and is asked again when it is set again', async () => {
    const $ = await searchable(numbered(9), 'filters="Kind"');
    let least = 4;
    const test = ({ cells }) => +cells[0].textContent >= least;
    $.element.rowFilter = test;
    expect([await $.find('oak'), $.part('filter').options[2].text]).to.eql(['4 6 8', 'oak (3)']);
    least = 7;
    $.element.rowFilter = test;
    await pause();
    expect([$.shown(), $.part('status').textContent]).to.eql(['8', '1 of 9 rows']);
  });

  it('hides nothing when it throws, and is named once', async () => {
    const $ = await searchable(numbered(3));
    $.element.rowFilter = () => missing; // eslint-disable-line no-undef
    await pause();
    expect([$.shown(), warnings.length]).to.eql(['1 2 3', 1]);
  });
});

describe('a filter on a column of selects', () => {
  const status = '<select aria-label="Status"><option>Open<option>Done</select>';
  const TASKS = table('Task|Status', ...Array.from({ length: 9 }, (_, i) => `t${i + 1}|${status}`));
  async function tasks() {
    const $ = await searchable(TASKS, 'filters="Status" page-size="3"', {
      wrap: (inner) => `<form>${inner}</form>`,
    });
    await $.element.search('', { filters: { Status: 'Open' } });
    return $;
  }

  it('follows the visitor’s changes, so that Next skips no row', async () => {
    const $ = await tasks();
    for (const select of $.all('select').slice(0, 2)) {
      select.focus();
      await type('d');
      await pause(20);
    }
    expect([$.shown(), texts([...$.part('filter').options])]).to.eql([
      't1 t2 t3 t4 t5',
      ['All', 'Done (2)', 'Open (7)'],
    ]);
    await click($.part('next'));
    expect($.shown()).to.equal('t6 t7 t8');
    $('form').reset();
    await until(() => $.part('status').textContent === '9 of 9 rows');
  });

  it('skips none when a script has set them without a word', async () => {
    const $ = await tasks();
    for (const select of $.all('select').slice(0, 3)) select.value = 'Done';
    await click($.part('next'));
    expect($.shown()).to.equal('t4 t5 t6');
  });
});

describe('the bar', () => {
  itWithDevtools('prints what is chosen, and nothing to press', async () => {
    const $ = await searchable(PLACES, 'filters="Town" ranges="Size" column-chooser download');
    await $.element.search('', { filters: { Town: 'York', Size: { to: '2 GB' } } });
    await whilePrinting(async () => {
      await frame();
      const parts = ['status', 'chip', 'filter', 'from', 'columns', 'download', 'clear'];
      expect(parts.filter((part) => $.parts(part).every(isShown))).to.eql(['status', 'chip']);
    });
  });

  it('does not move when a big table’s values arrive', async () => {
    const html = table(
      'Row|Kind',
      ...Array.from({ length: 1200 }, (_, i) => `${i}|A rather long name of a kind ${i % 3}`),
    );
    const $ = await searchable(html, 'filters="Kind" page-size="3"');
    await frame();
    const place = () =>
      [$.part('filter'), $('table')].map((each) => each.getBoundingClientRect().toJSON());
    const before = place();
    await until(() => $.part('filter').options.length === 4);
    await click($.part('field'));
    expect(place()).to.eql(before);
  });

  it('folds behind one button on a narrow screen, which counts the filters', async () => {
    const $ = await searchable(PLACES, 'filters="Town" ranges="Size" download page-sizes="2, 4"', {
      wrap: (inner) => `<div style="width:320px">${inner}</div>`,
    });
    await frame();
    const shown = () =>
      ['field', 'more', 'filter', 'from', 'page-size', 'download'].filter((part) =>
        isShown($.part(part)),
      );
    expect([shown(), $.part('bar').offsetHeight < 110]).to.eql([['field', 'more'], true]);
    await $.element.search('', { filters: { Town: 'York' } });
    expect([$.part('more').textContent, isShown($.part('chip'))]).to.eql(['Filters 1', true]);
    await click($.part('more'));
    expect([shown().length, $.part('more').ariaExpanded]).to.eql([6, 'true']);
  });
});

describe('table-searched', () => {
  it('fires when new rows change the matches, and not for a sort', async () => {
    const $ = await searchable(`<sortable-table>${numbered(4)}</sortable-table>`);
    await $.find('oak');
    const done = record('table-searched');
    await $('sortable-table').sort('Row', 'descending');
    $('tbody').insertAdjacentHTML('beforeend', row('5|oak'));
    await pause();
    expect(done.map(({ count, total }) => [count, total])).to.eql([[3, 5]]);
  });
});

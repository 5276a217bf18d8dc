import { expect } from '@open-wc/testing';
import { plainFigure } from '../../../src/elements/searchable-table/interaction/server/plain-ends.ts';
import { click, press, type } from '../../support/input.js';
import {
  afterTest,
  cancel,
  openFrame,
  pause,
  record,
  until,
  warnings,
} from '../../support/page.js';
import { fc, forAll } from '../../support/property.js';
import { numbered, partsIn, searchable } from '../../support/search.js';

const viewIn = (address) =>
  decodeURIComponent(new URL(address).search.replace(/^\?options=[^&]*&?/, ''));

/** The server's page for some attributes and a link. */
async function served(options = '', link = '') {
  const { contentDocument: doc, contentWindow: view } = await openFrame(
    `/rows?${new URLSearchParams({ options })}&${link}`,
    { width: 780 },
  );
  const requests = [];
  const { open } = view.XMLHttpRequest.prototype;
  view.XMLHttpRequest.prototype.open = function (method, url) {
    requests.push(viewIn(url));
    open.call(this, method, url);
  };
  const $ = (selector) => doc.querySelector(selector);
  const part = (name) => partsIn(doc, name)[0];
  const column = (x) => [...$('tbody').rows].map(({ cells }) => cells[x].textContent.trim()).join();
  const settled = async () => {
    await pause(20);
    await until(() => !$('table').ariaBusy);
  };
  await until(() => part('field'));
  return Object.assign($, {
    doc,
    view,
    requests,
    part,
    column,
    settled,
    /** The requests that have been answered, also those from before the page had loaded. */
    finished: () =>
      view.performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => (name.includes('/rows') ? viewIn(name) : [])),
    element: $('searchable-table'),
    text: (name) => part(name)?.textContent,
    heard: () => part('bar').parentNode.querySelector('[role=status][aria-live]'),
  });
}

describe('a table with remote', () => {
  it('shows the server’s counts, pages and choices, and asks for nothing', async () => {
    const $ = await served('filters="Ward"');
    await pause(100);
    expect([$.text('status'), $.text('range'), $.text('filter'), $.finished()]).to.eql([
      '60 rows',
      '1 to 5 of 60',
      'AllAbbeyCastle',
      [],
    ]);
  });

  it('sends one request for a typed word, keeps the focus, and announces the count once', async () => {
    const $ = await served('remember="url"');
    const [said, results] = [[], []];
    new MutationObserver(() => $.heard().textContent && said.push($.heard().textContent)).observe(
      $.heard(),
      { childList: true },
    );
    $.doc.addEventListener('table-searched', ({ count, total }) => results.push([count, total]));
    await click($.part('field'));
    await type('oak 1');
    expect([$('table').ariaBusy, $.column(0)]).to.eql(['true', 'Oak 1,Ash 2,Ash 3,Oak 4,Ash 5']);
    await $.settled();
    await pause(900);
    expect([$.requests, said, results]).to.eql([['g.search=oak+1'], ['5 of 60 rows'], [[5, 60]]]);
    expect([$.column(0), $('tfoot').rows[0].cells[2].textContent]).to.eql([
      'Oak 1,Oak 10,Oak 13,Oak 16,Oak 19',
      '83',
    ]);
    expect([
      $.part('field').matches(':focus'),
      $.view.location.search.endsWith('g.search=oak+1'),
    ]).to.eql([true, true]);
  });

  it('turns pages, with row numbers that count on and links that stay on this page', async () => {
    const $ = await served();
    const pages = [];
    $.doc.addEventListener('table-page', ({ page }) => pages.push(page));
    await click($.part('next'));
    await $.settled();
    expect([$.column(4), $.text('range'), pages]).to.eql(['6,7,8,9,10', '6 to 10 of 60', [2]]);
    expect([$.part('next').matches(':focus'), $('tbody a').getAttribute('href')]).to.eql([
      true,
      '#notes',
    ]);
  });

  it('leaves the order to the server, from the first page, and follows it with the arrows', async () => {
    const $ = await served('remember="url"', 'g.page=3');
    const sorted = [];
    $.doc.addEventListener('table-sorted', ({ direction }) => sorted.push(direction));
    await click($('th'));
    await $.settled();
    expect([$.requests, $.column(0), $('th').ariaSort, sorted]).to.eql([
      ['g.sort=Name'],
      'Ash 11,Ash 12,Ash 14,Ash 15,Ash 17',
      'ascending',
      ['ascending'],
    ]);
    expect($.view.location.search)
      .to.match(/&g.sort=Name$/)
      .and.not.to.contain('g.page');
  });

  it('keeps the search through the server’s own link for sorting', async () => {
    const $ = await served();
    await $.element.search('oak');
    await click($('th a'));
    await $.settled();
    expect([$.requests.at(-1), $.column(2)]).to.eql(['g.search=oak&g.sort=Amount', '1,4,7,10,13']);
  });

  for (const remember of ['', 'remember="url"']) {
    it(`does not ask again for the view that it was served for, with "${remember}"`, async () => {
      const $ = await served(
        `filters="Ward" ranges="Amount" ${remember}`,
        'g.search=ash&g.Ward=Abbey&g.Amount=5..&g.sort=Name&g.page=2',
      );
      await pause(150);
      expect([
        $.finished(),
        $.part('field').value,
        $.part('filter').value,
        $.part('from').value,
      ]).to.eql([[], 'ash', 'Abbey', '5']);
      expect([$('th').ariaSort, $.text('current'), $.column(0)]).to.eql([
        'ascending',
        '2',
        'Ash 18,Ash 2,Ash 20,Ash 21,Ash 23',
      ]);
    });
  }

  it('goes to the last page for a link past it', async () => {
    const $ = await served('', 'g.page=99');
    await until(() => $.text('range') === '56 to 60 of 60' && $.column(0).startsWith('Ash 56'));
  });

  it('sends filters, ranges and a chosen size, and keeps hidden columns to itself', async () => {
    const $ = await served(
      'multiple="Ward" ranges="Amount" page-sizes="5,10" column-chooser',
      'g.page-size=10',
    );
    await click($.part('columns'));
    await until(() => $.part('choice'));
    // The list is put in its place in the next frame.
    await pause(150);
    await click($.part('choice'));
    await until(() => $('tbody td').offsetWidth === 0);
    await press('Escape');
    await $.element.search('', { filters: { Ward: ['Castle'], Amount: { from: 30 } } });
    expect([$.requests, $.text('status')]).to.eql([
      ['g.Ward=Castle&g.Amount=30..&g.page-size=10'],
      '6 of 60 rows',
    ]);
    expect([$('tbody td').offsetWidth, $.part('to').placeholder]).to.eql([0, '']);
  });

  it('names a range that runs backwards, though no rows are left to tell by', async () => {
    const $ = await served('ranges="Amount"');
    await $.element.search('', { filters: { Amount: { from: 50, to: 10 } } });
    expect([$.column(0), $.text('error')]).to.eql(['', 'From is above To.']);
  });

  for (const [link, request] of Object.entries({
    'g.ward=Castle': 'g.Ward=Castle',
    'g.Amount=£1,000..': 'g.Amount=1000..',
    'g.page-size=50&g.page=2': 'g.page=2',
  })) {
    it(`asks again, in the contract’s words, for a link with ${link}`, async () => {
      const $ = await served('filters="Ward"', link);
      await until(() => $.finished()[0]);
      expect($.finished()).to.eql([request]);
    });
  }

  it('marks matches after a view that had none', async () => {
    const $ = await served('', 'g.search=zzz');
    await $.element.search('yyy');
    await $.element.search('oak');
    expect($.view.CSS.highlights.get('searchable-table').size).to.equal(5);
  });

  it('unticks "select all" for new rows', async () => {
    const $ = await served();
    $('th:nth-child(4)').insertAdjacentHTML('beforeend', '<input type="checkbox">');
    await click($('th input'));
    await $.element.showPage(2);
    expect($('th input').checked).to.equal(false);
  });

  it('never shows a late answer', async () => {
    const $ = await served();
    const first = $.element.search('slow oak');
    await pause(100);
    await $.element.search('ash');
    await first;
    await pause(800);
    expect([$.requests.length, $.text('status'), $.column(0)]).to.eql([
      2,
      '40 of 60 rows',
      'Ash 2,Ash 3,Ash 5,Ash 6,Ash 8',
    ]);
  });

  for (const query of ['signin', 'broken']) {
    it(`keeps the rows after "${query}", says so, and can ask again`, async () => {
      const $ = await served();
      const before = $.column(0);
      expect(await $.element.search(query)).to.equal(false);
      expect([$.column(0), $.text('error'), $.text('status')]).to.eql([
        before,
        'The rows could not be loaded.',
        '60 rows',
      ]);
      await click($.part('retry'));
      await $.settled();
      expect($.requests).to.have.length(2);
      await $.element.search('oak');
      expect([$.part('error'), $.text('status')]).to.eql([undefined, '20 of 60 rows']);
    });
  }

  it('asks before it replaces a ticked row, and after a no is as it was', async () => {
    const $ = await served();
    const answers = [false, false, true];
    $.view.confirm = () => answers.shift();
    await click($('tbody input'));
    expect(await $.element.search('ash')).to.equal(false);
    await click($('th'));
    await $.settled();
    expect([$.requests, $.part('field').value, $('th').ariaSort, $('tbody input').checked]).to.eql([
      [],
      '',
      null,
      true,
    ]);
    $('tbody input').focus();
    await $.element.showPage(2);
    expect([$.requests, answers, $.doc.activeElement]).to.eql([['g.page=2'], [], $('tbody input')]);
  });

  it('shows no count that the server has not given, and still turns pages', async () => {
    const $ = await served('', 'uncounted');
    await $.element.showPage(2);
    expect([
      $.text('status'),
      $.part('range'),
      $.text('current'),
      $.part('next').ariaDisabled,
    ]).to.eql(['', undefined, '2', null]);
  });

  it('leaves out what would take one page for the whole, and says why', async () => {
    const rows = numbered(5).replace('<table', '<table id="g" data-count="60" data-total="60"');
    const $ = await searchable(
      rows,
      'remote="/rows" page-size="5" download live-totals filters="Kind"',
    );
    expect([$.part('download'), $.part('filter')]).to.eql([undefined, undefined]);
    expect(
      warnings.map((warning) => /download|live-totals|data-values/.exec(warning)[0]),
    ).to.have.members(['download', 'live-totals', 'data-values']);
  });

  it('gets no search without an id', async () => {
    const $ = await searchable(numbered(5), 'remote');
    expect([$.part('field'), warnings[0].includes('id')]).to.eql([undefined, true]);
  });
});

describe('a table with loadRows', () => {
  async function drawn(delayOf = () => 0) {
    const $ = await searchable(`<sortable-table>${numbered(3)}</sortable-table>`, 'page-size="2"');
    const calls = [];
    $.element.loadRows = async (request, signal) => {
      calls.push({ ...request, signal });
      await pause(delayOf(request));
      if (request.query === 'broken') throw new Error('No database');
      $('tbody').innerHTML = `<tr><td>z${request.query}<td>a<tr><td>p${request.page}<td>b`;
      return { count: request.query ? 7 : 90, total: '90' };
    };
    await until(() => $.part('status').textContent === '90 rows');
    return Object.assign($, { calls });
  }

  it('is asked for the first view and each later one, and its rows stay as it drew them', async () => {
    const $ = await drawn();
    await $.element.search('oak');
    await $('sortable-table').sort('Row');
    await $.element.showPage(3);
    const { query, order, page, pageSize } = $.calls.at(-1);
    expect([$.calls.length, query, page, pageSize]).to.eql([4, 'oak', 3, 2]);
    expect(order).to.eql([{ column: 0, direction: 'ascending', header: $('th') }]);
    expect([$.shown(), $.part('range').textContent]).to.eql(['zoak p3', '5 to 6 of 7']);
  });

  it('is cancelled by a newer request, and asked again if it draws all the same', async () => {
    const $ = await drawn(({ query }) => (query === 'slow' ? 200 : 0));
    $.element.search('slow');
    await pause(50);
    await $.element.search('oak');
    await pause(300);
    expect([$.calls[1].signal.aborted, $.calls[2].signal.aborted, $.shown()]).to.eql([
      true,
      false,
      'zoak p1',
    ]);
  });

  it('is cancelled if the visitor ticks a row meanwhile, and wants to keep that', async () => {
    const $ = await drawn(({ query }) => (query ? 600 : 0));
    const { confirm } = window;
    window.confirm = () => false;
    afterTest(() => (window.confirm = confirm));
    $('td').innerHTML = '<input type="checkbox">';
    const searching = $.element.search('oak');
    await pause(20);
    await click($('td input'));
    expect([await searching, $.calls[1].signal.aborted, $.element.query]).to.eql([false, true, '']);
  });

  it('may fail', async () => {
    const $ = await drawn();
    const results = record('table-searched');
    await $.element.search('broken');
    expect([$.shown(), !!$.part('retry'), results.length]).to.eql(['z p1', true, 0]);
    expect(warnings[0]).to.contain('No database');
  });
});

describe('a range’s end, as a server gets it', () => {
  it('is a plain figure, however the page’s language writes it', () => {
    const language = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN');
    forAll(language, fc.integer({ min: -1e9, max: 1e9 }), (tag, cents) => {
      const text = (cents / 100).toLocaleString(tag, { minimumFractionDigits: 2 });
      expect(Number(plainFigure(`${text} €`, tag))).to.equal(cents / 100);
    });
  });

  it('is left as it is if it is a date or has a unit', () => {
    const ends = ['2024-03-01', '2 GB', '1.3.2024', '1500.5'];
    expect(ends.map((end) => plainFigure(end, 'de'))).to.eql(ends);
  });
});

describe('a search that a handler has cancelled', () => {
  it('shows no count', async () => {
    cancel('table-search');
    const $ = await searchable(numbered(25), 'filters="Kind"');
    await $.find('oak');
    expect([$.part('status').textContent, $.part('filter').textContent]).to.eql(['', 'Allashoak']);
  });
});

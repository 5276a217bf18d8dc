import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/input.js';
import { afterTest, frame, until, warnings } from '../../support/page.js';
import { numbered, PLACES, searchable } from '../../support/search.js';
import { table } from '../../support/tables.js';
import { digest } from '../../../src/toolkit/digest.ts';

const withId = (html) =>
  `<sortable-table>${html.replace('<table', '<table id="t"')}</sortable-table>`;
const ALL = 'Érable Straße C++ Birch Leeds';

function goTo(search) {
  const { href } = location;
  afterTest(() => history.replaceState(null, '', href));
  history.replaceState(null, '', `${location.search}&${search}`);
}
const ownPart = () => location.search.split('&').slice(1).join('&');

describe('a link', () => {
  for (const [search, shown, warningCount = 0] of [
    ['t.search=york', 'Straße Leeds'],
    ['t.town=leeds&t.Town=Bath&t.sort=-Size', 'C++ Érable Birch'],
    ['t.Size=700+MB..1+GB', 'Érable Leeds'],
    ['t.Opened=2019', 'Leeds'],
    ['t.Opened=2020-03-01..&t.sort=Town,-Opened', 'Birch C++ Érable'],
    ['t.County=Kent', ALL, 1],
    ['t.Town=Paris&t.Town=Bath', 'Birch', 1],
    ['t.Town=Paris', '', 1],
    ['t.Town=&t.Size=..', ALL],
    ['t_Town=York&t_sort=-Opened&t_id=7', 'Straße Leeds'],
    ['t.Size=big..huge', '', 1],
    ['t.page=x&t.sort=Age', ALL, 2],
    ['t.Town=<img src=x onerror=alert(1)>', '', 1],
  ]) {
    it(`with ${search} shows ${shown}`, async () => {
      goTo(search);
      const $ = await searchable(withId(PLACES), 'remember="url" multiple="Town" ranges="Size"');
      expect([$.shown(), warnings.length, $('img')]).to.eql([shown, warningCount, null]);
    });
  }

  it('is written so that people can read it, and opens as it was', async () => {
    goTo('own=a%20b');
    const attributes = 'remember="url" multiple="Town" page-size="1"';
    const first = await searchable(withId(PLACES), attributes);
    await first('sortable-table').sort('Size', 'descending');
    await first.element.search('e a', {
      filters: { Town: ['Leeds', 'York'], Size: { from: '1 MB' } },
    });
    await first.element.showPage(2);
    expect(ownPart()).to.equal(
      'own=a%20b&t.sort=-Size&t.search=e+a&t.Town=Leeds&t.Town=York&t.Size=1+MB..&t.page=2',
    );
    const shown = first.shown();
    first.root.remove();
    expect((await searchable(withId(PLACES), attributes)).shown()).to.equal(shown);
  });

  it('says that no rows match a value that none has', async () => {
    goTo('t.Town=Paris');
    const $ = await searchable(withId(PLACES), 'remember="url"');
    expect($.part('status').textContent).to.equal('No rows match.');
  });

  it('takes over the names that PHP has changed, and leaves the page’s own', async () => {
    goTo('t_id=7&t_Town=York');
    const $ = await searchable(withId(PLACES), 'remember="url"');
    await $.element.search('', { filters: { Town: 'Bath' } });
    expect(ownPart()).to.equal('t_id=7&t.Town=Bath');
  });

  for (const [range, shown] of [
    [{ from: '250 kr.' }, 'b c'],
    [{ to: '250 kr.' }, 'a b'],
    [{ from: '250 kr.', to: '400 kr.' }, 'b'],
  ]) {
    it(`with the range ${JSON.stringify(range)} survives a mail that cuts off its last signs`, async () => {
      goTo('x');
      const html = withId(table('Vare|Pris', 'a|95 kr.', 'b|250 kr.', 'c|1.200 kr.'));
      const open = () => searchable(html, 'remember="url" ranges="Pris"', { lang: 'da' });
      const first = await open();
      await first('sortable-table').sort('Vare');
      await first.element.search('', { filters: { Pris: range } });
      first.root.remove();
      history.replaceState(null, '', location.href.replace(/[.,:]+$/, ''));
      expect([(await open()).shown(), warnings]).to.eql([shown, []]);
    });
  }

  it('is written once for a typed word, and at once when the focus moves on', async () => {
    goTo('x');
    const $ = await searchable(withId(PLACES), 'remember="url"');
    const written = [];
    history.replaceState = (...values) => {
      History.prototype.replaceState.apply(history, values);
      written.push(ownPart());
    };
    afterTest(() => delete history.replaceState);
    await frame();
    await click($.part('field'));
    await type('york');
    await until(() => written.length > 0);
    expect(written).to.eql(['x&t.search=york']);
    await press('Backspace');
    $.part('field').blur();
    expect(written.at(-1)).to.equal('x&t.search=yor');
  });

  it('tells a column called "page" from the page, and a value with dots from a range', async () => {
    goTo('x');
    const html = withId(table('page|Note', 'a|1..2', 'b|1', 'a|2'));
    const first = await searchable(html, 'remember="url"');
    await first.element.search('', { filters: { page: 'a', Note: '1..2' } });
    expect(ownPart()).to.equal('x&t.column-1=a&t.Note=1..2');
    first.root.remove();
    expect((await searchable(html, 'remember="url"')).shown()).to.equal('a');
  });
});

describe('what an earlier release stored', () => {
  // 1poklrn is the digest that those releases gave the headers Row and Kind.
  const ENTRIES = {
    'format 1, of 9db3d06': ['1.1poklrn.["1",[[1,"ash"]],2]', '17 15'],
    'format 2, of 1403947': ['2.1poklrn.["1",[[1,"ash"]],1,0]', '21 19 17 15 13 11 1'],
    'a damaged entry': ['1.1poklrn.["1"', '30 29'],
    'format 2 with no size': ['2.1poklrn.["1",[],1]', '30 29'],
    'an entry for other headers': ['1.abc.["1",[],1]', '30 29'],
  };
  const SORT_OF_38417C6 = '1.1poklrn.0d';
  const open = (store) =>
    searchable(
      withId(numbered(30)).replace('<sortable-table', `<sortable-table remember="${store}"`),
      `remember="${store}" filters="Kind" page-sizes="2, all"`,
    );

  for (const [name, [entry, shown]] of Object.entries(ENTRIES)) {
    it(`opens from a link: ${name}`, async () => {
      goTo(`${new URLSearchParams({ 'sort-t': SORT_OF_38417C6, 'search-t': entry })}`);
      expect((await open('url')).shown()).to.equal(shown);
    });

    it(`opens from storage: ${name}`, async () => {
      afterTest(() => sessionStorage.clear());
      sessionStorage[`ue-sort-t-${digest(location.pathname)}`] = SORT_OF_38417C6;
      sessionStorage[`ue-search-t-${digest(location.pathname)}`] = entry;
      expect((await open('session')).shown()).to.equal(shown);
    });
  }

  it('gives way to a readable link at the next change', async () => {
    goTo(`${new URLSearchParams({ 'search-t': ENTRIES['format 1, of 9db3d06'][0] })}`);
    await (await open('url')).element.showPage(1);
    expect(ownPart()).to.equal('t.search=1&t.Kind=ash');
  });
});

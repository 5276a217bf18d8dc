// The options on the include's line.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { nearestName } from '../../dist/esm/include/nearest-name.js';
import { KNOWN_NAMES, SETTINGS } from '../../dist/esm/include/settings.js';
import { firstCells, serve, visit } from './setup.mjs';

const server = await serve();
const table = (attributes = '') =>
  `<table ${attributes}><thead><tr><th>Tree<th>Height<tbody><tr><td>Oak<td>9 m<tr><td>Ash<td>4 m<tr><td>Elm<td>7 m</table>`;

test('the list of options has every attribute of every element', () => {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const elements = modules.flatMap(({ declarations }) => declarations);
  for (const { tagName, attributes } of elements.filter(({ tagName }) => tagName)) {
    const names = attributes
      .map(({ name }) => name)
      .filter((name) => !/^(?:targets|text|confirm)$/.test(name));
    assert.deepEqual([...SETTINGS[tagName]].sort(), names.sort(), tagName);
  }
});

test('a slip in a name is traced to it, and other software’s attributes are not', () => {
  const nearest = (name) => nearestName(name, KNOWN_NAMES);
  assert.deepEqual(['resetable', 'stickyheader', 'page_size', 'filter', 'scpoe'].map(nearest), [
    'resettable',
    'sticky-header',
    'page-size',
    'filters',
    'scope',
  ]);
  for (const name of [
    'cfasync',
    'turbo-track',
    'nscript',
    'cookieconsent',
    'category',
    'wp-strategy',
    'type',
    'id',
    'src',
    'domain',
    'hid',
    'rh',
    'minify',
  ])
    assert.equal(nearest(name), undefined, name);
});

for (const file of ['auto.js', 'lazy/auto.js']) {
  async function open(context, attributes, html) {
    server.pages['/page'] =
      `<!doctype html><html lang="en"><script src="/dist/browser/${file}" ${attributes}></script>${html}`;
    const [lines, requests] = [[], []];
    const page = await visit(`${server.origin}/page`, async (page) => {
      await page.setViewport({ width: 360, height: 700 });
      page.on('console', (message) => lines.push(message.text()));
      page.on('request', (request) => requests.push(request.url()));
    });
    context.after(() => page.close());
    return Object.assign(page, { lines, requests });
  }
  async function sortTo(page, order) {
    await page.click('th');
    for (let i = 0; i < 50 && (await firstCells(page)) !== order; i++) await pause(100);
    assert.equal(await firstCells(page), order);
  }

  for (const [which, scope, html] of [
    ['in the scope', 'main', `<main>${table()}</main>`],
    ['that is the scope', '#trees', table('id="trees"')],
    ['with a class', 'main', `${table('class="sortable"')}<main></main>`],
  ]) {
    test(`${file} gives its options to a table ${which}`, async (context) => {
      const page = await open(
        context,
        `data-scope="${scope}" data-resettable data-sticky-header data-remember="url" data-first-direction="descending"`,
        html,
      );
      await page.waitForSelector('[data-ue-sticky] button');
      await sortTo(page, 'Oak Elm Ash');
      await page.waitForFunction(() => location.search.includes('sort'));
      await sortTo(page, 'Ash Elm Oak');
      await sortTo(page, 'Oak Ash Elm');
      assert.deepEqual(page.problems, []);
    });
  }

  test(`${file} leaves the title of the scope itself alone, and takes "false" for off`, async (context) => {
    const page = await open(
      context,
      'data-scope="main" data-same-tab="false"',
      '<main title="Post"><a href="https://other.example/">Away</a></main>',
    );
    await page.waitForSelector('a[target=_blank]');
    assert.deepEqual(await page.$eval('main', (main) => main.getAttributeNames()), ['title']);
  });

  test(`${file} fetches no checks for a line with no options`, async (context) => {
    const page = await open(
      context,
      'data-scope="main" data-use="sort"',
      `<main>${table()}</main>`,
    );
    await page.waitForSelector('th button');
    assert.ok(!page.requests.some((url) => url.includes('mistakes')));
  });

  test(`${file} warns of near misses`, async (context) => {
    const page = await open(
      context,
      'data-scope="main" data-resetable remember="url" data-search data-cfasync="false"',
      `<main>${table()}</main>`,
    );
    for (let i = 0; i < 50 && page.problems.length < 3; i++) await pause(100);
    assert.deepEqual(
      page.problems.map((text) => /: (.*\.)/.exec(text)[1]),
      [
        'data-resetable is not an option. Write data-resettable.',
        'remember is not an option. Write data-remember.',
        'data-search is not an option. Write data-use, with "search" among its words.',
      ],
    );
  });

  test(`${file} with data-debug says why there are no cards and no viewer`, async (context) => {
    const wide = table('style="min-width:900px"');
    const page = await open(
      context,
      'data-scope="main" data-use="sort responsive pictures" data-layout="cards" data-download data-debug',
      `<main>${wide}${table()}${wide.replace('<td>9 m<tr><td>Ash<td>4 m', '<td rowspan=2>9 m<tr><td>Ash')}
      <p><img src="/docs/screenshot.png" width="300"><p><img src="/docs/screenshot.png" width="20">
      <p><a href="/"><img src="/docs/screenshot.png" width="300"></a></main><img src="/docs/screenshot.png" width="300">`,
    );
    for (let i = 0; i < 50 && !page.lines.join().includes('Picture 4'); i++) await pause(100);
    for (const line of [
      /data-download does nothing.*"search"/,
      /Table 1 .*shows as cards/,
      /Table 2 .*needs no cards/,
      /Table 3 .*a cell spans rows/,
      /Picture 1 opens/,
      /Picture 2 does not open \(icon\)/,
      /Picture 3 does not open \(link\)/,
      /Picture 4 does not open \(out-of-scope\)/,
    ])
      assert.match(page.lines.join('\n'), line);
  });
}

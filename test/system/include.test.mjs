// What sites do to the include's line, and what it tells a newcomer.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { CONTENTS } from '../../scripts/lazy-pages.mjs';
import { serve, visit } from './setup.mjs';

const FULL = CONTENTS['prose and a table'];
const server = await serve();

async function open(context, html, prepare) {
  server.pages['/page'] =
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">${html}`;
  const page = await visit(`${server.origin}/page`, prepare);
  context.after(() => page.close());
  return page;
}

test('data-base names the folder for an include that was put into the page', async (context) => {
  const page = await open(
    context,
    `<main>${FULL}</main><script data-scope="main" data-base="dist/browser/lazy">${readFileSync('dist/browser/lazy/auto.js')}</script>`,
  );
  await page.waitForSelector('th button');
  assert.deepEqual(page.problems, []);
});

test('no browser file names a source map', () => {
  const scripts = readdirSync('dist/browser', { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  );
  assert.deepEqual(
    scripts.filter((name) =>
      readFileSync(`dist/browser/${name}`, 'utf8').includes('sourceMappingURL'),
    ),
    [],
  );
});

for (const file of ['auto.js', 'lazy/auto.js']) {
  const include = (attributes) => `<script src="/dist/browser/${file}" ${attributes}></script>`;

  test(`${file} names a scope that is missing or matches nothing`, async (context) => {
    const pages = [];
    for (const attributes of ['', 'data-scope=".nowhere"', 'data-scope="main"'])
      pages.push(
        await open(context, `${include(attributes)}<main>${CONTENTS['nothing to enhance']}</main>`),
      );
    await pause(2200);
    assert.deepEqual(
      pages.map(({ problems }) => problems.map((text) => /data-scope (.*?)\./.exec(text)[1])),
      [['is missing'], ['matches nothing'], []],
    );
  });

  test(`${file} with data-debug says why each table was taken or left`, async (context) => {
    const lines = [];
    await open(
      context,
      `${include('data-scope="main" data-debug')}<main>${FULL}<table><tr><td>Logo<td>Menu</table></main>`,
      (page) => page.on('console', (message) => lines.push(message.text())),
    );
    await pause(1500);
    assert.match(
      lines.join('\n'),
      /"main" matches 1.*Table 1 sorts \(records\).*Table 2 does not sort \([a-z-]+\)/s,
    );
  });
}

const rows = Array.from({ length: 120 }, (_, i) => `<tr><td>Oak ${i}<td>${i} m`).join('');
const LONG = `<main><h1>Trees</h1><table style="width:100%"><thead><tr><th>Tree<th>Height</thead>${rows}</table>${'<p>Words after the table, which fill the screen.'.repeat(60)}</main>`;
const PAGED =
  '<script src="/dist/browser/lazy/auto.js" data-scope="main" data-use="sort search" data-page-size="10"';
const RESERVE = '<link rel="stylesheet" href="/dist/browser/reserve.css">';

for (const [way, head] of Object.entries({
  'the include in the head': `${PAGED}></script>`,
  'reserve.css and a deferred include': `${RESERVE}${PAGED} defer></script>`,
})) {
  for (const width of [320, 1280]) {
    test(`with ${way}, pages shift the layout by less than 0.1 at ${width} px`, async (context) => {
      server.intercept = async (path) => void (path.endsWith('.js') && (await pause(300)));
      context.after(() => (server.intercept = undefined));
      const page = await open(context, head + LONG, (page) =>
        page.setViewport({ width, height: 700 }),
      );
      await page.waitForSelector('>>> [part=pager]');
      await pause(300);
      const shift = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
      });
      context.diagnostic(`shift ${shift.toFixed(3)}`);
      assert.ok(shift < 0.1, `${shift}`);
    });
  }
}

test('reserve.css gives way when the script never runs', async (context) => {
  const page = await open(
    context,
    `${RESERVE}${PAGED.replace('auto.js', 'missing.js')}></script>${LONG}`,
  );
  assert.equal(await page.$eval('tbody tr:last-child', (row) => row.offsetHeight), 0);
  await page.waitForSelector('tbody tr:last-child', { visible: true });
});

const tableOf = (count, head = '<thead><tr><th>Tree<th>Height</thead>', attributes = '') =>
  `<table ${attributes}>${head}${'<tr><td>Oak<td>9 m'.repeat(count)}</table>`;
const shownRows = (page) =>
  page.$$eval('table', (tables) =>
    tables.map(({ rows }) => [...rows].filter((row) => row.offsetHeight > 0).length),
  );

for (const [way, head] of Object.entries({
  'the include': `${PAGED} data-base="/missing"></script>`,
  'reserve.css': `${RESERVE}${PAGED.replace('auto.js', 'missing.js')}></script>`,
})) {
  test(`${way} hides no row of a table that will get no search`, async (context) => {
    const tables = [
      tableOf(20),
      tableOf(19),
      tableOf(40, ''),
      tableOf(40, undefined, 'data-searchable="false"'),
      tableOf(40, undefined, 'role="presentation"'),
    ];
    const page = await open(context, `${head}<main>${tables.join('')}</main>`);
    assert.deepEqual(await shownRows(page), [11, 20, 40, 41, 41]);
  });

  test(`${way} hides no row of a table that is under data-min-rows`, async (context) => {
    const page = await open(
      context,
      `${head.replace(' data-use', ' data-min-rows="50"$&')}<main>${tableOf(40)}</main>`,
    );
    assert.deepEqual(await shownRows(page), [41]);
  });
}

test('reserve.css shapes a short table that is wrapped alone, and leaves the theme its rows', async (context) => {
  const wrapped = `<searchable-table page-size="10"><sortable-table>${tableOf(15)}</sortable-table></searchable-table>`;
  const themed = `<searchable-table page-size="10">${tableOf(15, '')}</searchable-table>`;
  const theme = '<style>searchable-table>table tr:last-child{display:none}</style>';
  const page = await open(context, `${RESERVE}${theme}<main>${wrapped}${themed}</main>`);
  assert.deepEqual(await shownRows(page), [11, 14]);
});

// The database of demo/server with few rows, and what a view of it should hold, worked out with no SQL.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { scratchFolder, visit } from '../system/setup.mjs';

execFileSync(process.execPath, ['scripts/install-server.mjs'], { stdio: 'inherit' });
const { openDatabase } = await import('../../demo/server/database.mjs');

export const ROW_COUNT = 3000;
export const folder = scratchFolder();
export const databasePath = join(folder, `grants-${ROW_COUNT}.sqlite`);
export const HOSTILE = `"'><img src=x onerror=alert(1)></noscript><script>alert(2)</script>`;

const database = openDatabase(databasePath, ROW_COUNT);
const GRANTS = database.prepare('SELECT * FROM grants ORDER BY id').all();
database.close();

export const having = (start) => (grant) =>
  new RegExp(`\\b${start}`, 'i').test(`${grant.recipient} ${grant.ward}`);
export const by = (name) => (a, b) => Number(a[name] > b[name]) - Number(a[name] < b[name]);
export const descending = (name) => (a, b) => by(name)(b, a) || b.id - a.id;

function expected({ where = () => true, order = by('id'), page = 1, pageSize = 25 }) {
  const matches = GRANTS.filter(where).sort(order);
  const sum = matches.reduce((sum, { amount }) => sum + amount, 0);
  return {
    rows: matches
      .slice((page - 1) * pageSize, page * pageSize)
      .map(({ id, recipient }) => `${id} ${recipient}`),
    count: matches.length,
    total: ROW_COUNT,
    sum: `£${sum.toLocaleString('en-GB')}`,
  };
}

const shown = (page) =>
  page.$eval('#grants', ({ tBodies, tFoot, dataset }) => ({
    rows: [...tBodies[0].rows]
      .filter((row) => row.checkVisibility())
      .map(({ cells }) => `${cells[0].textContent} ${cells[1].textContent}`),
    count: Number(dataset.count),
    total: Number(dataset.total),
    sum: tFoot.querySelector('td').textContent,
  }));

/** Waits for the table to show a view, and gives that view's number of matches. */
export async function assertShows(page, view = {}) {
  const wanted = expected(view);
  for (let tries = 0; tries < 200 && !isDeepStrictEqual(await shown(page), wanted); tries++)
    await setTimeout(50);
  assert.deepEqual(await shown(page), wanted);
  return wanted.count;
}

export const part = (name) => `>>> [part~=${name}]`;

/** A page for one test. Its `asked` are the parameters of each request that its script has sent. */
export async function openGrants(context, url, { hasScript = true } = {}) {
  const page = await visit(url, async (page) => {
    page.asked = [];
    page.on('request', (request) => {
      if (['xhr', 'fetch'].includes(request.resourceType()))
        page.asked.push(decodeURIComponent(new URL(request.url()).search));
    });
    page.on('dialog', (dialog) => page.problems.push(dialog.message()) && dialog.dismiss());
    await page.setViewport({ width: 1200, height: 1000 });
    await page.setJavaScriptEnabled(hasScript);
  });
  context.after(() => page.close());
  if (hasScript) await page.waitForSelector(part('from'));
  return page;
}

export const follow = (page, selector) =>
  Promise.all([page.waitForNavigation(), page.click(selector)]);

export const sortedHeaders = (page) =>
  page.$$eval('#grants [aria-sort]', (cells) =>
    cells.map((cell) => `${cell.textContent.trim()} ${cell.ariaSort}`),
  );

/** Checks that no parameter becomes markup, SQL or an operator of FTS5. */
export async function assertTextStaysText(context, url) {
  const address = (name, value) => `${url}?${new URLSearchParams({ [`grants.${name}`]: value })}`;
  for (const hasScript of [false, true]) {
    const both = `${address('search', HOSTILE)}&grants.Ward=${encodeURIComponent(HOSTILE)}`;
    const page = await openGrants(context, both, { hasScript });
    await assertShows(page, { where: () => false });
    const field = hasScript ? part('field') : '[name="grants.search"]';
    assert.equal(await page.$eval(field, ({ value }) => value), HOSTILE);
    assert.deepEqual(await page.$$('>>> :is(img, script:not([src]))'), []);
    assert.deepEqual(page.problems, []);
  }

  const page = await openGrants(context, url, { hasScript: false });
  for (const [names, values, where] of [
    [
      ['search', 'Ward'],
      ["' OR 1=1 --", '" OR "oak', '%', '_', '*', 'ward:abbey', 'x\0('],
      () => false,
    ],
    [
      ['sort', 'Amount', 'page', 'page-size'],
      [HOSTILE, 'id; DROP TABLE grants', 'constructor', '(SELECT 1)'],
    ],
    [
      ['page', 'page-size'],
      ['-1', '0', 'all'],
    ],
    [['page-size'], ['1000000']],
  ])
    for (const name of names)
      for (const value of values) {
        assert.equal((await page.goto(address(name, value))).status(), 200, `${name}=${value}`);
        await assertShows(page, { where });
        assert.equal(await page.$('img'), null);
      }
}

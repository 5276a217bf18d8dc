// The example in demo/server, as a visitor uses it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { freePort, untilListening } from '../../scripts/ports.mjs';
import {
  assertShows,
  assertTextStaysText,
  by,
  descending,
  folder,
  follow,
  having,
  openGrants,
  part,
  ROW_COUNT,
  sortedHeaders,
} from '../support/grants.mjs';
import { atEnd } from './setup.mjs';

/** Longer than the wait for a pause in typing. */
const QUIET_MS = 800;

const port = await freePort();
const server = spawn(
  process.execPath,
  ['demo/server/server.mjs', `--rows=${ROW_COUNT}`, `--port=${port}`, `--folder=${folder}`],
  { stdio: ['ignore', 'ignore', 'inherit'] },
);
atEnd(() => server.kill() && once(server, 'exit'));
await untilListening(port);
const url = `http://127.0.0.1:${port}/`;

const textOf = (page, name) => page.$eval(part(name), ({ textContent }) => textContent);

test('eight typed letters send one request, and the count is of every match', async (context) => {
  const page = await openGrants(context, url);
  await assertShows(page);
  await page.click(part('field'));
  await page.keyboard.type('festival', { delay: 60 });
  const count = await assertShows(page, { where: having('festival') });
  assert.ok(count > 25);
  assert.match(await textOf(page, 'status'), new RegExp(`\\b${count} of 3,000`));
  await setTimeout(QUIET_MS);
  assert.deepEqual(page.asked, ['?grants.search=festival']);
  assert.deepEqual(page.problems, []);
});

test('a filter lists every ward, and combines with a range and a search', async (context) => {
  const page = await openGrants(context, `${url}?grants.Amount=..52`);
  assert.equal(await page.$eval(part('filter'), ({ length }) => length), 11);
  await page.click(part('clear'));
  await assertShows(page);

  const tests = [({ ward }) => ward === 'Old Town'];
  const where = (grant) => tests.every((passes) => passes(grant));
  await page.type(part('filter'), 'Old');
  await assertShows(page, { where });
  await page.type(`${part('from')}:not([type=date])`, '£1,000');
  tests.push(({ amount }) => amount >= 1000);
  await assertShows(page, { where });
  await page.type(`${part('to')}:not([type=date])`, '5000');
  tests.push(({ amount }) => amount <= 5000);
  await assertShows(page, { where });
  await page.type(part('field'), 'club');
  tests.push(having('club'));
  assert.ok((await assertShows(page, { where })) > 0);
  assert.deepEqual(page.problems, []);
});

test('a typed date starts a range', async (context) => {
  const page = await openGrants(context, url);
  // The day and the month are alike, since their order is the browser's.
  await page.type(`${part('from')}[type=date]`, '03032023');
  await assertShows(page, { where: ({ awarded }) => awarded >= '2023-03-03' });
  assert.deepEqual(page.problems, []);
});

test('a header sorts all the rows, and the pages follow that order', async (context) => {
  const page = await openGrants(context, url);
  await page.click('thead th:nth-child(3)');
  await assertShows(page, { order: by('ward') });
  assert.deepEqual(await sortedHeaders(page), ['Ward ascending']);
  await page.click(part('next'));
  await assertShows(page, { order: by('ward'), page: 2 });
  assert.match(await textOf(page, 'range'), /26 to 50 of 3,000/);
  await page.click('thead th:nth-child(3)');
  await assertShows(page, { order: descending('ward') });
  assert.deepEqual(await sortedHeaders(page), ['Ward descending']);
  await page.type(part('page-size'), '100');
  await assertShows(page, { order: descending('ward'), pageSize: 100 });
  assert.equal(page.asked.length, 4);

  await page.waitForFunction(() => location.search.includes('page-size=100'));
  await page.reload();
  await assertShows(page, { order: descending('ward'), pageSize: 100 });
  assert.deepEqual(page.problems, []);
});

test('a linked view is not asked for again', async (context) => {
  const page = await openGrants(
    context,
    `${url}?grants.search=club&grants.Ward=Abbey&grants.Ward=Docks&grants.Amount=100..&grants.Awarded=..2023-12-31&grants.sort=Ward,-Amount&grants.page=2`,
  );
  const view = {
    where: (grant) =>
      having('club')(grant) &&
      ['Abbey', 'Docks'].includes(grant.ward) &&
      grant.amount >= 100 &&
      grant.awarded < '2024',
    order: (a, b) => by('ward')(a, b) || descending('amount')(a, b),
  };
  await page.click(part('field'));
  await setTimeout(QUIET_MS);
  await assertShows(page, { ...view, page: 2 });
  assert.equal(await page.$eval(part('field'), ({ value }) => value), 'club');
  assert.deepEqual(page.asked, []);

  await page.click(part('next'));
  await assertShows(page, { ...view, page: 3 });
  assert.equal(page.asked.length, 1);
  assert.deepEqual(page.problems, []);
});

test('a link past the last page shows the last', async (context) => {
  const page = await openGrants(context, `${url}?grants.page=999999`);
  await assertShows(page, { page: ROW_COUNT / 25 });
  await page.waitForFunction(() => location.search === '?grants.page=120');
  assert.match(await textOf(page, 'range'), /2,976 to 3,000/);
});

test('with script off, the form and the links search, sort and page', async (context) => {
  const page = await openGrants(context, url, { hasScript: false });
  await page.type('[name="grants.search"]', 'club');
  await page.type('[name="grants.Ward"]', 'Castle');
  await page.type('[name="grants.Amount"]', '100..');
  await follow(page, 'form button');
  const where = (grant) => having('club')(grant) && grant.ward === 'Castle' && grant.amount >= 100;
  await assertShows(page, { where });
  await follow(page, 'a[href$="sort=Amount"]');
  await assertShows(page, { where, order: by('amount') });
  await follow(page, 'a[href$="sort=-Amount"]');
  await follow(page, '[rel=next]');
  await assertShows(page, { where, order: descending('amount'), page: 2 });
  assert.deepEqual(await sortedHeaders(page), ['Amount descending']);
  await follow(page, '[rel=prev]');
  await assertShows(page, { where, order: descending('amount') });
});

test('hostile text in the parameters stays text', (context) => assertTextStaysText(context, url));

test('no file is served but the scripts', async () => {
  for (const path of ['grants.php', 'unobtrusive/..%2Fauto.js', 'unobtrusive/missing.js'])
    assert.equal((await fetch(url + path)).status, 404, path);
});

// The manual's PHP page, on PHP's own server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { freePort, untilListening } from '../../scripts/ports.mjs';
import { requireProgram } from '../../scripts/programs.mjs';
import {
  assertShows,
  assertTextStaysText,
  by,
  databasePath,
  descending,
  follow,
  having,
  openGrants,
  part,
  sortedHeaders,
} from '../support/grants.mjs';
import { atEnd } from '../system/setup.mjs';

const [php] = ['php', '/usr/share/doc/php-sqlite3'].map((name) =>
  requireProgram({ title: 'PHP with SQLite', names: [name], packages: ['php-cli', 'php-sqlite3'] }),
);
const port = await freePort();
// Its warnings go into the page, where a test looks for them.
const server = spawn(php, ['-d', 'display_errors=1', '-S', `127.0.0.1:${port}`], {
  env: { ...process.env, GRANTS_DATABASE: databasePath },
  stdio: 'ignore',
});
atEnd(() => server.kill() && once(server, 'exit'));
await untilListening(port);
const url = `http://127.0.0.1:${port}/demo/server/grants.php`;

test('PHP answers a search, a filter, a range, a sort and a page', async (context) => {
  const page = await openGrants(context, url);
  await page.type(part('field'), 'club');
  await page.type(part('filter'), 'Old');
  await page.type(part('from'), '£100');
  const where = (grant) =>
    having('club')(grant) && grant.ward === 'Old Town' && grant.amount >= 100;
  await assertShows(page, { where });
  await page.click('thead th:nth-child(2)');
  await assertShows(page, { where, order: by('recipient') });
  await page.click(part('next'));
  await assertShows(page, { where, order: by('recipient'), page: 2 });
  assert.deepEqual(page.problems, []);
});

test('PHP reads repeated names, and its form and links work with script off', async (context) => {
  const page = await openGrants(
    context,
    `${url}?grants.Ward=Abbey&grants.Ward=Docks&grants.sort=Ward&grants.sort=-Amount`,
    { hasScript: false },
  );
  const where = ({ ward }) => ['Abbey', 'Docks'].includes(ward);
  const order = (a, b) => by('ward')(a, b) || descending('amount')(a, b);
  await follow(page, '[rel=next]');
  await assertShows(page, { where, order, page: 2 });
  assert.deepEqual(await sortedHeaders(page), ['Ward ascending']);
  await follow(page, 'a[href*="sort=Recipient"]');
  await assertShows(page, { where, order: by('recipient') });
  await page.type('[name="grants.search"]', 'choir');
  await follow(page, 'form button');
  await assertShows(page, { where: having('choir') });
  assert.doesNotMatch(await page.content(), /Warning|Notice|Deprecated/);
});

test('hostile text stays text in PHP', (context) => assertTextStaysText(context, url));

// Production builds of server-rendered apps, whose own scripts are held back so that ours runs first.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort, untilListening } from '../../scripts/ports.mjs';
import { atEnd, firstCells, serve, visit } from '../system/setup.mjs';
import { buildApp } from './build.mjs';

async function startNext() {
  const port = await freePort();
  const server = spawn(
    'node',
    ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', port],
    {
      cwd: 'demo/sites/next',
      stdio: 'ignore',
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
    },
  );
  atEnd(() => server.kill('SIGKILL'));
  await untilListening(port);
  return { origin: `http://127.0.0.1:${port}` };
}

const APPS = {
  next: { statics: 'public', end: '', start: startNext },
  nuxt: { statics: 'public', end: '/', start: () => serve('demo/sites/nuxt/_site') },
  sveltekit: { statics: 'static', end: '/', start: () => serve('demo/sites/sveltekit/_site') },
};

async function assertWorks(page, name) {
  await page.waitForFunction((text) => document.querySelector('h1').textContent === text, {}, name);
  // Well short of the five seconds after which the wait gives up.
  await page.waitForSelector('main th:nth-child(2) button', { timeout: 3000 });
  const field = await page.waitForSelector('>>> input[part=field]', { visible: true });
  await page.click('main th:nth-child(2)');
  await page.waitForSelector('main [aria-sort]');
  assert.equal(await firstCells(page, 'main table'), 'Hazel Birch Oak');
  await field.type('oak');
  await page.waitForSelector('main [data-ue-out]');
  assert.deepEqual(
    [(await page.$$('main [data-ue-out]')).length, (await page.$$('>>> input[part=field]')).length],
    [2, 1],
  );
}

for (const [name, { statics, end, start }] of Object.entries(APPS)) {
  let server;
  test(`${name} builds`, async () => {
    buildApp(name, statics);
    server = await start();
    assert.equal((await fetch(`${server.origin}/include/first${end}`)).status, 200);
  });

  if (name === 'next') {
    test('next’s Pages Router comes back to the search', async () => {
      const page = await visit(`${server.origin}/links/trees`);
      await (await page.waitForSelector('>>> input[part=field]', { visible: true })).type('oak');
      await page.waitForSelector('[data-ue-out]');
      await page.click('a');
      await page.waitForSelector('h1');
      await page.goBack();
      await page.waitForSelector('[data-ue-out]');
      assert.deepEqual([new URL(page.url()).search, page.problems], ['?trees.search=oak', []]);
      await page.close();
    });
  }

  for (const way of ['include', 'import']) {
    test(`${name}, by ${way}: hydrates in silence, keeps typed text, and works after a navigation`, async () => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      const page = await visit('about:blank');
      page.on(
        'console',
        (message) =>
          message.type() === 'error' &&
          !/favicon/.test(message.location().url ?? '') &&
          page.problems.push(message.text()),
      );
      await page.setRequestInterception(true);
      page.on('request', async (request) => {
        if (/\/_(?:next|nuxt|app)\/.*\.js$/.test(request.url())) await released;
        await request.continue();
      });
      const loading = page.goto(`${server.origin}/${way}/first${end}`);
      await (await page.waitForSelector('main input')).type('kept');
      await page.$eval('main', (main) => (window.firstMain = main));
      await pause(700);
      release();
      await loading;
      await assertWorks(page, 'first');
      assert.equal(await page.$eval('main input', ({ value }) => value), 'kept');
      assert.ok(await page.evaluate(() => window.firstMain.isConnected));
      await page.click('main > a');
      await pause(600);
      await assertWorks(page, 'second');
      assert.ok(await page.evaluate(() => !!window.firstMain), 'The page was loaded afresh.');
      assert.deepEqual(page.problems, []);
      await page.close();
    });
  }
}

// Garbage collection, the back-forward cache and background tabs need a whole browser to drive.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browser, firstCells, serve, visit } from './setup.mjs';

const server = await serve();
const rows = (count) =>
  Array.from({ length: count }, (_, i) => `<tr><td>${count - i}</td></tr>`).join('');
const CONTENT = `<table><thead><tr><th>N</th></tr></thead>${rows(3)}</table><abbr title="Tip">x</abbr> <a href="/elsewhere">x</a> <a href="https://other.example">y</a>`;

function open(body, prepare) {
  server.pages['/page'] =
    `<!doctype html><script src="/dist/browser/unobtrusive.js"></script><body>${body}`;
  return visit(`${server.origin}/page`, prepare);
}

/** Counts the observers and timers that are running. */
function countActivity() {
  const active = (window.active = new Set());
  for (const { prototype } of [MutationObserver, ResizeObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...parts) {
      active.add(this);
      observe.apply(this, parts);
    };
    prototype.disconnect = function () {
      active.delete(this);
      disconnect.call(this);
    };
  }
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [set, clear] = [window[start], window[stop]];
    window[start] = (callback, ...parts) => {
      const id = set(
        (...values) => (start === 'setInterval' || active.delete(start + id), callback(...values)),
        ...parts,
      );
      return (active.add(start + id), id);
    };
    window[stop] = (id) => (active.delete(start + id), clear(id));
  }
}

for (const [tag, attributes] of Object.entries({
  'sortable-table': 'sticky-header',
  'has-tooltip': '',
  'safe-popup': 'mode="dialog"',
  'offsite-links': '',
})) {
  test(`<${tag}> leaves nothing behind after 1,000 connections`, async () => {
    const page = await open(
      `<main>${CONTENT.replace('/elsewhere', '#part')}<p id="part">Part</p></main><div></div>`,
      (page) => page.evaluateOnNewDocument(countActivity),
    );
    const session = await page.createCDPSession();
    const cycle = async (times) => {
      await page.evaluate(
        async (tag, attributes, times) => {
          const box = document.querySelector('div');
          for (let i = 0; i < times; i++) {
            // By turns it wraps content of its own, and serves content that outlives it.
            box.innerHTML =
              i % 2
                ? `<${tag} ${attributes} targets="main"></${tag}>`
                : `<${tag} ${attributes}>${document.querySelector('main').innerHTML}</${tag}>`;
            const element = box.firstChild;
            await element.updateComplete;
            await (element.sort?.(0) ?? element.show?.() ?? element.open?.());
            element.remove();
            await element.updateComplete;
          }
          for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
        },
        tag,
        attributes,
        times,
      );
      for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
      const { Nodes, JSEventListeners } = await page.metrics();
      return { Nodes, JSEventListeners, active: await page.evaluate(() => window.active.size) };
    };
    const before = await cycle(10);
    assert.deepEqual(await cycle(1000), { ...before, active: 0 });
    await page.close();
  });
}

test('all four come back working from the back-forward cache', async () => {
  server.pages['/elsewhere'] = 'Elsewhere';
  const page = await open(
    `<sortable-table><has-tooltip><offsite-links><safe-popup mode="dialog" targets="[href^='/']"></safe-popup>${CONTENT}`,
  );
  await page.click('th');
  await page.evaluate(() =>
    addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted)),
  );
  await page.goto(`${server.origin}/elsewhere`);
  await page.goBack();
  assert.equal(await page.evaluate(() => window.wasCached), true);
  await page.click('th');
  assert.equal(await firstCells(page), '3 2 1');
  assert.equal(
    await page.evaluate(
      () =>
        document.querySelector('has-tooltip').show() && document.querySelector('safe-popup').open(),
    ),
    true,
  );
  assert.equal(await page.evaluate(() => document.querySelectorAll('[data-ue-icon]').length), 2);
});

test('a big sort finishes when its tab goes to the background', async () => {
  const page = await open(
    `<sortable-table><table><thead><tr><th>N</th></tr></thead>${rows(5000)}</table>`,
  );
  const sorting = page.evaluate(() => document.querySelector('sortable-table').sort(0));
  await (await browser.newPage()).bringToFront();
  assert.equal(await sorting, true);
  assert.equal(
    await page.evaluate(() => document.querySelector('sortable-table').sort(0, 'descending')),
    true,
  );
  assert.equal(
    await page.evaluate(() =>
      [...document.querySelectorAll('td')].every((cell) => cell.offsetHeight),
    ),
    true,
  );
});

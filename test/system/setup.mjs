// A Chromium for the tests in one file, and servers that stop with it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launch, serveFolder } from '../../scripts/browser.mjs';

const cleanups = [];
export const atEnd = (cleanup) => cleanups.push(cleanup);
after(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export const browser = await launch();
atEnd(() => browser.close());

export async function serve(folder) {
  const server = await serveFolder(folder);
  atEnd(server.close);
  return server;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'unobtrusive-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A new page at `url`. Its `problems` are its errors and warnings. */
export async function visit(url, prepare, options) {
  const page = Object.assign(await browser.newPage(), { problems: [] });
  page.on('pageerror', ({ message }) => page.problems.push(message));
  page.on('console', (message) => message.type() === 'warn' && page.problems.push(message.text()));
  await prepare?.(page);
  await page.goto(url, options);
  return page;
}

export const firstCells = (page, table = 'table') =>
  page.$eval(table, ({ tBodies }) =>
    [...tBodies[0].rows].map((row) => row.cells[0].textContent.trim()).join(' '),
  );

/** Clicks the Height header of the tree survey that each CMS publishes, and checks its link. */
export async function assertEnhanced(page, table = 'table') {
  await page.waitForSelector(`${table} button`);
  await page.click(`${table} tr > :nth-child(2)`);
  await page.waitForSelector(`${table} [aria-sort]`);
  assert.match(await firstCells(page, table), /Ash Birch Cedar$/);
  assert.equal(await page.$eval('a[href^="https://example.org"]', (link) => link.target), '_blank');
  assert.deepEqual(page.problems, []);
}

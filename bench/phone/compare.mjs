// Loads each page on a slow phone, with our lazy include and with its peers in turn.
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { launch } from '../../scripts/browser.mjs';
import { chromiumArguments } from '../../scripts/programs.mjs';
import { median } from '../report.mjs';
import { html, includeTag, PAGES, PICTURES } from './pages.mjs';
import { buildPeers } from './peers.mjs';
import { serveSecurely } from './server.mjs';
import { addProbes, timeAnswer, timeReady, withPhone } from './visit.mjs';

// The speeds are in bytes a second.
const NETWORK = { latency: 150, download: 1.6e6 / 8, upload: 750e3 / 8 };
const CPU_SLOWDOWN = 4;
const READING_MS = 2000;

function siteFiles(names, sides, folder) {
  const files = { '/blank': html({ content: '' }, ''), ...PICTURES };
  for (const file of readdirSync(folder).filter(isCode))
    files[`/lazy/${file}`] = readFileSync(join(folder, file));
  for (const name of names) {
    files[`/${name}/ours`] = html(PAGES[name], includeTag(PAGES[name]));
    if (!sides.includes('peers')) continue;
    const peers = buildPeers(name);
    Object.assign(files, peers.files, { [`/${name}/peers`]: html(PAGES[name], peers.tags) });
  }
  return files;
}

const isCode = (path) => /\.(js|css)$/.test(path);
const total = (requests) => requests.reduce((sum, { kB }) => sum + kB, 0);

async function codeRequests(tab) {
  const entries = await tab.evaluate(() =>
    performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
  );
  return entries
    .filter((entry) => entry.deliveryType !== 'cache')
    .map((entry) => ({
      file: basename(new URL(entry.name).pathname),
      start: entry.startTime,
      end: entry.responseEnd,
      kB: entry.encodedBodySize / 1000,
    }))
    .filter(({ file }) => isCode(file));
}

async function measure(tab, origin, name, side) {
  // Starts the tab's process first, which is slow and uneven, and no part of a page's cost.
  await tab.goto(`${origin}/blank`);
  await addProbes(tab, name, side);
  await tab.emulateNetworkConditions(NETWORK);
  await tab.emulateCPUThrottling(CPU_SLOWDOWN);
  await tab.goto(`${origin}/${name}/${side}`, { waitUntil: 'domcontentloaded' });
  const { began, drawn: ready } = await timeReady(tab);
  await delay(ready + READING_MS - (await tab.evaluate(() => performance.now())));
  const answer = await timeAnswer(tab, name);
  await tab.waitForNetworkIdle();
  const requests = await codeRequests(tab);
  // A file that came while the ready frame was being drawn had no part in it.
  const kBByReady = total(requests.filter(({ end }) => end <= began));
  return { ready, kBByReady, answer, requests };
}

const whole = (value) => Math.round(value).toLocaleString('en');
const COLUMNS = {
  'Ready, ms': ({ ready }) => ready,
  'kB by then': ({ kBByReady }) => kBByReady,
  'Answer, ms': ({ answer }) => answer,
  'kB in all': ({ requests }) => total(requests),
  Requests: ({ requests }) => requests.length,
};

function printTable(title, header, rows) {
  console.log(`\n### ${title}\n`);
  for (const cells of [header, header.map(() => '---'), ...rows])
    console.log(`| ${cells.join(' | ')} |`);
}

function printMedians(runs, sides, rounds) {
  printTable(
    `On a slow phone, median of ${rounds}`,
    [sides.length > 1 ? "Ours / the peers'" : 'Ours', ...Object.keys(COLUMNS)],
    Object.keys(runs).map((name) => [
      PAGES[name].title,
      ...Object.values(COLUMNS).map((read) =>
        sides.map((side) => whole(median(runs[name][side].map(read)))).join(' / '),
      ),
    ]),
  );
}

/** Prints the run whose time to ready was the median. */
function printWaterfall(title, runs) {
  const ready = median(runs.map((run) => run.ready));
  const { requests } = runs.find((run) => run.ready === ready);
  printTable(
    `${title}: ready at ${whole(ready)} ms`,
    ['File', 'Start, ms', 'End, ms', 'kB'],
    requests.map(({ file, start, end, kB }) => [file, whole(start), whole(end), kB.toFixed(1)]),
  );
}

export async function comparePhone({
  pages = Object.keys(PAGES).join(),
  rounds = 5,
  only,
  folder = 'dist/browser/lazy',
  waterfall,
}) {
  const names = pages.split(',');
  if (!names.every((name) => Object.hasOwn(PAGES, name)))
    throw new Error(`--pages takes any of ${Object.keys(PAGES)}.`);
  if (!/^[1-9]\d*$/.test(rounds)) throw new Error('--rounds takes a whole number above zero.');
  if (only && only !== 'ours') throw new Error('--only takes "ours".');
  const sides = only ? ['ours'] : ['ours', 'peers'];

  const server = await serveSecurely(siteFiles(names, sides, folder));
  const browser = await launch({ args: [...chromiumArguments, server.trustArgument] });
  const runs = Object.fromEntries(names.map((name) => [name, { ours: [], peers: [] }]));
  try {
    for (let round = 0; round < rounds; round++) {
      for (const name of names) {
        // Each side goes first in turn, so that neither always follows the other's clearing up.
        for (const side of round % 2 ? sides.toReversed() : sides) {
          const run = await withPhone(browser, (tab) => measure(tab, server.origin, name, side));
          runs[name][side].push(run);
        }
      }
    }
    printMedians(runs, sides, rounds);
    console.log(`\n${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  } finally {
    await browser.close();
    server.close();
  }
  for (const name of waterfall ? names : []) {
    for (const side of sides) printWaterfall(`${PAGES[name].title}, ${side}`, runs[name][side]);
  }
}

// Guards each minified, gzipped file against growing by accident. Raise a limit when a feature needs it.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { launch, serveFolder } from './browser.mjs';
import { CONTENTS, fetched, gzippedSize, MEASURED, roundTrips } from './lazy-pages.mjs';

// In kB of 1,000 bytes.
const LIMITS = {
  'unobtrusive.js': 156,
  'auto.js': 160,
  'sortable-table.js': 71.5,
  'searchable-table.js': 92,
  'responsive-table.js': 28,
  'has-tooltip.js': 21.5,
  'safe-popup.js': 27.5,
  'picture-viewer.js': 24.5,
  'footnote-preview.js': 24,
  'offsite-links.js': 17.5,
  'locales.js': 14.5,
  'listen alone': 1.3,
};

// What a browser fetches before any input.
const LAZY_LIMITS = {
  'nothing to enhance': 2.8,
  prose: 23.3,
  'prose and a table': 38.5,
  'prose and a search': 74.2,
};
const ROUND_TRIPS = 2;
const REQUESTS = 12;

const listenAlone = () =>
  buildSync({
    stdin: { contents: "export { listen } from './dist/esm/toolkit.js'", resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;

function check(name, size, limit) {
  const verdict = size > limit ? `FAILS its limit of ${limit}` : `within ${limit}`;
  console.log(`${name.padEnd(26)} ${size.toFixed(2).padStart(6)} kB  ${verdict}`);
  if (size > limit) process.exitCode = 1;
}

for (const [name, limit] of Object.entries(LIMITS)) {
  const code = name.endsWith('.js') ? readFileSync(`dist/browser/${name}`) : listenAlone();
  check(name, gzippedSize(code), limit);
}

const [browser, server] = await Promise.all([launch(), serveFolder()]);
try {
  for (const [name, limit] of Object.entries(LAZY_LIMITS)) {
    const { size, requests } = await fetched(browser, server, ...MEASURED[name]);
    check(`lazy: ${name}`, size, limit);
    console.log(`${''.padEnd(26)} in ${requests} requests, of at most ${REQUESTS}`);
    if (requests > REQUESTS) process.exitCode = 1;
  }
  const trips = await roundTrips(browser, server, CONTENTS['prose and a table']);
  console.log(`lazy: round trips ${trips}, of at most ${ROUND_TRIPS}`);
  if (trips > ROUND_TRIPS) process.exitCode = 1;
} finally {
  await browser.close();
  server.close();
}

// Guards each minified, gzipped file against growing by accident. Raise a limit when a feature needs it.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { weighPages } from './lazy-bytes.mjs';
import { gzippedSize } from './lazy-pages.mjs';

// All limits are in kB of 1,000 bytes. These are for the lazy include, on the phone benchmark's pages.
const PAGE_LIMITS = {
  prose: { byReady: 27.5, inAll: 79.5 },
  table: { byReady: 27.5, inAll: 145 },
  data: { byReady: 93.5, inAll: 149 },
};

const LIMITS = {
  'unobtrusive.js': 198,
  'auto.js': 202.5,
  'sortable-table.js': 88.5,
  'searchable-table.js': 119.5,
  'responsive-table.js': 30.5,
  'has-tooltip.js': 22.5,
  'safe-popup.js': 39.5,
  'picture-viewer.js': 31.5,
  'footnote-preview.js': 27,
  'offsite-links.js': 18.5,
  'locales.js': 16.5,
  'listen alone': 1.3,
};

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

for (const [name, { byReady, inAll, roundTrips, files }] of Object.entries(await weighPages())) {
  check(`lazy: ${name}, by ready`, byReady, PAGE_LIMITS[name].byReady);
  check(`lazy: ${name}, in all`, inAll, PAGE_LIMITS[name].inAll);
  console.log(`  Round trips between the HTML and ready: ${roundTrips}. Files in all: ${files}.`);
}

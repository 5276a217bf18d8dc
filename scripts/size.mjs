// Holds each minified, gzipped file to its limit.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

// In kB of 1,000 bytes. A file that is over its `budget` is held to its `ceiling`, so it can't grow.
const LIMITS = {
  'unobtrusive.js': { budget: 24, ceiling: 44.5 },
  'sortable-table.js': { budget: 16, ceiling: 33.5 },
  'has-tooltip.js': { budget: 11 },
  'safe-popup.js': { budget: 11, ceiling: 11.4 },
  'offsite-links.js': { budget: 9 },
  'auto.js': { ceiling: 45 },
  'locales.js': { ceiling: 4 },
  'listen alone': { budget: 1.2 },
};

const listenAlone = () =>
  buildSync({
    stdin: { contents: "export { listen } from './dist/esm/toolkit.js'", resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;

for (const [name, { budget, ceiling = budget }] of Object.entries(LIMITS)) {
  const code = name.endsWith('.js') ? readFileSync(`dist/browser/${name}`) : listenAlone();
  const size = gzipSync(code, { level: 9 }).length / 1000;
  const verdict =
    size > ceiling
      ? `FAILS its limit of ${ceiling}`
      : size > budget
        ? `over its budget of ${budget}, held to ${ceiling}`
        : `within ${ceiling}`;
  console.log(`${name.padEnd(18)} ${size.toFixed(2).padStart(6)} kB  ${verdict}`);
  if (size > ceiling) process.exitCode = 1;
}

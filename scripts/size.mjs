// Guards each minified, gzipped file against growing by accident. Raise a limit when a feature needs it.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

// In kB of 1,000 bytes.
const LIMITS = {
  'unobtrusive.js': 82,
  'auto.js': 82,
  'sortable-table.js': 56,
  'has-tooltip.js': 18,
  'safe-popup.js': 23,
  'footnote-preview.js': 17,
  'offsite-links.js': 14.5,
  'locales.js': 5,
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

for (const [name, limit] of Object.entries(LIMITS)) {
  const code = name.endsWith('.js') ? readFileSync(`dist/browser/${name}`) : listenAlone();
  const size = gzipSync(code, { level: 9 }).length / 1000;
  const verdict = size > limit ? `FAILS its limit of ${limit}` : `within ${limit}`;
  console.log(`${name.padEnd(20)} ${size.toFixed(2).padStart(6)} kB  ${verdict}`);
  if (size > limit) process.exitCode = 1;
}

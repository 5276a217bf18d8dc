import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { rollup } from 'rollup';
import { CONTENTS, gzippedSize } from '../../scripts/lazy-pages.mjs';
import { guardTheLine } from '../../scripts/lazy-plugins.mjs';
import { firstCells, scratchFolder, serve, visit } from './setup.mjs';

/** A folder with the entry bundled, and the size of what its first file imports outright. */
async function bundle(entry) {
  const outdir = scratchFolder();
  const { metafile } = await build({
    entryPoints: { app: `dist/esm/${entry}.js` },
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    metafile: true,
  });
  const { outputs } = metafile;
  const first = new Set(Object.keys(outputs).filter((path) => path.endsWith('app.js')));
  for (const file of first)
    for (const { path, kind } of outputs[file].imports)
      if (kind === 'import-statement') first.add(path);
  const size = gzippedSize([...first].map((path) => readFileSync(path)).join(''));
  return { outdir, size, fileCount: Object.keys(outputs).length };
}

const [plain, lazy] = [await bundle('index'), await bundle('lazy')];

test('the plain entry stays one file, and the lazy one starts with at most half of it', () => {
  assert.equal(plain.fileCount, 1);
  assert.ok(lazy.size <= plain.size / 2, `${lazy.size} of ${plain.size} kB`);
});

test('the lazy entry holds a call until its code has arrived', async () => {
  const server = await serve(lazy.outdir);
  server.pages['/'] =
    `<script type="module" src="app.js"></script><sortable-table>${CONTENTS['prose and a table']}</sortable-table>`;
  const page = await visit(server.origin);
  assert.equal(await page.$eval('sortable-table', (element) => element.sort('Height')), true);
  assert.deepEqual([await firstCells(page), page.problems], ['Ash Birch Cedar', []]);
});

test('the build fails if load-time code imports late code', async () => {
  const LATE = '/src/elements/a/interaction/index.ts';
  const buildWith = (code) =>
    rollup({
      input: '/src/elements/a/lazy.ts',
      plugins: [
        guardTheLine(),
        { resolveId: (id) => id, load: (id) => (id === LATE ? 'export {}' : code) },
      ],
    });
  await buildWith(`import('${LATE}')`);
  await assert.rejects(buildWith(`import '${LATE}'`), /runs at load/);
});

// Bundles the source into one classic script for each way to include it, and into the lazy folder.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

import esbuild, { minify } from 'rollup-plugin-esbuild';
import { ENTRIES, entriesNamed } from './scripts/entries.mjs';
import { chunkFileNames, manualChunks } from './scripts/lazy-chunks.mjs';
import { askAtOnce, fileList, guardTheLine } from './scripts/lazy-plugins.mjs';

import { minifyTemplates } from './scripts/minify-templates.mjs';

const NOTICE = '/*! unobtrusive-elements, MIT. Includes Lit, (c) Google LLC, BSD-3-Clause. */';

// A draft is for quick tests: only the lazy folder, and not minified. scripts/build-draft.mjs writes the rest.
const isDraft = Boolean(process.env.DRAFT);

const compile = (preamble) => [
  minifyTemplates(),
  esbuild({ target: 'es2022' }),
  nodeResolve({ browser: true, exportConditions: ['production'] }),
  // Each minifier finds savings that the other misses.
  !isDraft && minify({ target: 'es2022', legalComments: 'inline' }),
  !isDraft &&
    terser({
      ecma: 2020,
      compress: { passes: 2 },
      // Escapes keep the script right on a page in a legacy encoding, whatever the server says.
      format: { ascii_only: true, comments: /unobtrusive-elements, MIT/, preamble },
    }),
];

const script = (input, file, preamble, ...plugins) => ({
  input,
  // A script that exports nothing needs no global.
  preserveEntrySignatures: false,
  // Django's collectstatic stops at a comment that names a source map which was not copied.
  output: { file: `dist/browser/${file}`, format: 'iife', sourcemap: 'hidden' },
  plugins: [...plugins, ...compile(preamble)],
});

const files = fileList();

export default [
  ...Object.entries(isDraft ? {} : ENTRIES).map(([name, input]) =>
    script(input, `${name}.js`, name === 'locales' ? '' : NOTICE),
  ),
  {
    input: {
      ...entriesNamed('lazy'),
      start: 'src/include/start.ts',
      core: 'src/include/activate.ts',
      languages: 'src/include/languages.ts',
      debug: 'src/include/debug.ts',
    },
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'dist/browser/lazy',
      format: 'amd',
      amd: { define: 'document.currentScript.define' },
      entryFileNames: '[name]-[hash].js',
      chunkFileNames,
      manualChunks: manualChunks(),
      onlyExplicitManualChunks: true,
      minifyInternalExports: true,
      hashCharacters: 'base36',
      exports: 'named',
      generatedCode: { preset: 'es2015', symbols: false },
      esModule: false,
      // Lit is in this one.
      banner: ({ name }) => (name === 'core' ? NOTICE : ''),
    },
    plugins: [guardTheLine(), askAtOnce(), files.collect, ...compile('')],
  },
  script('src/include/loader.ts', 'lazy/auto.js', '', files.fill),
];

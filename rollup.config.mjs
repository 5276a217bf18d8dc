// Bundles the source into one classic script for each way to include it, and into the lazy folder.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readdirSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';
import { deferParts, fileList } from './scripts/lazy-plugins.mjs';

const ELEMENTS = Object.fromEntries(
  readdirSync('src/elements').map((tag) => [tag, `src/elements/${tag}/define.ts`]),
);
const ENTRIES = {
  unobtrusive: 'src/index.ts',
  auto: 'src/auto.ts',
  locales: 'src/locales.ts',
  ...ELEMENTS,
};

const NOTICE = '/*! unobtrusive-elements, MIT. Includes Lit, (c) Google LLC, BSD-3-Clause. */';

const compile = (preamble) => [
  esbuild({ target: 'es2022' }),
  nodeResolve({ browser: true, exportConditions: ['production'] }),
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
  output: { file: `dist/browser/${file}`, format: 'iife', sourcemap: true },
  plugins: [...plugins, ...compile(preamble)],
});

const files = fileList();
// What nearly every element needs. As one file it compresses better than as twenty.
const CORE =
  /\/src\/(?:base\/(?:targets\/|element\/(?!stage)|language\/|links\/(?:link|after)|description|missed-input|part)|toolkit\/nodes\/css)/;
const HASHED = '[name]-[hash].js';

export default [
  ...Object.entries(ENTRIES).map(([name, input]) =>
    script(input, `${name}.js`, name === 'locales' ? '' : NOTICE),
  ),
  {
    input: { ...ELEMENTS, languages: 'src/loader/languages.ts' },
    preserveEntrySignatures: false,
    output: {
      dir: 'dist/browser/lazy',
      format: 'amd',
      amd: { define: 'document.currentScript.define' },
      entryFileNames: HASHED,
      chunkFileNames: HASHED,
      manualChunks: (id) => (CORE.test(id.replaceAll('\\', '/')) ? 'core' : undefined),
      hashCharacters: 'base36',
      exports: 'named',
      generatedCode: { preset: 'es2015', symbols: false },
      esModule: false,
      // Lit is in these two.
      banner: ({ name }) => (/^(?:core|lit-html)$/.test(name) ? NOTICE : ''),
    },
    plugins: [deferParts(), files.collect, ...compile('')],
  },
  script('src/lazy.ts', 'lazy/auto.js', '', files.fill),
];

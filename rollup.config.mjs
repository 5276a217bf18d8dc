// Bundles the source into one classic script for each way to include it, and into the lazy folder.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';

import esbuild from 'rollup-plugin-esbuild';
import { ENTRIES, entriesNamed } from './scripts/entries.mjs';
import { fileList, guardTheLine } from './scripts/lazy-plugins.mjs';

import { minifyTemplates } from './scripts/minify-templates.mjs';

const NOTICE = '/*! unobtrusive-elements, MIT. Includes Lit, (c) Google LLC, BSD-3-Clause. */';

// A draft is for quick tests: only the lazy folder, and not minified. scripts/build-draft.mjs writes the rest.
const isDraft = Boolean(process.env.DRAFT);

const compile = (preamble) => [
  minifyTemplates(),
  esbuild({ target: 'es2022' }),
  nodeResolve({ browser: true, exportConditions: ['production'] }),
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
// What nearly every page needs, tooltips and links included. As one file it compresses better than as twenty.
const CORE =
  /\/src\/(?:include\/activate|base\/element\/(?:define|shadow)|elements\/(has-tooltip|offsite-links)\/\1)\.ts$/;
// Each element's late code is named for the element.
const chunkName = ({ facadeModuleId, moduleIds, name }) => {
  const tag = /([\w-]+)[\\/]interaction[\\/]index\.ts$/.exec(
    facadeModuleId ?? moduleIds.at(-1),
  )?.[1];
  if (moduleIds.some((id) => id.endsWith('row-model.ts'))) return 'row-model-[hash].js';
  if (tag) return `${tag}-interaction-[hash].js`;
  // Rollup would name a chunk that elements share after just one of its modules.
  return facadeModuleId || name === 'core' ? HASHED : 'shared-[hash].js';
};
const HASHED = '[name]-[hash].js';

export default [
  ...Object.entries(isDraft ? {} : ENTRIES).map(([name, input]) =>
    script(input, `${name}.js`, name === 'locales' ? '' : NOTICE),
  ),
  {
    input: {
      ...entriesNamed('lazy'),
      core: 'src/include/activate.ts',
      languages: 'src/include/languages.ts',
      debug: 'src/include/debug.ts',
    },
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: 'dist/browser/lazy',
      format: 'amd',
      amd: { define: 'document.currentScript.define' },
      entryFileNames: HASHED,
      chunkFileNames: chunkName,
      manualChunks: (id) => (CORE.test(id.replaceAll('\\', '/')) ? 'core' : undefined),
      minifyInternalExports: true,
      hashCharacters: 'base36',
      exports: 'named',
      generatedCode: { preset: 'es2015', symbols: false },
      esModule: false,
      // Lit is in this one.
      banner: ({ name }) => (name === 'core' ? NOTICE : ''),
    },
    plugins: [guardTheLine(), files.collect, ...compile('')],
  },
  script('src/include/loader.ts', 'lazy/auto.js', '', files.fill),
];

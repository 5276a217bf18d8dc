// Bundles the source into one classic script for each way to include it.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readdirSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';

const ENTRIES = {
  unobtrusive: 'src/index.ts',
  auto: 'src/auto.ts',
  locales: 'src/locales.ts',
  ...Object.fromEntries(
    readdirSync('src/elements').map((tag) => [tag, `src/elements/${tag}/define.ts`]),
  ),
};

const NOTICE = '/*! unobtrusive-elements, MIT. Includes Lit, (c) Google LLC, BSD-3-Clause. */';

export default Object.entries(ENTRIES).map(([name, input]) => ({
  input,
  // A script that exports nothing needs no global.
  preserveEntrySignatures: false,
  output: { file: `dist/browser/${name}.js`, format: 'iife', sourcemap: true },
  plugins: [
    esbuild({ target: 'es2022' }),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    terser({
      ecma: 2020,
      compress: { passes: 2 },
      // Escapes keep the script right on a page in a legacy encoding, whatever the server says.
      format: { ascii_only: true, comments: false, preamble: name === 'locales' ? '' : NOTICE },
    }),
  ],
}));

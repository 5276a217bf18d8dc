import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.mjs';

// From the top down. A layer may import only from those after it.
const LAYERS = ['include', 'elements', 'table', 'base', 'locales', 'values', 'toolkit'];
const TABLE_FLOORS = [
  'rows',
  'frameworks',
  'appearance',
  'structure',
  'watch',
  'verdict',
  'header',
  'cells',
];
const TAGS = readdirSync(new URL('src/elements', import.meta.url));
const ENTRY_POINTS = readdirSync(new URL('src', import.meta.url))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replace('.ts', '\\.js$'));

/** Forbids the files in `folder` to import from the folders, and the entry points, named. */
function forbidImports(folder, folders, message) {
  const paths = [...folders.map((name) => `${name}/`), ...ENTRY_POINTS];
  const regex = `^(\\.\\./)+(elements/|table/)?(${paths.join('|')})`;
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

const layerRules = LAYERS.slice(1).map((layer) =>
  forbidImports(
    layer,
    LAYERS.slice(0, LAYERS.indexOf(layer)),
    `Imports point down: ${LAYERS.join(', ')}.`,
  ),
);
const floorRules = TABLE_FLOORS.map((floor, i) =>
  forbidImports(
    `table/${floor}`,
    ['include', 'elements', ...TABLE_FLOORS.slice(0, i)],
    `Imports point down: ${TABLE_FLOORS.join(', ')}.`,
  ),
);
const elementRules = TAGS.map((tag) =>
  forbidImports(
    `elements/${tag}`,
    ['include', ...TAGS.filter((other) => other !== tag)],
    'No element imports another. Move what they share to a lower layer.',
  ),
);

export default defineConfig(
  {
    ignores: [
      'dist/',
      'release/',
      '**/_site/',
      '**/unobtrusive/',
      '**/.astro/',
      '**/.next/',
      '**/.nuxt/',
      '**/.output/',
      '**/.svelte-kit/',
      'demo/sites/nuxt/dist/',
      '**/.docusaurus/',
      '**/.vitepress/cache/',
    ],
  },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommended],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-void': ['error', { allowAsStatement: true }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text: build nodes instead.',
        })),
        { property: 'innerText', message: 'It forces layout.' },
      ],
    },
  },
  {
    files: ['test/**/*.{ts,tsx}'],
    languageOptions: { parser: typescript.parser },
    rules: { 'no-undef': 'off', 'no-unused-vars': 'off' },
  },
  {
    files: ['demo/**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } }, globals: globals.browser },
  },
  layerRules,
  floorRules,
  elementRules,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
  },
);

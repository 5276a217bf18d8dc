import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';

const OPTIONS = {
  noEmit: true,
  module: 'preserve',
  moduleDetection: 'force',
  target: 'es2023',
  types: [],
};

/** The folder is inside the project, so that the package can be imported by its own name. */
function assertChecks(compiler, options, fill) {
  const folder = mkdtempSync('dist/types-');
  try {
    fill(folder);
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, include: ['*', '*.vue'] }),
    );
    const { stdout, stderr, status } = spawnSync(
      `node_modules/.bin/${compiler}`,
      ['--project', folder],
      { encoding: 'utf8' },
    );
    assert.deepEqual([stdout + stderr, status], ['', 0]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes each of the manual's examples in a language to a file of its own. */
function writeExamples(folder, language) {
  for (const path of [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]) {
    const blocks = readFileSync(path, 'utf8').matchAll(
      new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'),
    );
    [...blocks].forEach(([, code], i) =>
      writeFileSync(`${folder}/${path.replace(/\W/g, '-')}-${i}.${language}`, code),
    );
  }
}

test('every tag, attribute and event checks in TSX', () =>
  assertChecks('tsc', { strict: true, jsx: 'react-jsx' }, (folder) => {
    cpSync('test/package/app.tsx', `${folder}/app.tsx`);
    writeExamples(folder, 'tsx');
  }));

test('and in a Vue template', () =>
  assertChecks('vue-tsc', { strict: true, skipLibCheck: true }, (folder) => {
    cpSync('test/package/app.vue', `${folder}/app.vue`);
    writeExamples(folder, 'vue');
  }));

test('the manual’s script examples type-check', () =>
  assertChecks(
    'tsc',
    {
      checkJs: true,
      strict: true,
      strictNullChecks: false,
      strictPropertyInitialization: false,
      noImplicitAny: false,
    },
    (folder) => {
      writeFileSync(
        `${folder}/page.d.ts`,
        `import 'unobtrusive-elements'; declare global { function loadRows(...parts: unknown[]): Promise<void>; function drawRows(rows: unknown): void; }`,
      );
      writeExamples(folder, 'js');
    },
  ));

test('editors are told of every tag, keyword and CSS property', () => {
  const [{ tags }, { properties }] = ['html', 'css'].map((kind) =>
    JSON.parse(readFileSync(`dist/${kind}-data.json`, 'utf8')),
  );
  const values = (tag, name) =>
    tags
      .find((each) => each.name === tag)
      .attributes.find((each) => each.name === name)
      .values.map((value) => value.name);
  assert.deepEqual(
    tags.map(({ name }) => name),
    readdirSync('src/elements'),
  );
  assert.deepEqual(
    [values('sortable-table', 'first-direction'), values('searchable-table', 'page-size')],
    [['ascending', 'descending'], []],
  );
  assert.ok(values('has-tooltip', 'placement').includes('top-start'));
  assert.ok(properties.some(({ name }) => name === '--footnote-preview-max-width'));
});

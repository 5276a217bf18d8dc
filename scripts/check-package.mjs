// Installs the package outside the checkout, from a tarball and from the committed git history,
// and uses it there as a project would.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch, serveFolder } from './browser.mjs';

const TAGS = [
  'sortable-table',
  'has-tooltip',
  'safe-popup',
  'offsite-links',
  'footnote-preview',
  'picture-viewer',
  'searchable-table',
  'responsive-table',
];
const ENTRIES = [
  '',
  '/classes',
  '/toolkit',
  '/values',
  '/auto',
  '/locales',
  ...TAGS.flatMap((tag) => [`/${tag}`, `/${tag}/class`]),
];

const run = (command, parameters, cwd) =>
  execFileSync(command, parameters, { cwd, stdio: ['ignore', 'pipe', 'inherit'] }).toString();
const tool = (name) => resolve('node_modules/.bin', name);

async function useEveryElement(page) {
  const shown = (selector) => page.waitForSelector(selector, { visible: true });
  await shown('>>> input[type=search]');
  await (await shown('[aria-label="Nach N sortieren"]')).click();
  await page.waitForFunction(() => document.querySelector('table').textContent === 'N910');
  await (await shown('>>> input[type=search]')).type('9');
  await page.waitForSelector('[data-ue-out]');
  await shown('a[target=_blank]');
  await page.hover('abbr');
  await shown('>>> [part=tip]');
  await page.keyboard.press('Escape');
  await page.hover('sup a');
  await shown('>>> [part=preview]');
  await page.keyboard.press('Escape');
  await page.click('#open');
  await shown('>>> dialog');
}

async function check(route, source, project) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
  run('npm', ['install', source], project);

  const imports = ENTRIES.map((entry) => `import 'unobtrusive-elements${entry}';`).join('');
  run(process.execPath, ['--input-type=module', '-e', imports], project);
  const sorting = `import { sortValues } from 'unobtrusive-elements/values'; console.log(sortValues(['1 GB', '2 MB']).join())`;
  assert.equal(
    run(process.execPath, ['--input-type=module', '-e', sorting], project),
    '2 MB,1 GB\n',
  );
  cpSync('test/package/consumer.ts', join(project, 'consumer.ts'));
  run(
    tool('tsc'),
    ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts'],
    project,
  );

  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles[0].text;
  for (const tag of TAGS) {
    const code = bundle(`import 'unobtrusive-elements/${tag}'`);
    assert.deepEqual(
      TAGS.filter((other) => code.includes(`tag:"${other}"`)),
      [tag],
    );
  }
  assert.doesNotMatch(
    bundle("import * as all from 'unobtrusive-elements/toolkit'; console.log(all)"),
    /customElements|litProperty/,
  );

  const server = await serveFolder(project);
  // The unpacked package on an origin of its own, as a CDN serves it.
  const cdn = await serveFolder(join(project, 'node_modules/unobtrusive-elements'));
  server.pages['/app.js'] = bundle("import './consumer.ts'");
  const content = `<table data-sortable><tr><th>N<tr><td>10<tr><td>9</table><p><abbr title="Metres">m</abbr> <sup><a href="#note">1</a></sup>
    <a href="https://other.example/">Far</a> <safe-popup mode="dialog"><a id="open" href="#note">Open</a></safe-popup><p id="note">A note`;
  const wrapped = TAGS.filter((tag) => tag !== 'safe-popup')
    .map((tag) => `<${tag} targets="main" min-rows="2"></${tag}>`)
    .join('');
  const includes = {
    '/bundled': `<script src="app.js"></script>${wrapped}`,
    '/lazy': `<script src="${cdn.origin}/dist/browser/lazy/auto.js" data-scope="main"
      data-use="sort tooltips links search footnotes" data-min-rows="2"></script>`,
  };
  const browser = await launch();
  try {
    for (const [path, include] of Object.entries(includes)) {
      server.pages[path] = `<!doctype html><html lang="de">${include}<main>${content}</main>`;
      const page = await browser.newPage();
      await page.goto(server.origin + path);
      await useEveryElement(page);
    }
  } finally {
    await browser.close();
    server.close();
    cdn.close();
  }
  console.log(
    `From ${route}: imports in Node, type-checks, and runs every element, bundled and lazy from another origin.`,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'unobtrusive-'));
try {
  const tarball = join(
    folder,
    run('npm', ['pack', '--silent', '--pack-destination', folder]).trim().split('\n').at(-1),
  );
  console.log(run(tool('publint'), ['run', tarball, '--strict']));
  run(tool('attw'), [tarball, '--profile', 'esm-only']);
  await check('npm pack', tarball, join(folder, 'packed'));
  await check('a git URL', `git+${pathToFileURL('.')}`, join(folder, 'cloned'));
} catch (error) {
  console.error(error.stdout?.toString() ?? '');
  throw error;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

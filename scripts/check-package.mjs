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
  'searchable-table',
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

async function check(route, source, project) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
  run('npm', ['install', source], project);

  const imports = ENTRIES.map((entry) => `import 'unobtrusive-elements${entry}';`).join('');
  run(process.execPath, ['--input-type=module', '-e', imports], project);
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
  server.pages['/app.js'] = bundle("import './consumer.ts'");
  server.pages['/'] =
    '<script src="app.js"></script><sortable-table lang="de"><table><tr><th>N<tr><td>10<tr><td>9</table>';
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(server.origin);
    await page.click('[aria-label="Nach N sortieren"]');
    assert.equal(await page.$eval('table', (table) => table.textContent), 'N910');
  } finally {
    await browser.close();
    server.close();
  }
  console.log(`From ${route}: imports in Node, type-checks, bundles and sorts.`);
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

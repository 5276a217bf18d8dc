import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { browser, scratchFolder, serve, visit } from './setup.mjs';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

// The static build, in a folder of some host.
const folder = scratchFolder();
execFileSync(process.execPath, ['scripts/build-demo.mjs', `${folder}/site`]);
const { origin } = await serve(folder);

const anchorsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the manual leads somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return existsSync(path) && (!anchor || anchorsIn(path).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  assert.deepEqual(broken, []);
});

async function open(context, path) {
  const page = await visit(`${origin}/site/${path.replace(/md$/, 'html')}`, (page) =>
    page.setViewport({ width: 320, height: 640 }),
  );
  context.after(() => page.close());
  return page;
}

async function assertLinksLead(page) {
  const addresses = await page.$$eval('[href],[src]', (nodes) =>
    nodes.map((node) => node.href ?? node.src),
  );
  for (const address of new Set(addresses.filter((url) => url.startsWith?.(origin)))) {
    assert.doesNotMatch(address, /\.md\b/);
    const response = await fetch(address);
    const text = await response.text();
    assert.equal(response.status, 200, address);
    const { hash } = new URL(address);
    assert.ok(!hash || text.includes(`id="${hash.slice(1)}"`), address);
  }
}

test('the built demo works, and its links lead somewhere', async (context) => {
  const page = await open(context, 'index.html');
  await assertLinksLead(page);
  await page.waitForSelector('.story button');
  assert.deepEqual(page.problems, []);
});

/** The explanations that are too narrow to read, unless the page is too wide for its screen. */
function findCramped() {
  if (document.documentElement.scrollWidth > innerWidth) return ['the page'];
  return [...document.querySelectorAll('td')]
    .filter(
      (cell) =>
        cell.textContent.length > 40 &&
        (cell.offsetWidth < 200 || cell.getBoundingClientRect().right > innerWidth),
    )
    .map((cell) => cell.textContent);
}

for (const path of PAGES) {
  test(`once built, ${path} has live links and whole samples, and can be read at 320 px`, async (context) => {
    const page = await open(context, path);
    await assertLinksLead(page);
    const samples = [...readFileSync(path, 'utf8').matchAll(/^```.*\n([^]*?)^```$/gm)];
    assert.deepEqual(
      await page.$$eval('.sample:has(>button) code', (nodes) =>
        nodes.map((code) => code.textContent),
      ),
      samples.map(([, code]) => code),
    );
    await page.waitForFunction(`!(${findCramped})()[0]`, { timeout: 5000 }).catch(() => {});
    assert.deepEqual(await page.evaluate(findCramped), []);
    assert.deepEqual(page.problems, []);
  });
}

test('Copy in the manual copies the sample', async (context) => {
  await browser
    .defaultBrowserContext()
    .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const page = await open(context, 'docs/recipes.md');
  await page.click('#flask-and-others-with-jinja + .sample button');
  await page.waitForSelector('::-p-text(Copied)');
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    readFileSync('demo/cms/snippets/jinja.html', 'utf8'),
  );
});

// Writes the demo and the manual as static files, to release/demo/ or to the folder that is named.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manualPage } from './manual-page.mjs';

const site = process.argv[2] ?? 'release/demo';
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
const linkToHtml = (html) => html.replace(/(href="(?!https:)[^"#]*)\.md/g, '$1.html');
/** The demo's pages are at the site's root. */
const linkToRoot = (html) => html.replace(/(href="(?:\.\.\/)?)demo\//g, '$1');

if (!process.argv[2]) rmSync(site, { recursive: true, force: true });
const isServed = (path) => !/\.(?:map|ts|json)$/.test(path);
for (const folder of ['dist', 'docs'])
  cpSync(folder, join(site, folder), { recursive: true, filter: isServed });

// The demo moves up to the site's root.
for (const name of filesIn('demo')) {
  cpSync(join('demo', name), join(site, name));
  if (name.endsWith('.webm')) continue;
  const text = readFileSync(join('demo', name), 'utf8');
  writeFileSync(join(site, name), linkToHtml(text.replace(/(["'])\.\.\//g, '$1./')));
}

const docs = filesIn('docs').filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CHANGELOG.md', ...docs.map((name) => `docs/${name}`)];
for (const path of pages) cpSync(path, join(site, path));
for (const path of pages) {
  const html = manualPage(readFileSync(path, 'utf8'), path, '.');
  writeFileSync(join(site, path.replace(/md$/, 'html')), linkToHtml(linkToRoot(html)));
}

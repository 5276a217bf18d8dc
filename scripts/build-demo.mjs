// Writes the demo and the manual as static files, to release/demo/ or to the folder that is named.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manualPage } from './manual-page.mjs';

const site = process.argv[2] ?? 'release/demo';
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
const linkToHtml = (html) => html.replace(/(href="(?!https:)[^"#]*)\.md/g, '$1.html');

/** A link to the source code leads nowhere on the site, so its words stand alone. */
const unlinkSource = (html, folder) =>
  html.replace(/<a href="(?!https:|#)([^"#]*)[^>]*>(.*?)<\/a>/g, (link, path, words) =>
    existsSync(join(site, folder, path)) ? link : words,
  );

if (!process.argv[2]) rmSync(site, { recursive: true, force: true });
const isServed = (path) => !/\.(?:map|ts|json)$/.test(path);
for (const folder of ['dist', 'docs'])
  cpSync(folder, join(site, folder), { recursive: true, filter: isServed });

// The demo moves up to the site's root.
for (const name of filesIn('demo')) {
  const text = readFileSync(join('demo', name), 'utf8');
  writeFileSync(join(site, name), linkToHtml(text.replace(/(["'])\.\.\//g, '$1./')));
}

const docs = filesIn('docs').filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CHANGELOG.md', ...docs.map((name) => `docs/${name}`)];
for (const path of pages) cpSync(path, join(site, path));
for (const path of pages) {
  const html = unlinkSource(manualPage(readFileSync(path, 'utf8'), path, '.'), dirname(path));
  writeFileSync(join(site, path.replace(/md$/, 'html')), linkToHtml(html));
}

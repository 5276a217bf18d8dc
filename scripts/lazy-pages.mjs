// Three pages with the lazy include, and what a browser fetches for each before any input.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const PLAIN = '<h1>The wood</h1><p>It was <a href="/survey">surveyed</a> in 1847.</p>';
const PROSE = `${PLAIN}<p>It is an <abbr title="Site of Special Scientific Interest">SSSI</abbr>, says <a href="https://other.example/" title="The register">the register</a>.</p>`;
const TABLE =
  '<table><thead><tr><th>Tree<th>Height</thead><tr><td>Birch<td>20 m<tr><td>Cedar<td>35 m<tr><td>Ash<td>90 cm</table>';

export const CONTENTS = {
  'nothing to enhance': PLAIN,
  prose: PROSE,
  'prose and a table': PROSE + TABLE,
};

export const lazyPage = (
  content,
  { folder = '/dist/browser/lazy', query = '', attributes = '', lang = 'en' } = {},
) =>
  `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
  <script src="${folder}/auto.js${query}" data-scope="main" ${attributes} defer></script><main>${content}</main>`;

/** In kB of 1,000 bytes. */
export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length / 1000;

export async function fetchedSize(browser, server, content) {
  const page = await browser.newPage();
  const paths = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && paths.push(new URL(request.url()).pathname),
  );
  server.pages['/lazy'] = lazyPage(content);
  await page.goto(`${server.origin}/lazy`, { waitUntil: 'networkidle0' });
  await page.close();
  return paths.reduce((sum, path) => sum + gzippedSize(readFileSync(`.${path}`)), 0);
}

/** How many times the browser has to wait for scripts. Each is held back, so that those of one trip are asked for together. */
export async function roundTrips(browser, server, content) {
  const page = await browser.newPage();
  let [trips, waiting] = [0, 0];
  server.intercept = async (path) => {
    if (!path.endsWith('.js')) return;
    if (waiting++ === 0) trips++;
    await new Promise((resolve) => setTimeout(resolve, 300));
    waiting--;
  };
  server.pages['/lazy'] = lazyPage(content);
  await page.goto(`${server.origin}/lazy`, { waitUntil: 'networkidle0' });
  await page.close();
  server.intercept = undefined;
  return trips;
}

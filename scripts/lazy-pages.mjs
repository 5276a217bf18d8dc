// Pages with the lazy include, and what a browser fetches for each before any input.
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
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

const LONG_TABLE = TABLE.replace(/<tr><td>.*(?=<\/table>)/, (rows) => rows.repeat(20));

/** The pages whose bytes are guarded: each one's content, and the include's attributes. */
export const MEASURED = {
  ...Object.fromEntries(Object.entries(CONTENTS).map(([name, content]) => [name, [content, '']])),
  'prose and a search': [
    PROSE + LONG_TABLE,
    'data-use="sort tooltips links search" data-page-size="25"',
  ],
};

export const lazyPage = (
  content,
  { folder = '/dist/browser/lazy', query = '', attributes = '', lang = 'en' } = {},
) =>
  `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
  <script src="${folder}/auto.js${query}" data-scope="main" ${attributes} defer></script><main>${content}</main>`;

/** In kB of 1,000 bytes. */
export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length / 1000;

export async function fetched(browser, server, content, attributes) {
  const page = await browser.newPage();
  const paths = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && paths.push(new URL(request.url()).pathname),
  );
  server.pages['/lazy'] = lazyPage(content, { attributes });
  await page.goto(`${server.origin}/lazy`, { waitUntil: 'networkidle0' });
  await page.close();
  const size = paths.reduce((sum, path) => sum + gzippedSize(readFileSync(`.${path}`)), 0);
  return { size, requests: paths.length };
}

const QUIET_MS = 700;

/**
 * How many times the page has to wait for scripts before it can ask for more. They are held until the page has asked for
 * all that it knows of. The browser holds them, since over HTTP/1.1 a server sees only six requests at a time.
 */
export async function roundTrips(browser, server, content) {
  const page = await browser.newPage();
  const held = [];
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.resourceType() === 'script' ? held.push(request) : request.continue(),
  );
  server.pages['/lazy'] = lazyPage(content);
  let isLoaded = false;
  const loading = page
    .goto(`${server.origin}/lazy`, { waitUntil: 'networkidle0' })
    .finally(() => (isLoaded = true));
  let trips = 0;
  while (!isLoaded) {
    const asked = held.length;
    await Promise.race([loading, delay(QUIET_MS)]);
    if (asked === 0 || held.length > asked) continue;
    trips++;
    for (const request of held.splice(0)) await request.continue();
  }
  await loading;
  await page.close();
  return trips;
}

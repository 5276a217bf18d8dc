// Small pages with the lazy include, for the tests and the size scripts.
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

/** Has a page's visitor save data, so that no code is fetched before they come near its target. */
export const saveData = (page) =>
  page.evaluateOnNewDocument(() =>
    Object.defineProperty(navigator.connection, 'saveData', { value: true }),
  );

/** In kB of 1,000 bytes. */
export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length / 1000;

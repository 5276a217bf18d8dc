// A table that SQLite searches, sorts and pages. Run it with: npm run demo:server
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openDatabase } from './database.mjs';
import { drawPage } from './page.mjs';
import { describeGrants, findGrants } from './queries.mjs';
import { readView } from './view.mjs';

const SCRIPTS = join(import.meta.dirname, '../../dist/browser/lazy');

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000000' },
    port: { type: 'string', default: '8001' },
    folder: { type: 'string', default: import.meta.dirname },
  },
});
if (!/^[1-9]\d*$/.test(options.rows) || !/^\d+$/.test(options.port)) {
  console.error('Give --rows and --port as whole numbers, such as --rows 50000 --port 8080.');
  process.exit(1);
}

const path = join(options.folder, `grants-${options.rows}.sqlite`);
console.log(`Opening ${path}, or making it if it is missing.`);
const database = openDatabase(path, Number(options.rows));
// These rows never change. If yours do, call this for each request.
const description = describeGrants(database);

/** The status, type and body for an address. */
async function answer({ pathname, searchParams }) {
  if (pathname === '/') {
    const view = readView(searchParams);
    return [200, 'text/html', drawPage(view, findGrants(database, view), description)];
  }
  // The name can hold no slash, so it can't lead out of the folder.
  const name = /^\/unobtrusive\/([\w-]+\.js)$/.exec(pathname)?.[1];
  const script = name && (await readFile(join(SCRIPTS, name)).catch(() => undefined));
  return script ? [200, 'text/javascript', script] : [404, 'text/plain', 'Not found'];
}

const server = createServer(async (request, response) => {
  const url = URL.parse(request.url, 'http://localhost');
  const [status, type, body] = !url
    ? [400, 'text/plain', 'Bad request']
    : await answer(url).catch((error) => {
        console.error(error);
        return [500, 'text/plain', 'Server error'];
      });
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
}).listen(Number(options.port), '127.0.0.1', () =>
  console.log(`Open http://127.0.0.1:${server.address().port}/`),
);

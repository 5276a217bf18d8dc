// `remote` beside DataTables' `serverSide`, on demo/server's database. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { drawPage, figure } from '../demo/server/page.mjs';
import { describeGrants, findGrants } from '../demo/server/queries.mjs';
import { COLUMNS, readView } from '../demo/server/view.mjs';
import { launch, serveFolder } from '../scripts/browser.mjs';
import { OURS } from './libraries.mjs';
import { report } from './report.mjs';

const WORD = 'festival';
const KEY_GAPS_MS = [150, 300];
const REST_MS = 600;
const HEADERS = Object.keys(COLUMNS);

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '7' },
    'page-size': { type: 'string', default: '25' },
    throttle: { type: 'string', default: '1' },
  },
});
const pageSize = Number(options['page-size']);

execFileSync(process.execPath, ['scripts/install-server.mjs'], { stdio: 'inherit' });
const { openDatabase } = await import('../demo/server/database.mjs');
const database = openDatabase(`demo/server/grants-${options.rows}.sqlite`, Number(options.rows));
const description = describeGrants(database);
const viewOf = (parameters) =>
  readView(Object.entries(parameters).map(([name, value]) => [`grants.${name}`, `${value}`]));

function ourPage(parameters) {
  const view = readView(parameters);
  return drawPage(view, findGrants(database, view), description);
}

/** The same page, with DataTables in place of our script. */
const dataTablesPage = () =>
  ourPage([])
    .replace(/<\/?(?:searchable|sortable)-table[^>]*>|<tbody>.*<\/tbody>/gs, '')
    .replace(
      /<script.*?<\/script>/s,
      `<link rel="stylesheet" href="/node_modules/datatables.net-dt/css/dataTables.dataTables.min.css">
      <script src="/node_modules/datatables.net/js/dataTables.min.js"></script>
      <script type="module">
        new DataTable('#grants', { serverSide: true, ajax: '/rows', order: [], pageLength: ${pageSize} })
          .on('xhr', (event, settings, { sum }) => (document.querySelector('tfoot td').textContent = sum));
      </script>`,
    );

function dataTablesRows(parameters) {
  const header = HEADERS[parameters.get('order[0][column]')] ?? '';
  const view = viewOf({
    search: parameters.get('search[value]'),
    sort: (parameters.get('order[0][dir]') === 'desc' ? '-' : '') + header,
    page: parameters.get('start') / pageSize + 1,
    'page-size': pageSize,
  });
  const { rows, count, sum } = findGrants(database, view);
  return JSON.stringify({
    draw: Number(parameters.get('draw')),
    recordsTotal: description.total,
    recordsFiltered: count,
    sum: `£${figure(sum)}`,
    data: rows.map((row) => Object.values({ ...row, amount: `£${figure(row.amount)}` })),
  });
}

const ROUTES = {
  '/': ['text/html', ourPage],
  '/datatables': ['text/html', dataTablesPage],
  '/rows': ['application/json', dataTablesRows],
};
const server = await serveFolder();
server.intercept = (path, response) => {
  const script = () => readFileSync(path.replace('/unobtrusive', 'dist/browser/lazy'));
  const [type, answer] = path.startsWith('/unobtrusive/')
    ? ['text/javascript', script]
    : (ROUTES[path] ?? []);
  if (!answer) return false;
  const body = answer(new URL(response.req.url, server.origin).searchParams);
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  return true;
};

const LIBRARIES = {
  [OURS]: {
    path: pageSize === 25 ? '/' : `/?grants.page-size=${pageSize}`,
    field: '>>> [part~=field]',
    next: '>>> [part~=next]',
  },
  DataTables: { path: '/datatables', field: '.dt-search input', next: '.dt-paging-button.next' },
};

/** Runs in the page. Times the next answer, from its last byte until the table has the rows with these ids. */
function watchFor(ids) {
  const table = document.querySelector('#grants');
  const shown = () => [...table.tBodies[0].rows].map(({ cells }) => cells[0].textContent).join();
  performance.clearResourceTimings();
  window.timing = new Promise((resolve, reject) => {
    window.setTimeout(() => reject(new Error(`The rows are ${shown()}, not ${ids}.`)), 20_000);
    new MutationObserver((_, observer) => {
      if (shown() !== ids) return;
      observer.disconnect();
      const inserted = performance.now();
      // A message from a frame's callback arrives once that frame has been laid out and painted.
      const { port1, port2 } = new MessageChannel();
      requestAnimationFrame(() => port2.postMessage(''));
      port1.onmessage = () => {
        const drawn = performance.now();
        const answers = performance
          .getEntriesByType('resource')
          .filter(({ initiatorType }) => ['xmlhttprequest', 'fetch'].includes(initiatorType));
        const { responseEnd, encodedBodySize } = answers.at(-1);
        resolve({
          inserted: inserted - responseEnd,
          drawn: drawn - responseEnd,
          kB: encodedBodySize / 1000,
        });
      };
    }).observe(table, { childList: true, subtree: true });
  });
}

async function measure(browser, { path, field, next }, record) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  let requests = 0;
  page.on('request', (request) => (requests += ['xhr', 'fetch'].includes(request.resourceType())));
  await page.setViewport({ width: 1200, height: 1000 });
  await page.emulateCPUThrottling(Number(options.throttle));
  await page.goto(server.origin + path, { waitUntil: 'networkidle0' });

  async function step(parameters, act) {
    const { rows } = findGrants(database, viewOf({ ...parameters, 'page-size': pageSize }));
    assert.equal(rows.length, pageSize, 'Give more --rows, and a --page-size of 25 or 100.');
    await page.evaluate(watchFor, rows.map(({ id }) => id).join());
    requests = 0;
    await act();
    const timing = await page.evaluate(() => window.timing);
    await setTimeout(REST_MS);
    return timing;
  }
  async function timed(name, ...rest) {
    const { inserted, drawn, kB } = await step(...rest);
    record(`${name}: in the table (ms)`, inserted);
    record(`${name}: on screen (ms)`, drawn);
    record('An answer, not compressed (kB)', kB);
  }

  for (const delay of KEY_GAPS_MS) {
    await page.click(field);
    const name = delay === KEY_GAPS_MS[0] ? 'The first search' : 'A later search';
    await timed(name, { search: WORD }, () => page.keyboard.type(WORD, { delay }));
    record(`"${WORD}", ${delay} ms a key (requests)`, requests);
    await page.click(field, { count: 3 });
    await step({}, () => page.keyboard.press('Backspace'));
  }
  await timed('A sort', { sort: 'Recipient' }, () => page.click('thead th:nth-child(2)'));
  for (const number of [2, 3, 4])
    await timed('The next page', { sort: 'Recipient', page: number }, () => page.click(next));
  await context.close();
}

const browser = await launch();
const results = { [OURS]: {}, DataTables: {} };
try {
  for (let round = 0; round < options.rounds; round++)
    for (const [name, library] of Object.entries(LIBRARIES))
      await measure(browser, library, (metric, value) =>
        (results[name][metric] ??= []).push(value),
      );
  report(
    `${figure(description.total)} rows, ${pageSize} a page, in ${await browser.version()}`,
    results,
  );
} finally {
  await browser.close();
  server.close();
}

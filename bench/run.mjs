// Usage: npm run bench -- [--rows 1000,10000] [--rounds 3] [--limit 60] [--only tablesort] [--cold]
//                         [--suites article,tables,tooltips]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch, serveFolder } from '../scripts/browser.mjs';
import { ARTICLE_SCRIPTS, measureArticle } from './article.mjs';
import { OURS, sorters, tooltips } from './libraries.mjs';
import { COLUMNS, tablePage, tooltipPage } from './pages.mjs';
import { report } from './report.mjs';

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '200,1000,10000,100000' },
    rounds: { type: 'string' },
    limit: { type: 'string', default: '60' },
    only: { type: 'string' },
    cold: { type: 'boolean' },
    suites: { type: 'string', default: 'article,tables,tooltips' },
  },
});
const server = await serveFolder();

/** Measures one library on one page, in a browser of its own, so that a hung one can be ended. */
async function measure(html, { early = [], late = [], start }, note, more) {
  const browser = await launch({ protocolTimeout: 600_000 });
  const page = await browser.newPage();
  const limited = (work) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(reject, options.limit * 1000, 'limit');
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  const probe = (name, ...values) =>
    page.evaluate((name, values) => window.probes[name](...values), name, values);
  const session = await page.createCDPSession();
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await page.metrics()).JSHeapUsedSize / 1e6;
  };

  try {
    server.pages['/measured'] = html;
    await page.goto(`${server.origin}/measured`, { timeout: 0 });
    for (const url of [...early, '/bench/probes.js']) await page.addScriptTag({ url });
    // A browser that has just started is still busy.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    await probe('idle');
    const before = await heap();
    note(
      'enhance (ms)',
      await limited(
        probe(
          'enhance',
          late.map((path) => readFileSync(`.${path}`, 'utf8')),
          `${start}`,
        ),
      ),
    );
    await more?.({ page, probe, limited });
    note('heap (MB)', (await heap()) - before);
  } catch (error) {
    if (error !== 'limit') throw error;
    note('limit', options.limit);
  } finally {
    browser.process().kill('SIGKILL');
    await browser.close();
  }
}

async function compare(title, libraries, rounds, run) {
  const names = Object.keys(libraries).filter(
    (name) => name === OURS || (options.only?.split(',').includes(name) ?? true),
  );
  const results = Object.fromEntries(names.map((name) => [name, {}]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names)
      await run(name, (metric, value) => (results[name][metric] ??= []).push(value));
  }
  report(title, results);
}

const browser = await launch();
console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
await browser.close();

const runs = (suite) => options.suites.split(',').includes(suite);

if (runs('article')) {
  const rounds = Number(options.rounds ?? 5);
  await compare(`A long article, median of ${rounds}`, ARTICLE_SCRIPTS, rounds, (name, note) =>
    measureArticle(server, ARTICLE_SCRIPTS[name], note),
  );
}
for (const rows of runs('tables') ? options.rows.split(',').map(Number) : []) {
  const rounds = +(options.rounds ?? (rows > 10_000 ? 1 : rows > 1000 ? 3 : 5));
  await compare(`${rows} rows, median of ${rounds}`, sorters, rounds, (name, note) =>
    measure(
      tablePage(rows, name === OURS),
      sorters[name],
      note,
      async ({ page, probe, limited }) => {
        for (const [kind, column] of Object.entries(COLUMNS)) {
          if (!options.cold) await probe('approach', column);
          await probe('idle');
          const { ScriptDuration } = await page.metrics();
          const { first, longest, finished } = await limited(probe('click', column));
          note(`${kind}: first frame (ms)`, first);
          note(`${kind}: longest frame (ms)`, longest);
          note(`${kind}: finished (ms)`, finished);
          note(
            `${kind}: script (ms)`,
            ((await page.metrics()).ScriptDuration - ScriptDuration) * 1000,
          );
          if (!(await probe('isRight', column, kind))) note('wrong', kind);
        }
        // The others don't notice a new row unless they are told.
        if (name === OURS) note('one new row (ms)', await limited(probe('addRow')));
      },
    ),
  );
}
if (runs('tooltips'))
  await compare('10000 tooltips, median of 3', tooltips, 3, (name, note) =>
    measure(tooltipPage(10_000, name === OURS), tooltips[name], note),
  );
server.close();

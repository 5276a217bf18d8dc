// Usage: npm run bench -- [--rows 1000,10000] [--rounds 3] [--limit 60] [--only tablesort] [--rest]
//                         [--suites phone,article,tables,search,reading,tooltips]
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch, serveFolder } from '../scripts/browser.mjs';
import { ARTICLE_SCRIPTS, measureArticle } from './article.mjs';
import { filterers, OURS, searchers, sorters, tooltips } from './libraries.mjs';
import { COLUMNS, searchPage, tablePage, tooltipPage } from './pages.mjs';
import { comparePhone } from './phone/compare.mjs';
import { measureReading } from './reading.mjs';
import { median, report } from './report.mjs';

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '200,1000,10000,100000' },
    rounds: { type: 'string' },
    limit: { type: 'string', default: '60' },
    only: { type: 'string' },
    rest: { type: 'boolean' },
    suites: { type: 'string', default: 'phone,article,tables,search,reading,tooltips' },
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

// Its peers are joined, so --only can't choose among them.
if (runs('phone'))
  await comparePhone({
    rounds: options.rounds,
    only: options.only === 'ours' ? 'ours' : undefined,
  });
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
          if (options.rest) await probe('approach', column);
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
const searchSizes = options.rows
  .split(',')
  .map(Number)
  .filter((rows) => rows >= 10_000);
for (const rows of runs('search') ? searchSizes : []) {
  const rounds = +(options.rounds ?? (rows > 10_000 ? 1 : 3));
  await compare(
    `Searching ${rows} rows at 25 a page, median of ${rounds}`,
    searchers,
    rounds,
    (name, note) =>
      measure(
        searchPage(rows, name === OURS),
        searchers[name],
        note,
        async ({ probe, limited }) => {
          if ((await probe('shownCount')) !== 25)
            throw new Error(`${name} has not shown its first page.`);
          await probe('focusField');
          const times = [];
          for (const text of ['ba', 'bace', 'baced', 'bace', 'ba', ''])
            times.push((await limited(probe('type', text))).first);
          note('a keystroke (ms)', median(times));
          note('the slowest keystroke (ms)', Math.max(...times));
          if (options.rest) await probe('pause');
          for (const [kind, column] of Object.entries(COLUMNS)) {
            await probe('idle');
            note(`${kind}: a sort (ms)`, (await limited(probe('click', column, true))).first);
          }
        },
      ),
  );
  if (rows > 10_000) continue;
  await compare(
    `Filtering ${rows} rows by a list, median of ${rounds}`,
    filterers,
    rounds,
    (name, note) =>
      measure(
        searchPage(rows, name === OURS, 'page-size="25" multiple="Team"'),
        filterers[name],
        note,
        async ({ probe, limited }) => {
          await probe('openList');
          const times = [];
          for (const choice of [3, 9, 20, 9, 20, 3])
            times.push((await limited(probe('tick', choice))).first);
          note('a change of filter (ms)', median(times));
          note('the slowest change (ms)', Math.max(...times));
        },
      ),
  );
  await compare(
    `Clearing a search of ${rows} rows with no pages`,
    { [OURS]: searchers[OURS] },
    rounds,
    (name, note) =>
      measure(searchPage(rows, true, ''), searchers[name], note, async ({ probe, limited }) => {
        await probe('focusField');
        note('a keystroke (ms)', (await limited(probe('type', 'baced'))).first);
        const { first, longest, finished } = await limited(probe('type', ''));
        note('first frame (ms)', first);
        note('longest frame (ms)', longest);
        note('finished (ms)', finished);
      }),
  );
}
if (runs('reading')) measureReading(10_000);
if (runs('tooltips'))
  await compare('10000 tooltips, median of 3', tooltips, 3, (name, note) =>
    measure(tooltipPage(10_000, name === OURS), tooltips[name], note),
  );
server.close();

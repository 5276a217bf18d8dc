// Loads pages with one and ten times the work, in every combination of the include's options.
// Usage: npm run bench:growth -- [--work rows,tables,links] [--options default,responsive,pages,sticky,cards]
//          [--build lazy,one-file] [--place head,defer,reserve] [--screen phone,desktop] [--rounds 1] [--limit 120]
import { setTimeout as pause } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launch, serveFolder } from '../scripts/browser.mjs';
import { BUILDS, growthPage, OPTIONS, PLACES, SCREENS, WORK } from './growth-pages.mjs';
import { watchMainThread } from './main-thread.mjs';

const MOST_GROWTH = 12;
const CHOICES = { work: WORK, options: OPTIONS, build: BUILDS, place: PLACES, screen: SCREENS };

const { values: given } = parseArgs({
  options: {
    ...Object.fromEntries(Object.keys(CHOICES).map((name) => [name, { type: 'string' }])),
    rounds: { type: 'string', default: '1' },
    limit: { type: 'string', default: '120' },
  },
});

function chosen(name) {
  const known = Object.keys(CHOICES[name]);
  const words = given[name]?.split(',') ?? known;
  const unknown = words.find((word) => !known.includes(word));
  if (unknown) throw new Error(`--${name} holds "${unknown}". Use any of: ${known.join(', ')}.`);
  return words;
}

const combinations = Object.keys(CHOICES).reduce(
  (partial, name) =>
    partial.flatMap((each) => chosen(name).map((word) => ({ ...each, [name]: word }))),
  [{}],
);
const server = await serveFolder();

/** In a browser of its own, so that a hung one can be ended. Gives nothing if the time runs out. */
async function load(combination, count) {
  const browser = await launch({ protocolTimeout: 0 });
  const measure = async () => {
    const page = await browser.newPage();
    await page.setViewport(SCREENS[combination.screen]);
    server.pages['/growth'] = growthPage(combination, count);
    const thread = await watchMainThread(page);
    await page.goto(`${server.origin}/growth`, { timeout: 0 });
    const isServed = (selector) => !!document.querySelector(selector);
    let totals;
    do totals = await thread.settle();
    while (!(await page.evaluate(isServed, WORK[combination.work].served)));
    return totals;
  };
  try {
    return await Promise.race([measure(), pause(given.limit * 1000, undefined, { ref: false })]);
  } finally {
    browser.process().kill('SIGKILL');
    await browser.close();
  }
}

async function medianLoad(combination, count) {
  const rounds = [];
  while (rounds.length < given.rounds) rounds.push(await load(combination, count));
  if (rounds.every(Boolean)) return rounds.sort((a, b) => a.time - b.time)[rounds.length >> 1];
}

const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
const titles = [...Object.keys(CHOICES), '1× (ms)', '10× (ms)', 'growth', 'styles', 'layouts'];
line(titles);
line(titles.map(() => '---'));

for (const combination of combinations) {
  const { count } = WORK[combination.work];
  const both = [await medianLoad(combination, count), await medianLoad(combination, count * 10)];
  const growth = both[1]?.time / both[0]?.time;
  const isLinear = growth <= MOST_GROWTH;
  line([
    ...Object.values(combination),
    ...both.map((totals) => totals?.time.toFixed(0) ?? `over ${given.limit} s`),
    `${growth ? growth.toFixed(1) : '–'}${isLinear ? '' : ` FAILS its limit of ${MOST_GROWTH}`}`,
    ...['styleCount', 'layoutCount'].map((name) => both.map((each) => each?.[name]).join(' → ')),
  ]);
  if (!isLinear) process.exitCode = 1;
}
server.close();

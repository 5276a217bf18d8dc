// Runs the chosen tests against a draft build. docs/architecture.md has examples.
import { spawnSync } from 'node:child_process';
import { readdirSync, watch } from 'node:fs';
import { parseArgs } from 'node:util';

const SETTLE_MS = 200;

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { grep: { type: 'string' }, engine: { type: 'string' }, watch: { type: 'boolean' } },
});

const tests = readdirSync('test', { recursive: true })
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.test\.m?js$/.test(path));
const unknown = words.find((word) => !tests.some((path) => path.includes(word)));
if (unknown) {
  console.error(`No test file has "${unknown}" in its path.`);
  process.exit(1);
}

const isChosen = (path) => words.some((word) => path.includes(word));
const chosen = words.length === 0 && options.grep ? tests : tests.filter(isChosen);
const inBrowser = chosen.filter((path) => path.endsWith('.js'));
// Those of the example sites and the screen reader are slow, so they run only when asked for by folder.
const isSlow = (path) => /^test\/(?:sites|screen-reader)\//.test(path);
const isAskedFor = (path) => words.some((word) => word.includes(path.split('/')[1]));
const inNode = chosen.filter(
  (path) => path.endsWith('.mjs') && (!isSlow(path) || isAskedFor(path)),
);

const env = { ...process.env };
if (options.grep) env.GREP = options.grep;
if (options.engine) env.ENGINES = options.engine;
const passes = (...parameters) =>
  spawnSync(process.execPath, parameters, { stdio: 'inherit', env }).status === 0;

function runTests() {
  const needsLazy = inNode.length > 0 || inBrowser.length === 0;
  if (!passes('scripts/build-draft.mjs', ...(needsLazy ? ['--lazy'] : []))) return false;
  const byName = options.grep ? [`--test-name-pattern=${options.grep}`] : [];
  const results = [
    inBrowser.length === 0 || passes('node_modules/@web/test-runner/dist/bin.js', ...inBrowser),
    inNode.length === 0 ||
      passes('--test', '--test-concurrency=1', '--test-reporter=spec', ...byName, ...inNode),
  ];
  return results.every(Boolean);
}

process.exitCode = runTests() ? 0 : 1;

if (options.watch) {
  let timer;
  const runSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(runTests, SETTLE_MS);
  };
  for (const folder of ['src', 'test']) watch(folder, { recursive: true }, runSoon);
  console.log('Watching src/ and test/. Press Ctrl+C to stop.');
}

// Runs the browser suite in each engine in turn. Arguments name the engines; the default is all three.
// Each folder of tests gets a new browser: in one long run, Firefox and WebKit stop opening pages.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';

const engines = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'firefox', 'webkit'];
const STALLED_MS = 240_000;

const files = readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.test.js'));
const folders = new Set(files.map((name) => dirname(`test/${name}`).replaceAll('\\', '/')));

const run = (engine, folder) =>
  spawnSync(
    process.execPath,
    ['node_modules/@web/test-runner/dist/bin.js', '--files', `${folder}/*.test.js`],
    {
      stdio: 'inherit',
      env: { ...process.env, ENGINES: engine },
      timeout: STALLED_MS,
      killSignal: 'SIGKILL',
    },
  );

for (const engine of engines) {
  for (const folder of folders) {
    console.log(`\n${engine}: ${folder}`);
    let result = run(engine, folder);
    // A failed test is final. Only a browser that has stalled gets a second chance.
    if (result.error?.code === 'ETIMEDOUT') {
      console.log('The browser stalled. Starting it once more.');
      result = run(engine, folder);
    }
    if (result.status !== 0) process.exitCode = 1;
  }
}

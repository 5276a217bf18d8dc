// Runs the browser suite in each engine in turn. Arguments name the engines; the default is all three.
// Each file gets a new browser, since Firefox and WebKit sometimes stall between one file and the next.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const engines = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'firefox', 'webkit'];
const STALLED_MS = 240_000;

const files = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => `test/${name}`.replaceAll('\\', '/'));

const run = (engine, file) =>
  spawnSync(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', '--files', file], {
    stdio: 'inherit',
    env: { ...process.env, ENGINES: engine },
    timeout: STALLED_MS,
    killSignal: 'SIGKILL',
  });

for (const engine of engines) {
  for (const file of files) {
    console.log(`\n${engine}: ${file}`);
    let result = run(engine, file);
    // A failed test is final. Only a browser that has stalled gets a second chance.
    if (result.error?.code === 'ETIMEDOUT') {
      console.log('The browser stalled. Starting it once more.');
      result = run(engine, file);
    }
    if (result.status !== 0) process.exitCode = 1;
  }
}

// Runs the browser suite in each engine in turn. Arguments name the engines; the default is all three.
import { spawnSync } from 'node:child_process';

const engines = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'firefox', 'webkit'];

for (const engine of engines) {
  console.log(`\n${engine}`);
  const { status } = spawnSync('web-test-runner', {
    stdio: 'inherit',
    shell: true,
    env: { ...process.env, ENGINES: engine },
  });
  if (status !== 0) process.exitCode = 1;
}

// Installs and compiles better-sqlite3 for demo/server, unless it works already.
import { execSync, spawnSync } from 'node:child_process';
import { requireProgram } from './programs.mjs';

const folder = 'demo/server';
const trial = ['--input-type=commonjs', '-e', 'require("better-sqlite3")(":memory:")'];

if (spawnSync(process.execPath, trial, { cwd: folder }).status !== 0) {
  if (process.platform === 'linux')
    for (const name of ['g++', 'make', 'python3'])
      requireProgram({ title: name, names: [name], packages: ['g++', 'make', 'python3'] });

  console.error('Compiling better-sqlite3. This takes about a minute, and happens once.');
  execSync('npm ci --ignore-scripts', { cwd: folder, stdio: ['ignore', 2, 2] });
  // Its install script would try a download from GitHub first. Its own -O3 is slow to compile.
  execSync('npm run build-release', {
    cwd: `${folder}/node_modules/better-sqlite3`,
    env: { CFLAGS: '-O1', CXXFLAGS: '-O1', JOBS: 'max', ...process.env },
    // The compiler's many warnings are then shown only if it fails.
    stdio: 'pipe',
  });
}

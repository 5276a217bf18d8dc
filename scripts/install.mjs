// Installs the locked dependencies when they are missing or older than the lock file.
// With --build-only it leaves out tools/, and keeps whatever is installed.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function install(options) {
  // No dependency needs its install script, and some would try to download browser drivers.
  // `npm pack` hands its options down, and its own output must stay clean.
  execSync(`npm ci --include=dev --ignore-scripts --no-dry-run ${options}`, {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

if (process.argv.includes('--build-only')) {
  if (!existsSync('node_modules/rollup')) install('--workspaces=false');
} else {
  const isStale = changed('node_modules/.package-lock.json') < changed('package-lock.json');
  if (isStale || !existsSync('node_modules/unobtrusive-elements-tools'))
    install('--workspaces --include-workspace-root');
}

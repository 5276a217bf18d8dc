// Installs the locked dependencies when they are missing or older than the lock file.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  // No dependency needs its install script, and some would try to download browser drivers.
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}

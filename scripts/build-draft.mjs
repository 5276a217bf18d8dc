// Writes a dist/ that tests can run against within a second or two. With --lazy it has the lazy folder too.
import { build } from 'esbuild';
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const options = { target: 'es2022', logLevel: 'error' };

rmSync('dist/esm', { recursive: true, force: true });
await build({ ...options, entryPoints: ['src/**/*.ts'], outdir: 'dist/esm' });
await import('./write-translations.mjs');

const { ENTRIES } = await import('./entries.mjs');
await build({
  ...options,
  entryPoints: ENTRIES,
  outdir: 'dist/browser',
  bundle: true,
  // The package's list of files with side effects names those in dist/, and none in src/.
  ignoreAnnotations: true,
  conditions: ['production'],
});
await import('./write-reserve-css.mjs');

if (!existsSync('dist/custom-elements.json')) run('cem analyze --quiet');
if (process.argv.includes('--lazy')) {
  rmSync('dist/browser/lazy', { recursive: true, force: true });
  run('rollup --config --silent --environment DRAFT');
}

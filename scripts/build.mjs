// Writes dist/: ES modules with types, the browser files, and the custom elements manifest.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
for (const command of [
  'tsc',
  'node scripts/forward-modules.mjs',
  'rollup --config --silent',
  'cem analyze --quiet',
]) {
  execSync(command, { stdio: 'inherit' });
}

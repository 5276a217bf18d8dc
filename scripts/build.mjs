// Writes dist/: ES modules with types, the browser files, the manifest and what comes of it, and the WordPress plugin.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { isBuilt, stampBuild } from './build-stamp.mjs';

if (isBuilt()) process.exit();

rmSync('dist', { recursive: true, force: true });
for (const command of [
  'node scripts/install.mjs --build-only',
  'tsc',
  'node scripts/write-translations.mjs',
  'rollup --config --silent',
  'node scripts/write-reserve-css.mjs',
  'cem analyze --quiet',
  'node scripts/write-editor-types.mjs',
  'node scripts/zip-wordpress.mjs',
]) {
  execSync(command, { stdio: 'inherit' });
}
stampBuild();

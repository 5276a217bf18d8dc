// Tells whether dist/ is a full build of today's source, so that several commands can share one build.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAMP = 'node_modules/.cache/unobtrusive-elements/build-stamp';
const INPUTS = [
  'src',
  'scripts',
  'integrations',
  'test/released',
  'custom-elements-manifest.config.mjs',
  'LICENSE',
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(join(path, name)))
    : [path];

/** The output counts too, so that a draft or an edit in dist/ is not taken for a build. */
function fingerprint() {
  const hash = createHash('sha256');
  for (const file of [...INPUTS, 'dist'].filter(existsSync).flatMap(filesIn))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();

export function stampBuild() {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, fingerprint());
}

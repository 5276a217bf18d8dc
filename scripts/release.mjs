// Writes what a release page offers to release/. It publishes nothing.
import { zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

for (const [path, line] of Object.entries({
  'CHANGELOG.md': `## ${version}`,
  'integrations/wordpress/unobtrusive-elements.php': `Version: ${version}`,
  'integrations/wordpress/readme.txt': `Stable tag: ${version}`,
})) {
  assert(readFileSync(path, 'utf8').includes(line), `${path} lacks the line "${line}".`);
}

rmSync('release', { recursive: true, force: true });
mkdirSync('release');
// Packing builds dist/ afresh.
execSync('npm pack --silent --pack-destination release', { stdio: 'inherit' });

const browserFiles = readdirSync('dist/browser', { recursive: true })
  .filter((path) => /\.(?:js|css)$/.test(path))
  .sort()
  .map((path) => [path.replaceAll('\\', '/'), readFileSync(`dist/browser/${path}`)]);
const digest = (algorithm, bytes, encoding) => createHash(algorithm).update(bytes).digest(encoding);

const integrity = browserFiles.map(([path, bytes]) => [
  path,
  `sha384-${digest('sha384', bytes, 'base64')}`,
]);
writeFileSync(
  'release/integrity.json',
  `${JSON.stringify(Object.fromEntries(integrity), null, 2)}\n`,
);
writeFileSync(
  `release/${name}-${version}-browser.zip`,
  zipSync({
    ...Object.fromEntries(browserFiles),
    LICENSE: readFileSync('LICENSE'),
    'CHANGELOG.md': readFileSync('CHANGELOG.md'),
  }),
);
cpSync(`dist/${name}-wordpress.zip`, `release/${name}-${version}-wordpress.zip`);

const sums = readdirSync('release').map(
  (file) => `${digest('sha256', readFileSync(`release/${file}`), 'hex')}  ${file}\n`,
);
writeFileSync('release/SHA256SUMS', sums.join(''));
execSync('node scripts/build-demo.mjs', { stdio: 'inherit' });
console.log(`release/ holds ${readdirSync('release').join(', ')}.`);

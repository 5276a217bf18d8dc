// Import maps name modules by their paths, so each path of a release forwards to where its module is now.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { exports } = readJson('package.json');

function presentPath(specifier) {
  const pattern = `${posix.dirname(specifier)}/*`;
  const target = exports[specifier] ?? exports[pattern];
  return target.default.replace('*', posix.basename(specifier));
}

for (const release of readdirSync('test/released').filter((name) => name.endsWith('.json'))) {
  const { modules } = readJson(`test/released/${release}`);
  for (const [specifier, { file, values }] of Object.entries(modules)) {
    if (existsSync(file)) continue;
    const path = posix.relative(posix.dirname(file), presentPath(specifier));
    const names = values.includes('default') ? '{ default }' : '*';
    mkdirSync(posix.dirname(file), { recursive: true });
    writeFileSync(file, `export ${names} from '${path}';\n`);
  }
}

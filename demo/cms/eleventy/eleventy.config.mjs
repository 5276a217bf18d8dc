import { createRequire } from 'node:module';
import { relative } from 'node:path';

export default function (config) {
  const script = createRequire(import.meta.url).resolve(
    'unobtrusive-elements/dist/browser/auto.js',
  );
  config.addPassthroughCopy({ [relative('.', script)]: 'auto.js' });
  config.addGlobalData('layout', 'page.njk');
}

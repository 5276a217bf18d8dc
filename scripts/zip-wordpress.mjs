// Packs the WordPress plugin with the lazy include, for Plugins, Upload.
import { zipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => !name.endsWith('.map'))
      .map((name) => [name, readFileSync(`${folder}/${name}`)]),
  );

const plugin = {
  ...filesIn('integrations/wordpress'),
  LICENSE: readFileSync('LICENSE'),
  lazy: filesIn('dist/browser/lazy'),
};
writeFileSync(
  'dist/unobtrusive-elements-wordpress.zip',
  zipSync({ 'unobtrusive-elements': plugin }),
);

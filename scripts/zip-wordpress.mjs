// Packs the WordPress plugin with the lazy include, for Plugins, Upload.
import { unzipSync, zipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => !/\.(?:map|zip)$/.test(name))
      .map((name) => [name, readFileSync(`${folder}/${name}`)]),
  );

const plugin = {
  ...filesIn('integrations/wordpress'),
  LICENSE: readFileSync('LICENSE'),
  // Later versions keep their own files through an upgrade. Version 0.1.0 can't, so its files are shipped.
  lazy: {
    ...unzipSync(readFileSync('integrations/wordpress/lazy-0.1.0.zip')),
    ...filesIn('dist/browser/lazy'),
  },
};
writeFileSync(
  'dist/unobtrusive-elements-wordpress.zip',
  zipSync({ 'unobtrusive-elements': plugin }),
);

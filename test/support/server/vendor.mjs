// Serves each file of test/support/vendor as one ES module under /vendor/, since some packages ship only CommonJS.
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';

const bundles = new Map();

export const vendorPlugin = {
  name: 'vendor',
  async serve({ path }) {
    const name = /^\/vendor\/(.+)$/.exec(path)?.[1];
    if (!name) return;
    // Other libraries' classic scripts are served as they are.
    if (name.startsWith('classic/'))
      return { body: await readFile(name.replace('classic', 'node_modules'), 'utf8'), type: 'js' };
    if (!bundles.has(name)) {
      const { outputFiles } = await build({
        entryPoints: [`test/support/vendor/${name}`],
        bundle: true,
        write: false,
        format: 'esm',
        conditions: ['production'],
        define: {
          'process.env.NODE_ENV': '"production"',
          __VUE_OPTIONS_API__: 'true',
          __VUE_PROD_DEVTOOLS__: 'false',
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
        },
      });
      bundles.set(name, outputFiles[0].text);
    }
    return { body: bundles.get(name), type: 'js' };
  },
};

// Serves each file of test/support/vendor as one ES module under /vendor/, since some packages ship only CommonJS.
import { build } from 'esbuild';

const bundles = new Map();

export const vendorPlugin = {
  name: 'vendor',
  async serve({ path }) {
    const name = /^\/vendor\/(.+)$/.exec(path)?.[1];
    if (!name) return;
    if (!bundles.has(name)) {
      const { outputFiles } = await build({
        entryPoints: [`test/support/vendor/${name}`],
        bundle: true,
        write: false,
        format: 'esm',
        define: { 'process.env.NODE_ENV': '"production"' },
      });
      bundles.set(name, outputFiles[0].text);
    }
    return { body: bundles.get(name), type: 'js' };
  },
};

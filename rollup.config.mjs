// Bundles the ES modules that tsc wrote into one classic script for each way to include them.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';

const TAGS = ['sortable-table', 'has-tooltip', 'safe-popup', 'offsite-links'];
const ENTRIES = {
  unobtrusive: 'index',
  auto: 'auto',
  locales: 'locales',
  ...Object.fromEntries(TAGS.map((tag) => [tag, `${tag}/define`])),
};

/** Minifies a `css` template. Its line breaks move outside it, so the source map's lines hold. */
function minifyTemplate(_, text) {
  const holes = [];
  // Holes stand for whole declarations, or whole rules at the top level.
  const plain = text.replace(/\$\{\w+\}(;?)/g, (hole, semicolon) => {
    const name = `--hole${holes.push(hole.replace(/;$/, '')) - 1}`;
    return semicolon ? `${name}:0;` : `@${name};`;
  });
  const { code } = transformSync(plain, { loader: 'css', minifyWhitespace: true });
  const filled = code
    .trim()
    .replace(/@--hole(\d+);|--hole(\d+):0/g, (_, rule, declaration) => holes[rule ?? declaration]);
  return `css\`${filled}\`${text.replace(/[^\n]/g, '')}`;
}

/** Loads our modules with their maps, so that the bundles' maps lead to the TypeScript. */
const ourModules = {
  name: 'our-modules',
  load(id) {
    if (!/dist[\\/]esm[\\/]/.test(id) || id.includes('node_modules')) return null;
    const code = readFileSync(id, 'utf8').replace(/(?<== )css ?`([^`]*)`/g, minifyTemplate);
    return { code, map: readFileSync(`${id}.map`, 'utf8') };
  },
};

/** An entry that exports nothing, so that the script needs no global. */
const entry = (path) => ({
  name: 'entry',
  resolveId: (id) => (id === 'entry' ? '\0entry' : null),
  load: (id) => (id === '\0entry' ? `import './dist/esm/${path}.js';` : null),
});

/** We use Lit's ReactiveElement alone. Its templating registers itself, and would otherwise stay. */
const withoutTemplates = {
  name: 'without-templates',
  transform: (code, id) =>
    /lit-(html|element)[\\/]/.test(id) ? { moduleSideEffects: false } : null,
};

export default Object.entries(ENTRIES).map(([name, path]) => ({
  input: 'entry',
  output: { file: `dist/browser/${name}.js`, format: 'iife', sourcemap: true },
  plugins: [
    entry(path),
    ourModules,
    withoutTemplates,
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    // Escapes keep the script right on a page in a legacy encoding, whatever the server says.
    terser({
      ecma: 2020,
      compress: { passes: 3, pure_getters: true, unsafe_arrows: true },
      format: {
        ascii_only: true,
        comments: false,
        preamble:
          name === 'locales'
            ? ''
            : '/*! unobtrusive-elements, MIT. Includes Lit, (c) Google LLC, BSD-3-Clause. */',
      },
    }),
  ],
}));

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
  ...Object.fromEntries(TAGS.map((tag) => [tag, `elements/${tag}/define`])),
};

/** Minifies a `css` template. Its line breaks move outside it, so the source map's lines hold. */
function minifyTemplate(_, text) {
  const holes = [];
  // Holes stand for whole declarations, or whole rules at the top level.
  const plain = text.replace(/\$\{\w+\}(;?)/g, (hole, semicolon) => {
    const name = `--hole${holes.push(hole.replace(/;$/, '')) - 1}`;
    return semicolon ? `${name}:0;` : `@${name};`;
  });
  const { code } = transformSync(plain, { loader: 'css', minify: true });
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

/**
 * We use Lit's ReactiveElement alone, with neither templates nor `static styles`. Tree-shaking
 * can't see that: the one registers itself, and the base class refers to the other.
 */
const leanLit = {
  name: 'lean-lit',
  transform(code, id) {
    if (/lit-(html|element)[\\/]/.test(id)) return { moduleSideEffects: false };
    if (!id.endsWith('css-tag.js')) return null;
    const names =
      'CSSResult adoptStyles css getCompatibleStyle supportsAdoptingStyleSheets unsafeCSS';
    return { code: names.replace(/\w+/g, 'export const $& = undefined;'), map: { mappings: '' } };
  },
};

// Names that never leave a bundle, and that no code spells as a string.
const INTERNAL =
  /^(served?|serving|rightful|selects|selector|fits|keepsBox|flush|release|styles|unwant|want|holds|textOf|isRich|triggerOf|aim|atCursor|pointer|follows?|dismiss|isWarm|wasOpen|isControl|request|wishes|hidesReferrer|popup|trusts|navigate|leave|words|printed|arrowPadding|skid|users|standings|readers|texts|numbers|gaps|tier|isStyled|isNamed|visibleWidth)$/;

export default Object.entries(ENTRIES).map(([name, path]) => ({
  input: 'entry',
  output: { file: `dist/browser/${name}.js`, format: 'iife', sourcemap: true },
  plugins: [
    entry(path),
    ourModules,
    leanLit,
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    // Escapes keep the script right on a page in a legacy encoding, whatever the server says.
    terser({
      ecma: 2020,
      mangle: { properties: { regex: INTERNAL, builtins: true } },
      compress: { passes: 3, keep_fargs: false, pure_getters: true, unsafe_arrows: true },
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

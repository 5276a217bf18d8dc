// From the manifest: types for React's and Vue's templates, and the HTML and CSS data for editors.
import { generateJsxTypes } from '@wc-toolkit/jsx-types';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { readFileSync, writeFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
const elements = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

for (const element of elements) element.events ??= [];

// The generators report each file that they write, whatever their options say.
console.log = () => {};

generateVsCodeCustomElementData(manifest, {
  outdir: 'dist',
  htmlFileName: 'html-data.json',
  cssFileName: 'css-data.json',
});
generateJsxTypes(manifest, {
  outdir: 'dist/esm',
  fileName: 'props.d.ts',
  globalTypePath: './classes.js',
});

// The generator leaves the events unimported, and would declare the tags to every JSX framework at once.
const events = elements.flatMap((element) => element.events.map(({ type }) => type.text));
const [props] = readFileSync('dist/esm/props.d.ts', 'utf8').split(/^declare /m);
writeFileSync(
  'dist/esm/props.d.ts',
  `import type { ${events.join(', ')} } from './classes.js';\n${props}`,
);

function writeEntry(name, declarations) {
  const imports = `import type * as Classes from './classes.js';\nimport type * as Props from './props.js';`;
  writeFileSync(`dist/esm/${name}.d.ts`, `${imports}\n${declarations}\n`);
  writeFileSync(`dist/esm/${name}.js`, 'export {};\n');
}

const members = (typeOf) =>
  elements
    .map((element) => `/** ${element.description} */\n'${element.tagName}': ${typeOf(element)};`)
    .join('\n');

writeEntry(
  'react',
  `import type { CSSProperties, DetailedHTMLProps, HTMLAttributes } from 'react';
type Tag<Class, Own> = Own & Omit<DetailedHTMLProps<HTMLAttributes<Class>, Class>, keyof Own | 'style'> & { style?: CSSProperties & Props.CustomCssProperties };
declare module 'react' { namespace JSX { interface IntrinsicElements {
${members(({ name }) => `Tag<Classes.${name}, Props.${name}Props>`)}
} } }`,
);

// Vue checks `@table-sort` against `onTableSort`.
const handlerName = (event) => `on-${event}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const handlers = (element) =>
  element.events
    .map(({ name, type }) => `${handlerName(name)}?: (event: Classes.${type.text}) => void`)
    .join('; ');
writeEntry(
  'vue',
  `import type { HTMLAttributes, PublicProps } from 'vue';
type Tag<Class, Own> = new () => Class & { $props: Own & Omit<HTMLAttributes, keyof Own> & PublicProps };
declare module 'vue' { interface GlobalComponents {
${members((element) => `Tag<Classes.${element.name}, Props.${element.name}Props & { ${handlers(element)} }>`)}
} }`,
);

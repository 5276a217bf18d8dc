// Fails if the source uses a feature that the oldest browsers in docs/browsers.md lack, going by MDN's data.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const manual = readFileSync('docs/browsers.md', 'utf8');
const OLDEST = Object.fromEntries(
  ['Chrome', 'Firefox', 'Safari'].map((name) => [
    name.toLowerCase(),
    Number(new RegExp(`^\\| ${name}[^|]*\\| ([\\d.]+)`, 'm').exec(manual)[1]),
  ]),
);

/** Features that are tested for before use, or whose absence only loses a nicety. */
const OPTIONAL = new Set([
  ':highlight',
  'Element.checkVisibility',
  'Element.currentCSSZoom',
  'forced-color-adjust',
  'overflow-anchor',
  'scrollbar-gutter',
  'scrollbar-width',
  'text-wrap',
  'content-visibility',
  '-webkit-tap-highlight-color',
  // These draw and mirror the shadow at the end of the cards' line of headers.
  'animation-timeline',
  ':dir',
  'requestIdleCallback',
  'Window.requestIdleCallback',
  'IdleDeadline.timeRemaining',
  // Safari has these wherever it has a touch screen.
  'Touch.screenY',
  'Touch.clientX',
  'Touch.clientY',
  'TouchEvent.changedTouches',
  'TouchList.length',
  // It is there with its prefix too.
  'user-select',
]);

const used = new Map();
const note = (name, feature, file) =>
  feature?.__compat && used.set(name, { support: feature.__compat.support, file });

function noteStyles(text, file) {
  const { properties, selectors, types, 'at-rules': atRules } = data.css;
  const css = text.replace(/\/\*.*?\*\//gs, '');
  for (const [, name] of css.matchAll(/(?:^|[{;])\s*([a-z-]+):/g))
    note(name, properties[name], file);
  for (const [, name] of css.matchAll(/(?<=\S|^|\s):([a-z-]+)/g))
    note(`:${name}`, selectors[name], file);
  for (const [, name] of css.matchAll(/@([a-z-]+)/g)) note(`@${name}`, atRules[name], file);
  for (const [, name] of css.matchAll(/([a-z-]+)\(/g))
    note(`${name}()`, types[name] ?? types.color[name], file);
  if (/^\s*&/m.test(css)) note('nesting', selectors.nesting, file);
}

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

function noteMember(identifier, file) {
  for (const declaration of checker.getSymbolAtLocation(identifier)?.declarations ?? []) {
    if (!program.isSourceFileDefaultLibrary(declaration.getSourceFile())) continue;
    const { parent } = declaration;
    const owner = (
      (ts.isModuleBlock(parent) || ts.isTypeLiteralNode(parent) ? parent.parent : parent).name
        ?.text ?? ''
    ).replace(/Constructor$|^Readonly/, '');
    const { text } = identifier;
    // The data files a mixin's members under the interfaces that have them.
    const interfaces = {
      ...data.api,
      ...data.javascript.builtins,
      ...data.javascript.builtins.Intl,
    };
    const holders = interfaces[owner] ? [owner] : ['Element', 'Document', 'HTMLElement', 'Window'];
    const feature = holders
      .map((name) => interfaces[name])
      .map((holder) => holder[text] ?? holder[`${text}_static`])
      .find(Boolean);
    note(owner ? `${owner}.${text}` : text, owner ? feature : (data.api[text] ?? feature), file);
  }
}

for (const file of fileNames) {
  const visit = (node) => {
    if (ts.isIdentifier(node) && !ts.isTypeReferenceNode(node.parent)) noteMember(node, file);
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
      noteStyles(node.text, file);
    ts.forEachChild(node, visit);
  };
  visit(program.getSourceFile(file));
}

for (const [name, { support, file }] of used) {
  for (const [browser, oldest] of OPTIONAL.has(name) ? [] : Object.entries(OLDEST)) {
    const plain = [support[browser]]
      .flat()
      .filter((entry) => !entry.flags && !entry.prefix && !entry.alternative_name);
    const since = Math.min(
      ...plain.map(
        ({ version_added: added }) => parseFloat(`${added}`.replace('≤', '')) || Infinity,
      ),
    );
    if (since <= oldest) continue;
    console.error(`${file}: ${name} needs ${browser} ${since}, but the manual claims ${oldest}.`);
    process.exitCode = 1;
  }
}
console.log(`Checked ${used.size} features against ${JSON.stringify(OLDEST)}.`);

// An ESLint rule that refuses a circle of imports. Unlike eslint-plugin-import's, it counts imports of types too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const sourceOf = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));
const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const own = specifiers.filter((specifier) => specifier.startsWith('.'));
    importsByFile.set(
      file,
      own.map((specifier) => sourceOf(file, specifier)),
    );
  }
  return importsByFile.get(file);
}

/** The shortest chain of imports from one file to another. */
function chainOf(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

export const noImportCircles = {
  create(context) {
    const { filename } = context;
    // An editor lints the same file again after each change.
    importsByFile.delete(filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const chain = chainOf(sourceOf(filename, source.value), filename);
      const names = chain?.map((file) => relative(dirname(filename), file)).join(' → ');
      if (chain)
        context.report({
          node: source,
          message: `This import leads back here: ${names}. Move what they share to a file of its own.`,
        });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

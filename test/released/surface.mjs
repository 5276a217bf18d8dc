// Lists the public surface of the built package in the current folder.
// To pin a release: node test/released/surface.mjs > test/released/<commit>.json
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const namesOf = (items = []) => items.map(({ name }) => name).sort();

/** Each module that can be imported, with `./locales/*` spelled out for every language. */
function modulesOf(exports) {
  return Object.entries(exports)
    .filter(([, target]) => target.types)
    .flatMap(([specifier, target]) => {
      if (!specifier.includes('*')) return [{ specifier, ...target }];
      return readdirSync(target.default.split('*')[0])
        .filter((file) => file.endsWith('.js'))
        .map((file) => file.replace('.js', ''))
        .map((name) => ({
          specifier: specifier.replace('*', name),
          types: target.types.replace('*', name),
          default: target.default.replace('*', name),
        }));
    });
}

function declaredNames(program, path) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path));
  return module ? namesOf(checker.getExportsOfModule(module)) : [];
}

const exportedNames = async (path) => Object.keys(await import(pathToFileURL(path)));

export async function listSurface() {
  const { exports } = readJson('package.json');
  const modules = modulesOf(exports);
  const program = ts.createProgram(
    modules.map(({ types }) => resolve(types)),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const surface = {
    exports: Object.keys(exports),
    browserFiles: readdirSync('dist/browser').filter((file) => file.endsWith('.js')),
    modules: {},
    elements: {},
  };
  for (const { specifier, types, default: file } of modules) {
    surface.modules[specifier] = {
      values: await exportedNames(file),
      types: declaredNames(program, resolve(types)),
    };
  }
  const declarations = readJson('dist/custom-elements.json').modules.flatMap(
    (module) => module.declarations,
  );
  for (const element of declarations.filter(({ tagName }) => tagName)) {
    surface.elements[element.tagName] = {
      attributes: namesOf(element.attributes),
      members: namesOf(element.members),
      events: namesOf(element.events),
      slots: namesOf(element.slots),
      parts: namesOf(element.cssParts),
      cssProperties: namesOf(element.cssProperties),
    };
  }
  return surface;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(JSON.stringify(await listSurface(), null, 2));
}

// What the lazy build needs besides Rollup itself.

/** Code that may only arrive through an element's `import()`. */
const LATE =
  /[\\/]src[\\/](?:.*[\\/]interaction[\\/]|table[\\/](?:rows|frameworks|appearance|structure)[\\/]|values[\\/]read-column)/;

/** Stops the build if code that runs at load imports late code. */
export const guardTheLine = () => ({
  name: 'guard-the-line',
  buildEnd() {
    const atLoad = new Set([...this.getModuleIds()].filter((id) => this.getModuleInfo(id).isEntry));
    for (const id of atLoad) {
      for (const imported of this.getModuleInfo(id).importedIds) {
        if (LATE.test(imported))
          this.error(
            `${id} runs at load, but imports ${imported}. Move the use into interaction/, or import only a type.`,
          );
        atLoad.add(imported);
      }
    }
  },
});

const moduleName = (file) => `./${file.replace(/\.js$/, '')}`;

/** The files that one imports, however indirectly. */
function importsOf(file, chunks) {
  const found = new Set([file]);
  for (const each of found) for (const imported of chunks[each].imports) found.add(imported);
  return [...found].slice(1);
}

/** Has each `import()` ask for all the files that it will need, which would otherwise be found one round trip at a time. */
export const askAtOnce = () => ({
  name: 'ask-at-once',
  renderChunk(code, { fileName, dynamicImports }, _, { chunks }) {
    const atHand = [fileName, ...importsOf(fileName, chunks)];
    return dynamicImports.reduce((rewritten, file) => {
      const needed = importsOf(file, chunks).filter((other) => !atHand.includes(other));
      const list = JSON.stringify([file, ...needed].map(moduleName));
      return rewritten.replaceAll(`['${moduleName(file)}']`, list);
    }, code);
  },
});

/** Late code that an element asks for as soon as it starts, so the include asks for it too. */
const WITH_ENTRY = { 'searchable-table': 'search' };

/** `collect` notes the hashed names of one build's files and takes out `start`, and `fill` writes both into the include. */
export function fileList() {
  const files = {};
  let start;
  return {
    collect: {
      name: 'collect-files',
      generateBundle(_, bundle) {
        const chunks = Object.values(bundle);
        const fileOf = (wanted) => chunks.find(({ name }) => name === wanted).fileName;
        const atHand = [fileOf('start'), fileOf('core')];
        for (const { name, fileName, isEntry } of chunks) {
          if (!isEntry || name === 'start') continue;
          const own = [fileName, ...(WITH_ENTRY[name] ? [fileOf(WITH_ENTRY[name])] : [])];
          // Nobody waits for the debugging report, and each name makes the include longer.
          const others = name === 'debug' ? [] : own.flatMap((file) => importsOf(file, bundle));
          const needed = [...own, ...others.filter((file) => !atHand.includes(file))];
          files[name] = [...new Set(needed)].map(moduleName);
        }
        start = bundle[fileOf('start')];
        if (start.imports.length + start.dynamicImports.length > 0)
          this.error('The module inside the include may import no other file.');
        delete bundle[start.fileName];
      },
    },
    fill: {
      name: 'fill-files',
      load(id) {
        if (!/include[\\/]files\.ts$/.test(id)) return null;
        // What is left is `(['exports'], factory)`, whose value is the factory.
        const definition = start.code.replace('document.currentScript.define', '');
        return `export const FILES = ${JSON.stringify(files)};
          export const START = ['${moduleName(start.fileName)}', ${definition.replace(/;\s*$/, '')}];`;
      },
    },
  };
}

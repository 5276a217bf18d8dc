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

/** `collect` notes the hashed names of one build's files, and `fill` writes them into the include. */
export function fileList() {
  const files = {};
  const moduleName = (file) => `./${file.replace(/\.js$/, '')}`;
  return {
    collect: {
      name: 'collect-files',
      writeBundle(_, bundle) {
        const entries = Object.values(bundle).filter(({ isEntry }) => isEntry);
        const core = entries.find(({ name }) => name === 'core').fileName;
        // Naming an entry's imports too lets them all be fetched in one round trip.
        for (const { name, fileName, imports } of entries) {
          // Nobody waits for the debugging report, and each name makes the include longer.
          const others = name === 'debug' ? [] : imports.filter((file) => file !== core);
          files[name] = [fileName, ...others].map(moduleName);
        }
      },
    },
    fill: {
      name: 'fill-files',
      load: (id) =>
        /include[\\/]files\.ts$/.test(id) ? `export const FILES = ${JSON.stringify(files)};` : null,
    },
  };
}

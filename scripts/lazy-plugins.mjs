// What the lazy build does differently.

/** Puts each `x-part.lazy.ts` in the place of its `x-part.ts`. */
export const deferParts = () => ({
  name: 'defer-parts',
  resolveId(source, importer) {
    if (source.endsWith('-part.js'))
      return this.resolve(source.replace(/js$/, 'lazy.js'), importer);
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
        for (const { isEntry, name, fileName, imports } of Object.values(bundle)) {
          if (isEntry)
            files[name] = [fileName, ...imports.filter((file) => file.startsWith('core-'))].map(
              moduleName,
            );
        }
      },
    },
    fill: {
      name: 'fill-files',
      load: (id) =>
        /loader[\\/]files\.ts$/.test(id) ? `export const FILES = ${JSON.stringify(files)};` : null,
    },
  };
}

// How the lazy folder is cut into files. Code that is fetched together compresses better as one file than as twenty.

/** Each file holds the modules that its pattern matches, and whatever they import that no earlier file holds. */
const CHUNKS = {
  // What nearly every page needs, tooltips and links included.
  core: /^(?:include\/activate|base\/element\/(?:define|shadow)|toolkit\/(?:events\/on|nodes\/hold-style)|elements\/(has-tooltip|offsite-links)\/\1)$/,
  // What any element needs to find a table's header and to judge the table.
  table:
    /^table\/(?:header\/header(?:-label)?|verdict\/(?:asked|fits|verdict)|watch\/(?:table-watch|row-styles|resize-watch|room|rounds))$/,
  // What every element's late code draws with.
  drawing:
    /^(?:base\/(?:element\/draw|floating\/backdrop|accessibility\/announcer|links\/same-page)|toolkit\/nodes\/unique-id)$/,
  'row-model': /^table\/(?:rows\/row-model|header\/column-names)$/,
  'searchable-table-interaction': /^elements\/searchable-table\/interaction\/index$/,
};

/** The late code imports these from its element's own file, which would otherwise have to fetch it at once. */
const WITH_ELEMENT = /^elements\/searchable-table\/(?:host|offer)$/;

const HASHED = '[name]-[hash].js';

/** Gives the function that Rollup asks for each module's file. */
export function manualChunks() {
  let assigned;
  return (id, { getModuleIds, getModuleInfo }) => {
    if (!assigned) {
      assigned = new Map();
      const assign = (module, name) => {
        if (assigned.has(module) || WITH_ELEMENT.test(pathOf(module))) return;
        assigned.set(module, name);
        for (const imported of getModuleInfo(module).importedIds) assign(imported, name);
      };
      const pathOf = (module) => /.*\/src\/(.*)\.ts$/.exec(module.replaceAll('\\', '/'))?.[1];
      for (const [name, pattern] of Object.entries(CHUNKS))
        for (const module of getModuleIds()) if (pattern.test(pathOf(module))) assign(module, name);
    }
    return assigned.get(id);
  };
}

/** Each element's late code is named for the element. */
export function chunkFileNames({ facadeModuleId, moduleIds, name }) {
  if (name in CHUNKS) return HASHED;
  const tag = /([\w-]+)[\\/]interaction[\\/]index\.ts$/.exec(
    facadeModuleId ?? moduleIds.at(-1),
  )?.[1];
  if (tag) return `${tag}-interaction-[hash].js`;
  // Rollup would name a chunk that elements share after just one of its modules.
  return facadeModuleId ? HASHED : 'shared-[hash].js';
}

// How the lazy folder is cut into files. Code that is fetched together compresses better as one file than as twenty.

/** Each file holds the modules that its pattern matches, and whatever they import that no earlier file holds. */
const CHUNKS = {
  // Inside the include: the first pass.
  start: /^include\/start$/,
  // What nearly every page needs next: Lit, and the elements for titles and links.
  core: /^(?:include\/(?:activate|provide)|base\/element\/(?:shadow|mark-set|fields)|values\/(?:language-tag|custom-kinds|direction)|toolkit\/(?:events\/on|nodes\/hold-style)|base\/links\/take-click|table\/watch\/(?:row-styles|page-rules)|elements\/(has-tooltip|offsite-links)\/\1)$/,
  // What every box of ours is drawn and placed with.
  'show-boxes':
    /^(?:base\/(?:element\/(?:draw|portal)|floating\/|modal\/|accessibility\/announcer|links\/same-page)|toolkit\/nodes\/unique-id)/,
  // The row model, which sorting and searching share.
  'show-rows':
    /^table\/(?:rows\/(?:row-model|table-memory|linked-order)|header\/column-names|appearance\/(?:widths|counters)|cells\/typing)$/,
  'read-values': /^table\/structure\/(?:columns|runs)$/,
  'judge-pictures': /^elements\/picture-viewer\/verdict$/,
  'copy-content': /^base\/pictures\/interaction\/copy$/,
  'zoom-pictures': /^base\/pictures\/interaction\//,
  'find-films': /^base\/links\/film$/,
  'play-films': /^base\/films\//,
  'fetch-pages': /^base\/pages\//,
  'show-page-parts': /^elements\/safe-popup\/interaction\/part\/index$/,
  'fetch-notes': /^elements\/footnote-preview\/interaction\/notes\/fetched$/,
  search: /^elements\/searchable-table\/interaction\/index$/,
  'type-query': /^elements\/searchable-table\/interaction\/matching$/,
  'remember-views': /^elements\/searchable-table\/interaction\/memory\/remembered-view$/,
  'ask-server': /^elements\/searchable-table\/interaction\/server\/index$/,
  'tick-lists': /^elements\/searchable-table\/interaction\/options\/checklist$/,
};

/** An element's late code, by what a visitor does with it. */
const ACTIONS = {
  'sortable-table': 'sort',
  'has-tooltip': 'read-tips',
  'footnote-preview': 'read-notes',
  'picture-viewer': 'view-pictures',
  'safe-popup': 'open-dialogs',
  'offsite-links': 'mark-links',
};

/** The late code imports these from its element's own file, which would otherwise have to fetch it at once. */
const WITH_ELEMENT = /^elements\/searchable-table\/(?:host|offer)$/;

const pathOf = (module) => /.*\/src\/(.*)\.ts$/.exec(module.replaceAll('\\', '/'))?.[1];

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
      for (const [name, pattern] of Object.entries(CHUNKS))
        for (const module of getModuleIds()) if (pattern.test(pathOf(module))) assign(module, name);
    }
    return assigned.get(id);
  };
}

export function chunkFileNames({ facadeModuleId, moduleIds, name }) {
  const path = pathOf(facadeModuleId ?? moduleIds.at(-1));
  const action = !(name in CHUNKS) && ACTIONS[/([\w-]+)\/interaction\/index$/.exec(path)?.[1]];
  return `${action || '[name]'}-[hash].js`;
}

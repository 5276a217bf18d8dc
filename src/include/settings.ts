// The names of the include's options, for its warnings, the manual and the demo's form.
// The include itself asks each element for them, so a page that makes no mistake needs no list.

/** Each is written on the include with `data-` in front. A test holds this to the manifest. */
export const SETTINGS: Record<string, string[]> = {
  'sortable-table': ['first-direction', 'resettable', 'remember', 'sticky-header', 'messages'],
  'has-tooltip': [
    'trigger',
    'placement',
    'show-delay',
    'hide-delay',
    'follow-cursor',
    'when-truncated',
    'no-tab-stop',
  ],
  'safe-popup': [
    'mode',
    'width',
    'height',
    'max-width',
    'max-height',
    'overflow',
    'name',
    'trust',
    'label',
    'select',
    'confirm-label',
    'no-icon',
    'messages',
  ],
  'offsite-links': ['internal', 'same-tab', 'mark', 'no-icon', 'rel', 'label', 'messages'],
  'searchable-table': [
    'min-rows',
    'page-size',
    'page-sizes',
    'filters',
    'multiple',
    'ranges',
    'live-totals',
    'column-chooser',
    'query-param',
    'download',
    'download-name',
    'remote',
    'remember',
    'messages',
  ],
  'footnote-preview': ['show-delay', 'hide-delay', 'messages'],
  'responsive-table': ['layout', 'sticky-column', 'messages'],
  'picture-viewer': ['single', 'videos', 'messages'],
};

export const KNOWN_NAMES = ['scope', 'use', 'base', 'debug', ...Object.values(SETTINGS).flat()];

export * from './elements/footnote-preview/index.js';
export * from './elements/has-tooltip/index.js';
export * from './elements/offsite-links/index.js';
export * from './elements/picture-viewer/index.js';
export * from './elements/responsive-table/index.js';
export * from './elements/safe-popup/index.js';
export * from './elements/searchable-table/index.js';
export * from './elements/sortable-table/index.js';
export type { Messages } from './locales/messages.js';

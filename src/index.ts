export * from './elements/footnote-preview/define.js';
export * from './elements/has-tooltip/define.js';
export * from './elements/offsite-links/define.js';
export * from './elements/picture-viewer/define.js';
export * from './elements/responsive-table/define.js';
export * from './elements/safe-popup/define.js';
export * from './elements/searchable-table/define.js';
export * from './elements/sortable-table/define.js';
export type { Messages } from './locales/messages.js';

export * from './has-tooltip/index.js';
export * from './offsite-links/index.js';
export * from './safe-popup/index.js';
export * from './sortable-table/index.js';
export type { Messages } from './language/messages.js';

export * from './has-tooltip/define.js';
export * from './offsite-links/define.js';
export * from './safe-popup/define.js';
export * from './sortable-table/define.js';
export type { Messages } from './language/messages.js';

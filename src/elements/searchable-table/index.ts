export * from './events.js';
export * from './searchable-table.js';

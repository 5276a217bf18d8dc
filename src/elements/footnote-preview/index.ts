export * from './events.js';
export * from './footnote-preview.js';

// For bundlers: every element, with its interaction code left behind an `import()`.
import './elements/footnote-preview/lazy.js';
import './elements/has-tooltip/lazy.js';
import './elements/offsite-links/lazy.js';
import './elements/picture-viewer/lazy.js';
import './elements/responsive-table/lazy.js';
import './elements/safe-popup/lazy.js';
import './elements/searchable-table/lazy.js';
import './elements/sortable-table/lazy.js';

export type * from './classes.js';

// What only `sticky-header` and `remember` need.
export { stickHeader } from './header/sticky-header.js';
export { recall, remember } from './state/memory.js';

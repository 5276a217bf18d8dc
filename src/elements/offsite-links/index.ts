export { OffsiteNavigateEvent } from './events.js';
export { OffsiteLinks } from './offsite-links.js';

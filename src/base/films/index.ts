// All that the viewer and the dialog need for films. Only a page that shows films fetches this.
export { filmOf, WITHHELD } from './film.js';
export { Playback } from './playback.js';

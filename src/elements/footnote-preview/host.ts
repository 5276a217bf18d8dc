import type { LocalizedElement } from '../../base/element/localized-element.js';

export const ENGLISH = {
  note: 'Note {number}',
  goToNote: 'Go to note',
  goTo: 'Go to {name}',
  close: 'Close',
};

export type Host = LocalizedElement<keyof typeof ENGLISH>;

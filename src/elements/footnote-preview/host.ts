import type { LocalizedElement } from '../../base/element/localized-element.js';

export const ENGLISH = {
  note: 'Note {number}',
  goToNote: 'Go to note',
  goTo: 'Go to {name}',
  close: 'Close',
};

export type Host = LocalizedElement<keyof typeof ENGLISH>;

/** Matches the links that could be references. */
export const CANDIDATE = 'a:is([href*="#"],[href][data-preview])';

export const linkOf = (event: Event): HTMLAnchorElement | undefined =>
  (event.composedPath() as HTMLAnchorElement[]).find((node) => node.matches?.(CANDIDATE));

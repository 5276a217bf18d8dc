import type { LocalizedElement } from '../../base/element/localized-element.js';

export const ENGLISH = {
  picture: 'Picture',
  enlarges: 'opens a larger view',
  pictureCount: '{number} of {total}',
  previous: 'Previous',
  next: 'Next',
  fullSize: 'Full size',
  close: 'Close',
  loading: 'Loading…',
  imageFailed: 'The image could not be loaded.',
};

export type Host = LocalizedElement<keyof typeof ENGLISH> & { single?: boolean };

/** Marks a picture that opens. */
export const OPENS = 'data-ue-zoom';

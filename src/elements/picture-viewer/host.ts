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
  videoFailed: 'The video could not be played.',
  openPage: 'Open in a new tab',
};

export type Host = LocalizedElement<keyof typeof ENGLISH> & { single?: boolean };

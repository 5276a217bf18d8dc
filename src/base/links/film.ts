import { extensionOf } from './file.js';
import { addressOf, type Link } from './link.js';

export const leadsToVideoFile = (link: Link): boolean =>
  link.matches('[type^="video/" i]') || /^(?:mp4|m4v|webm|ogv|mov)$/.test(extensionOf(link));

/** Whether it is worth fetching the code in `films/`, which has the last word. */
export const mayLeadToFilm = (link: Link): boolean =>
  leadsToVideoFile(link) || /youtu|vimeo/.test(addressOf(link)?.hostname ?? '');

import { addressOf, type Link } from './link.js';

/** A wiki or a code host ends the address of a page about a file with the file's name. */
const PAGE_ABOUT_FILE = /\/(?:wiki|index\.php)\/[^/]+:|\/[^/]+\/[^/]+\/blob\//;

/** The extension of the file that a link leads to, in small letters; empty if it has none. */
export function extensionOf(link: Link): string {
  const path = addressOf(link)?.pathname ?? '';
  return PAGE_ABOUT_FILE.test(path) ? '' : (/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '');
}

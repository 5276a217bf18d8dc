import { addressOf, type Link } from './link.js';

/** A wiki or a code host ends the address of a page about a file with the file's name. */
const WIKI_OR_CODE_HOST = /\/(?:wiki|index\.php)\/[^/]+:|\/[^/]+\/[^/]+\/blob\//;
/** In any folder, a wiki's namespace such as `File:` or `Файл:`. A file's own name may have a time in it, as in `12:30`. */
const NAMESPACE = /\/(?:[A-Z]|%[C-F][\dA-F])(?:[a-z_]|%[89A-F][\dA-F])*(?::|%3A)[^/]+$/;

/** The extension of the file that a link leads to, in small letters; empty if it has none. */
export function extensionOf(link: Link): string {
  const path = addressOf(link)?.pathname ?? '';
  const isPage = WIKI_OR_CODE_HOST.test(path) || NAMESPACE.test(path);
  return isPage ? '' : (/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '');
}

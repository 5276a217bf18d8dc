import { EDITABLE } from '../added.js';

/** An HTML or SVG link, or an image map's area. */
export type Link = HTMLAnchorElement | HTMLAreaElement | SVGAElement;

/** `*|href` takes in SVG's older `xlink:href`. */
export const LINK = 'a[*|href],area[href]';

/** Marks a link that a `<safe-popup>` serves. */
export const POPUP = 'data-ue-popup';

/** Where a link goes; undefined if its address is malformed. */
export function addressOf(link: Link): URL | undefined {
  try {
    return new URL(link.getAttribute('href') ?? link.getAttribute('xlink:href')!, link.baseURI);
  } catch {
    return;
  }
}

export const isWeb = (url?: URL): boolean => /^https?:$/.test(url?.protocol ?? '');

/** Whether a click is an ordinary one. With any other, the visitor or the page has a plan for it. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(
    event.defaultPrevented ||
    event.button ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey
  );

export const isLeftAlone = (link: Link): boolean =>
  link.hasAttribute('download') || !!link.closest(EDITABLE);

import { memo } from '../../values/memo.js';
import { EDITABLE } from '../element/added.js';

/** An HTML or SVG link, or an image map's area. */
export type Link = HTMLAnchorElement | HTMLAreaElement | SVGAElement;

/** `*|href` takes in SVG's older `xlink:href`. */
export const LINK = 'a[*|href],area[href]';

/** Marks a link that a `<safe-popup>` serves. */
export const POPUP = 'data-ue-popup';

/** Marks a link whose picture a `<picture-viewer>` opens. */
export const PICTURE_LINK = 'data-ue-picture';

/** Whether a popup or the picture viewer serves a link, and so decides its target and its notice. */
export const isTakenOver = (link: Link): boolean =>
  link.hasAttribute(POPUP) || link.hasAttribute(PICTURE_LINK);

// The page's address is asked for once for every link.
const parse = /* @__PURE__ */ memo((address) => new URL(address));

/** A blank or srcdoc frame has no host of its own, and takes its base from the page that made it. */
export const pageAddress = ({ URL, baseURI }: Document): URL =>
  parse(URL.startsWith('about:') ? baseURI : URL);

export const withoutHash = (address: string): string => address.split('#')[0];

/** Undefined if the address is malformed. */
export function resolved(address: string, base: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return;
  }
}

/** Where a link goes. */
export const addressOf = (link: Link): URL | undefined =>
  resolved(link.getAttribute('href') ?? link.getAttribute('xlink:href')!, link.baseURI);

/** The parts of a link's address. An HTML link has them itself, which spares making a URL for each of many. */
export const addressParts = (
  link: Link,
): Pick<URL, 'href' | 'protocol' | 'host' | 'hostname'> | undefined =>
  'hostname' in link ? link : addressOf(link);

export const isWeb = (url?: Pick<URL, 'protocol'>): boolean =>
  /^https?:$/.test(url?.protocol ?? '');

/** Whether a click is an ordinary one. A modified or cancelled one is left to the browser or the page. */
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

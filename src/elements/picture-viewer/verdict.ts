// Which pictures open. This reads the layout, but fetches nothing.
import { CONTROL, EDITABLE, OPENS } from '../../base/element/added.js';
import { authored } from '../../base/element/marks.js';
import { isLeftAlone, POPUP } from '../../base/links/link.js';
import {
  awaitedFile,
  isImg,
  isSvgFile,
  largestCandidate,
  leadsToImage,
  type Picture,
} from '../../base/pictures/sources.js';
import type { Size } from '../../toolkit/geometry/measure.js';
import { create, styleOf, windowOf } from '../../toolkit/nodes/tree.js';
import { isTeaser } from './teaser.js';

/** How much larger a picture has to be than it is drawn. */
const CLEARLY = 1.2;
/** The longest side of a button's or an emoji's picture, of an icon, and of an avatar or a badge, in pixels. */
const GLYPH_SIZE = 32;
const ICON_SIZE = 72;
const EMBLEM_SIZE = 200;

const EMBLEM = /avatar|(?<![a-z])(?:emoji|smiley|icon|badge|logo|author|profile)s?(?![a-z])/i;
const LIGHTBOX = /lightbox|fancybox|thickbox|colorbox|prettyphoto|pswp|medium-zoom|data-lity/i;
const OTHERS_OWN =
  '.wp-lightbox-container,[data-carousel-extra],[data-rmiz],[usemap],[onclick],[role=tab],[role=option],[role=menuitem]';
/** Blogger asks for a size of one file with `=s1600` or `=w300-h200`. */
const SIZE_SUFFIX = /=[swh]\d+[\w-]*$/;
const FORMULA = '.math img,img.math,img.latex,.mwe-math-element img';
const DECORATION = '.wp-block-cover>img';
/** A map's container gives its own zoom level under the same name. */
const CHOICE = ':is(img,svg)[data-zoom],[data-zoom=""],[data-zoom=true i],[data-zoom=false i]';

export const linkOf = (picture: Picture): HTMLAnchorElement | undefined =>
  picture.closest<HTMLAnchorElement>('a[href]') ?? undefined;

/** The link around a picture, if it leads to an image file. One to the picture's own file needs no extension. */
export function fileLinkOf(picture: Picture): HTMLAnchorElement | undefined {
  const link = linkOf(picture);
  const isOwnFile =
    isImg(picture) && link?.href.replace(SIZE_SUFFIX, '') === picture.src.replace(SIZE_SUFFIX, '');
  if (link && (leadsToImage(link) || isOwnFile)) return link;
}

function hasOtherLightbox(element?: Element): boolean {
  const names = element?.getAttributeNames().join();
  return LIGHTBOX.test(`${names} ${element?.classList} ${element?.getAttribute('rel')}`);
}

function isNamedAsEmblem(picture: Picture): boolean {
  const { classList, parentElement } = picture;
  const file = (isImg(picture) && awaitedFile(picture)) || picture.getAttribute('src');
  return EMBLEM.test(`${classList} ${parentElement?.classList} ${file?.slice(0, 200)}`);
}

/** The control that a picture is, or is in. One that a tooltip has made of it gives way. */
export function controlOf(element: Element): Element | null {
  const control = element.closest(CONTROL);
  const isTooltips = control?.matches('img,svg') && !authored(control, 'role');
  return isTooltips ? control!.parentElement!.closest(CONTROL) : control;
}

/** Its size on the page. `clientWidth` leaves out a transform, which may be passing, but also `zoom`, which is not. */
function drawnSizeOf(picture: Picture): Size {
  const zoom = picture.currentCSSZoom ?? (parseFloat(styleOf(picture).zoom) || 1);
  return { width: picture.clientWidth * zoom, height: picture.clientHeight * zoom };
}

/** Whether it is a sign, such as a play button, on the link's real picture. */
const liesOnLarger = (picture: Picture, link: Element): boolean =>
  [...link.querySelectorAll('img,svg')].some(
    ({ clientWidth }) => clientWidth > picture.clientWidth,
  );

function isRound(picture: Picture): boolean {
  const frame = picture.parentElement;
  const isClipped = frame && styleOf(frame).overflow !== 'visible';
  return [picture, ...(isClipped ? [frame] : [])].some(
    (box) => parseFloat(styleOf(box).borderRadius) >= 40,
  );
}

function isEmblem(picture: Picture, { width, height }: Size): boolean {
  const longest = Math.max(width, height);
  if (longest > EMBLEM_SIZE) return false;
  // A drawing's own units say little about a small one's detail.
  return (
    longest <= ICON_SIZE ||
    height <= GLYPH_SIZE ||
    isRound(picture) ||
    isNamedAsEmblem(picture) ||
    !isImg(picture)
  );
}

function isDrawingReduced(svg: SVGSVGElement, drawn: Size): boolean {
  // A formula is sized with its text, in units of its own.
  if (svg.matches('[width$=ex],[width$=em]')) return false;
  const { width = 0, height = 0 } = svg.viewBox.baseVal ?? {};
  return Math.max(width / drawn.width, height / drawn.height) >= CLEARLY;
}

function isSvgFileReduced(image: HTMLImageElement, drawn: Size): boolean {
  const { currentSrc: src, crossOrigin, referrerPolicy } = image;
  // WebKit gives the drawn size as the natural one, except for a copy. The browser has the file already.
  const { naturalWidth: width, naturalHeight: height } =
    Math.abs(image.naturalWidth - drawn.width) > 1
      ? image
      : Object.assign(create(image, 'img'), { crossOrigin, referrerPolicy, src });
  // With only a `viewBox`, it reports no size, or as much as fits the default of 300 by 150.
  const isSizeless = !width || width === 300 || height === 150;
  return isSizeless || width >= drawn.width * CLEARLY;
}

function hasMoreToShow(image: HTMLImageElement, drawn: Size): boolean {
  const { naturalWidth, naturalHeight, complete, srcset } = image;
  const largest = largestCandidate(image);
  if (image.dataset.zoomSrc) return true;
  // A cropped picture has more to show, though its file is no wider.
  const ratio = naturalWidth > 1 ? naturalHeight / naturalWidth : 0;
  if (largest?.width)
    return Math.max(largest.width / drawn.width, (largest.width * ratio) / drawn.height) >= CLEARLY;
  // Until its file has come, a lazy picture is taken to be like most, so that its gallery is whole.
  if ((!complete && !naturalWidth) || (awaitedFile(image) && !srcset)) return true;
  if (isSvgFile(image.currentSrc)) return isSvgFileReduced(image, drawn);
  const scale = Math.max(naturalWidth / drawn.width, naturalHeight / drawn.height);
  return scale * (largest?.density ?? 1) >= CLEARLY;
}

/** Whether a picture has no size yet, but has a block to itself, as an icon would not. */
function isAwaitedAlone(picture: Picture): boolean {
  const isAwaited = isImg(picture) && (!picture.complete || !!awaitedFile(picture));
  if (!isAwaited || picture.naturalWidth > 1 || picture.hasAttribute('height')) return false;
  const { clientWidth, clientHeight } = picture;
  const isSmallSquare =
    clientWidth > GLYPH_SIZE / 2 && clientWidth === clientHeight && clientWidth <= EMBLEM_SIZE;
  const isSaidToBeSmall =
    parseFloat(picture.getAttribute('width')!) <= ICON_SIZE && !picture.matches('[width$="%"]');
  if (isSmallSquare || isSaidToBeSmall || isNamedAsEmblem(picture)) return false;
  const block = picture.closest('figure,p,div,li,td');
  return !!block && (block.matches('figure') || !block.textContent!.trim());
}

export type Objection =
  | 'editable'
  | 'popup'
  | 'hidden'
  | 'switched-off'
  | 'other-script'
  | 'decoration'
  | 'link'
  | 'control'
  | 'teaser'
  | 'icon'
  | 'full-size';

export interface Judging {
  /** Whether a link leads to a film that the viewer plays. */
  isFilm?(link: HTMLAnchorElement): boolean;
  /** For a slide that is out of view, a picture of its carousel that is on show. */
  model?: Picture;
}

/** Why a picture does not open, if it doesn't. */
export function objectionTo(
  picture: Picture,
  { isFilm, model }: Judging = {},
): Objection | undefined {
  const link = linkOf(picture);
  if (picture.closest(EDITABLE)) return 'editable';
  if (picture.closest(`[${POPUP}]`)) return 'popup';
  const hasBox = !!picture.getClientRects()[0];
  if (!hasBox && !model) return 'hidden';
  const choice = picture.closest(CHOICE)?.getAttribute('data-zoom');
  if (choice != null) return choice.toLowerCase() === 'false' ? 'switched-off' : undefined;
  if (picture.closest(OTHERS_OWN) || [picture, link].some(hasOtherLightbox)) return 'other-script';
  if (picture.closest(DECORATION) || (!model && picture.closest('[aria-hidden=true]')))
    return 'decoration';

  const drawn = drawnSizeOf(hasBox ? picture : model!);
  if (link) {
    if (!(fileLinkOf(picture) || isFilm?.(link)) || isLeftAlone(link)) return 'link';
    // A thumbnail may be tiny. Beside words, such a picture is the link's icon.
    const smallest = link.textContent!.trim() ? ICON_SIZE : GLYPH_SIZE;
    const isThumbnail = Math.max(drawn.width, drawn.height) > smallest || isAwaitedAlone(picture);
    return isThumbnail && !liesOnLarger(picture, link) ? undefined : 'icon';
  }
  if (controlOf(picture)) return 'control';
  if (picture.matches(FORMULA)) return 'icon';
  if (isAwaitedAlone(picture)) return isTeaser(picture) ? 'teaser' : undefined;
  if (isEmblem(picture, drawn)) return 'icon';
  const isZoomedByTheme =
    !picture.hasAttribute(OPENS) &&
    windowOf(picture).getComputedStyle(picture).cursor === 'zoom-in';
  if (isZoomedByTheme) return 'other-script';
  const hasMore = isImg(picture) ? hasMoreToShow(picture, drawn) : isDrawingReduced(picture, drawn);
  if (!hasMore) return 'full-size';
  return isTeaser(picture) ? 'teaser' : undefined;
}

import type { Size } from '../../../toolkit/geometry/measure.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { backdropOf } from '../../floating/backdrop.js';
import { addressOf, type Link } from '../../links/link.js';
import { referrerPolicyOf } from '../../links/referrer.js';
import { awaitedFile, isImg, isSvgFile, largestCandidate, type Picture } from '../sources.js';
import { addDefinitions, copyOf, type Looks } from './copy.js';

/** A file, and the terms on which the page would fetch it. */
export interface ImageFile {
  src: string;
  referrerPolicy: string;
  crossOrigin: string | null;
}

/** A picture to show. It is a `file`, or else a `drawing` that is written in the page. */
export interface Slide {
  file?: ImageFile;
  /** The page's own copy, which stands in until the file has come. */
  preview?: ImageFile;
  drawing?: SVGSVGElement;
  /** That of the preview or the drawing. */
  size?: Size;
  /** How wide the picture is on the page. */
  pageWidth: number;
  isVector: boolean;
  /** A picture with clear parts was drawn for the background that it has on the page. */
  background: string;
  colorScheme: string;
}

// HTML in a <foreignObject> needs the last few of each.
const DRAWING_LOOKS: Looks = {
  inherited:
    `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap
    stroke-linejoin marker-start marker-mid marker-end paint-order text-anchor dominant-baseline visibility color
    font-family font-size font-style font-weight letter-spacing direction line-height text-align white-space`.split(
      /\s+/,
    ),
  others: `display opacity stop-color stop-opacity filter clip-path vector-effect rx ry
    background-color margin padding max-width vertical-align`.split(/\s+/),
};

export const loadImage = (image: HTMLImageElement, file: ImageFile): HTMLImageElement =>
  // The address comes last, since it starts the fetch.
  Object.assign(image, {
    referrerPolicy: file.referrerPolicy,
    crossOrigin: file.crossOrigin,
    src: file.src,
  });

const fileFor = (image: HTMLImageElement, src: string): ImageFile => ({
  src,
  referrerPolicy: referrerPolicyOf(image),
  crossOrigin: image.crossOrigin,
});

/** The best file of a picture: the one that `link` leads to, or else the largest that its markup names. */
export function bestFile(picture?: Picture, link?: Link): ImageFile | undefined {
  if (link) {
    const referrerPolicy = referrerPolicyOf(link) || referrerPolicyOf(picture ?? link);
    return { src: addressOf(link)!.href, referrerPolicy, crossOrigin: null };
  }
  if (!picture || !isImg(picture)) return;
  const named = picture.dataset.zoomSrc ?? largestCandidate(picture)?.address;
  return fileFor(picture, named || awaitedFile(picture) || picture.currentSrc || picture.src);
}

function drawingOf(svg: SVGSVGElement): Pick<Slide, 'drawing' | 'size'> {
  const drawing = copyOf(svg, DRAWING_LOOKS, (copy, original) => {
    // The computed value of a transform that an attribute gives differs among browsers.
    const { transform, transformOrigin, transformBox } = windowOf(svg).getComputedStyle(original);
    if (original !== svg && transform !== 'none' && !original.hasAttribute('transform'))
      Object.assign(copy.style, { transform, transformOrigin, transformBox });
    return copy;
  }) as SVGSVGElement;
  addDefinitions(drawing, svg, DRAWING_LOOKS);
  for (const name of DRAWING_LOOKS.others) drawing.style.removeProperty(name);
  const box = svg.viewBox.baseVal;
  const { width, height } = box?.width ? box : svg.getBoundingClientRect();
  if (!box?.width) drawing.setAttribute('viewBox', `0 0 ${width} ${height}`);
  return { drawing, size: { width, height } };
}

function previewOf(image: HTMLImageElement): Pick<Slide, 'preview' | 'size'> | undefined {
  const { currentSrc, naturalWidth: width, naturalHeight: height } = image;
  const isPlaceholder = !!awaitedFile(image) && !image.srcset;
  if (width && !isPlaceholder)
    return { preview: fileFor(image, currentSrc), size: { width, height } };
}

/** The slide for a picture on the page, a link to an image file, or both. */
export function slideOf(picture?: Picture, link?: Link): Slide {
  const home = (picture ?? link)!;
  const file = bestFile(picture, link);
  const { filter, colorScheme } = windowOf(home).getComputedStyle(home);
  return {
    file,
    ...(picture && (isImg(picture) ? previewOf(picture) : !file && drawingOf(picture))),
    pageWidth: picture?.getBoundingClientRect().width ?? 0,
    isVector: !file || isSvgFile(file.src) || !!link?.matches('[type*=svg i]'),
    // A dark theme inverts a diagram that was drawn for white paper.
    background: filter.includes('invert') ? '#fff' : backdropOf(home),
    colorScheme,
  };
}

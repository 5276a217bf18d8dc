// The files that a picture's markup names. Nothing here fetches one.
import { extensionOf } from '../links/file.js';
import { resolved, type Link } from '../links/link.js';
import { parseSrcset, type Candidate } from './srcset.js';

export type Picture = HTMLImageElement | SVGSVGElement;

export const isImg = (picture: Picture): picture is HTMLImageElement => picture.localName === 'img';

const IMAGE = /^(?:a?png|avif|gif|jpe?g|jxl|svg|webp|bmp)$/;

export const leadsToImage = (link: Link): boolean =>
  link.matches('[type^="image/" i]') || IMAGE.test(extensionOf(link));

export const isSvgFile = (address: string): boolean =>
  /^data:image\/svg|^[^?#]*\.svg(?:$|[?#])/i.test(address);

/** The file that a lazy-loading script has yet to put in place. */
export function awaitedFile(image: HTMLImageElement): string | undefined {
  const { src, lazySrc, original } = image.dataset;
  const file = src ?? lazySrc ?? original;
  return file === image.getAttribute('src') ? undefined : file;
}

/** The largest file among those from which the browser chooses. */
export function largestCandidate(image: HTMLImageElement): Candidate | undefined {
  const sources = image.closest('picture')?.querySelectorAll('source') ?? [];
  const view = image.ownerDocument.defaultView!;
  const sets = [...[...sources].filter(({ media }) => view.matchMedia(media).matches), image]
    .map(({ srcset, dataset }) => parseSrcset(dataset.srcset ?? dataset.lazySrcset ?? srcset))
    .filter((set) => set[0]);
  // The browser passes over a source in a format that it can't show.
  const isOnShow = ({ address }: Candidate): boolean =>
    resolved(address, image.baseURI)?.href === image.currentSrc;
  return (sets.find((set) => set.some(isOnShow)) ?? sets.at(-1))?.[0];
}

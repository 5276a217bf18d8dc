// A card's picture stands for the page that the card leads to, though no link is around it.
import { withoutHash } from '../../base/links/link.js';
import { leadsToImage, type Picture } from '../../base/pictures/sources.js';
import { inDocumentOrder, styleOf } from '../../toolkit/nodes/tree.js';

const HEADING = 'h1,h2,h3,h4,h5,h6';
/** A card has room for an avatar and an icon, a few lines, and a few boxes around its picture. */
const MOST = { images: 3, children: 8, letters: 600, depth: 4 };

const lengthOf = (element: Element): number => element.textContent!.replace(/\s/g, '').length;

const leadsToOtherPage = (link: HTMLAnchorElement): boolean =>
  withoutHash(link.href) !== withoutHash(link.ownerDocument.URL) && !leadsToImage(link);

/** Whether a link, or what CSS puts before or after it, is laid over the picture. */
function isStretched(link: HTMLElement, picture: Picture): boolean {
  const isOverlay = (pseudo?: string): boolean => {
    const { position, content, width, height } = styleOf(link, pseudo);
    const covers =
      parseFloat(width) >= picture.clientWidth && parseFloat(height) >= picture.clientHeight;
    return position === 'absolute' && covers && (!pseudo || content !== 'none');
  };
  return [undefined, '::before', '::after'].some(isOverlay);
}

/** Whether a link is a card's title, or the button under its picture and title. */
function leadsFrom(card: Element, link: Element, picture: Picture): boolean {
  const [heading, another] = card.querySelectorAll(HEADING);
  if (!heading) return link.matches('[class*=title i]');
  if (another) return false;
  const isButton = link.matches('.btn,[class*=button i],[class*=more i]');
  return (
    link.contains(heading) ||
    (heading.contains(link) && lengthOf(link) === lengthOf(heading)) ||
    (isButton && inDocumentOrder(picture, heading) < 0 && !heading.matches('h1'))
  );
}

const mayBeCard = (box: Element): boolean =>
  !box.matches('body,main') &&
  box.childElementCount <= MOST.children &&
  !box.getElementsByTagName('img')[MOST.images] &&
  lengthOf(box) <= MOST.letters;

export function isTeaser(picture: Picture): boolean {
  let box = picture.parentElement;
  for (let depth = 0; box && depth < MOST.depth && mayBeCard(box); depth++) {
    const card = box;
    const links = [...card.querySelectorAll<HTMLAnchorElement>('a[href]:not(svg *)')].filter(
      leadsToOtherPage,
    );
    // A teaser has no caption.
    const isTitled =
      links.some((link) => leadsFrom(card, link, picture)) && !card.querySelector('figcaption');
    if (isTitled || links.some((link) => isStretched(link, picture))) return true;
    // A heading further out is that of a section or of another card.
    if (card.querySelector(HEADING)) return false;
    box = box.parentElement;
  }
  return false;
}

// Where a picture's caption is.
import { isText } from '../../../toolkit/nodes/tree.js';

// As HTML, WordPress, Docutils, Asciidoctor, MediaWiki, Blogger and Bootstrap write them.
const FIGURE =
  'figure,.wp-caption,.gallery-item,.figure,.imageblock,.thumbinner,.tr-caption-container,.carousel-item';
const CAPTION_ANYWHERE = 'figcaption,.tr-caption';
const CAPTION = `${CAPTION_ANYWHERE},:scope>:is(.wp-caption-text,.caption,.imageblock>.title,.thumbcaption,.carousel-caption)`;
const EMPHASIS = 'em,i';
/** How far a `figcaption` with no figure may be from its picture. */
const MAX_DEPTH = 3;
/** A longer paragraph in italics is part of the text. */
const LONGEST_LINE = 300;

const textOf = (element: Element): string => element.textContent!.trim();

function holdsOtherPicture(box: Element, element: Element): boolean {
  for (const image of box.getElementsByTagName('img'))
    if (!element.contains(image) && !image.closest('figcaption,noscript')) return true;
  return false;
}

/** A caption in `box` that is not that of a figure within it. */
const ownCaptionOf = (box: Element, selector: string): Element | undefined =>
  [...box.querySelectorAll(selector)].find((caption) => {
    const figure = caption.parentElement!.closest('figure,.tr-caption-container');
    return figure === box || !box.contains(figure);
  });

/** A picture in a gallery that has no caption of its own gets the gallery's. */
function figureCaptionOf(element: Element): Element | undefined {
  let depth = 0;
  for (let box = element.parentElement; box; box = box.parentElement) {
    const isWrapper = ++depth <= MAX_DEPTH && !holdsOtherPicture(box, element);
    const selector = box.matches(FIGURE) ? CAPTION : isWrapper && CAPTION_ANYWHERE;
    const caption = selector && ownCaptionOf(box, selector);
    if (caption) return caption.contains(element) ? undefined : caption;
  }
}

/** The emphasis that is all of a paragraph's text. */
function emphasisOf(paragraph: Element | null): Element | undefined {
  const line = paragraph?.matches('p') && paragraph.querySelector(EMPHASIS);
  if (!line || !textOf(line) || textOf(line).length > LONGEST_LINE) return;
  const hasPlainText = [...paragraph!.childNodes].some((node) => isText(node) && node.data.trim());
  return !hasPlainText && textOf(line) === textOf(paragraph!) ? line : undefined;
}

/** Markdown has no captions, so authors put a line in emphasis under the picture. */
function lineUnder(element: Element): Element | undefined {
  const paragraph = element.closest('p');
  if (!paragraph || holdsOtherPicture(paragraph, element)) return;
  if (textOf(paragraph)) {
    const line = emphasisOf(paragraph);
    const follows =
      line && element.compareDocumentPosition(line) === Node.DOCUMENT_POSITION_FOLLOWING;
    return follows ? line : undefined;
  }
  const next = paragraph.nextElementSibling;
  return next?.querySelector('img') ? undefined : emphasisOf(next);
}

/** The caption of a picture or of its link. One that is in a caption has none. */
export const captionOf = (element: Element): Element | undefined =>
  figureCaptionOf(element) ?? lineUnder(element);

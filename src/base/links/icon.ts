// Whether a link has room and need for an icon of ours. It reads styles, but never the layout.
import { isElement, isText, styleOf } from '../../toolkit/nodes/tree.js';
import type { Link } from './link.js';

const PICTURE = 'img,svg,picture,canvas,video,object';
const UNSEEN = 'script,style,template,noscript';
const BLOCKS = 'div,p,h1,h2,h3,h4,h5,h6,ul,ol,figure';

// Arrows, boxes with arrows, a chain link, and the private characters of icon fonts.
const ICON_CHARACTER = /[←-⇿➔-➿⧉⬀-⬍🔗🡐-🢇\p{Co}]\ufe0e?\ufe0f?$/u;

const hasImage = (style: CSSStyleDeclaration): boolean =>
  `${style.backgroundImage}${style.getPropertyValue('mask-image')}`.includes('url(');

/** The old ways to replace text with a picture. */
const hidesText = ({ fontSize, textIndent }: CSSStyleDeclaration): boolean =>
  parseFloat(fontSize) === 0 || Math.abs(parseFloat(textIndent)) >= 100;

/** What the theme's CSS adds to a link. */
export interface Decoration {
  /** Whether it draws an icon, or uses the place where ours would go. */
  hasIcon: boolean;
  /** The `content` that it puts before and after. */
  words: string;
  isRightToLeft: boolean;
  /** Whether the link's colour is clear, to let a gradient show through its letters. */
  isClear: boolean;
}

export function decorationOf(link: Link): Decoration {
  const before = styleOf(link, '::before');
  const [opening, closing] = [before, styleOf(link, '::after')].map(({ content }) =>
    /^(?:none|normal)$/.test(content) ? '' : content,
  );
  const opensWithIcon =
    !!opening &&
    (opening.includes('url(') ||
      hasImage(before) ||
      ICON_CHARACTER.test(opening.split('"')[1] ?? ''));
  return {
    hasIcon: !!closing || opensWithIcon || styleOf(link).backgroundImage.includes('url('),
    words: opening + closing,
    isClear: /^rgba\(.*, 0\)$|\/ 0\)$/.test(styleOf(link).color),
    isRightToLeft: before.direction === 'rtl',
  };
}

type Ending = 'text' | 'picture' | 'block';

/** What the visitor sees last in an element; undefined if there is nothing to see. */
function endingOf(parent: Element, isRow: boolean): Ending | undefined {
  for (let node = parent.lastChild; node; node = node.previousSibling) {
    if (isText(node) && node.data.trim()) {
      return hidesText(styleOf(parent)) || ICON_CHARACTER.test(node.data.trim())
        ? 'picture'
        : 'text';
    }
    if (!isElement(node) || node.matches(UNSEEN)) continue;
    const { display, position } = styleOf(node);
    // Text for screen readers alone is taken out of the flow.
    if (display === 'none' || position === 'absolute') continue;
    if (node.matches(`${PICTURE},[aria-hidden=true],:empty:not(br,wbr)`)) return 'picture';
    const isBlock = isRow ? node.matches(BLOCKS) : !/^(?:inline|contents|ruby)/.test(display);
    if (isBlock || node.localName === 'br') return 'block';
    const inner = endingOf(node, false);
    if (inner) return inner;
  }
}

const isItem = (node: Node): boolean => (isText(node) ? !!node.data.trim() : isElement(node));

/** Whether an icon would be one more item of a grid or a flex box, and so stand apart or move the other items. */
function wouldUpsetLayout(link: Link): boolean {
  const { display, flexDirection, justifyContent } = styleOf(link);
  // A link with no box hands its icon to the layout around it.
  if (/grid|contents/.test(display)) return true;
  if (!display.includes('flex')) return false;
  // A lone item stays at the start, and the icon goes to the far end.
  const staysPut =
    justifyContent === 'space-between' && [...link.childNodes].filter(isItem).length === 1;
  return flexDirection.startsWith('column') || (justifyContent.startsWith('space') && !staysPut);
}

/** Whether the link ends in words, which an icon can follow on their line. */
export function endsInWords(link: Link): boolean {
  if (wouldUpsetLayout(link)) return false;
  const isFlex = styleOf(link).display.includes('flex');
  const next = link.nextSibling;
  const isFollowedByIcon = !!next && isElement(next) && next.matches('svg,i:empty');
  return !isFollowedByIcon && endingOf(link, isFlex) === 'text';
}

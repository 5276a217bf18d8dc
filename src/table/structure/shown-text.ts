// What a visitor reads in a cell. Sorting, searching and filtering all leave out the same parts.
import { isElement, isText, windowOf } from '../../toolkit/nodes/tree.js';
import { BREAKS, isNoteMark, NOT_TEXT, pictureName } from '../cells/cell-text.js';
import { isHidden } from '../cells/parts.js';
import { FOR_SCREEN_READERS } from './decoration.js';

export const FIELD = 'input,select,textarea';
export const TICK_BOX = '[type=checkbox],[type=radio]';

const CLOSED =
  'dialog:not([open]),[popover],details:not([open])>:not(summary),[role=menu],[role=tooltip],.dropdown-menu,[aria-haspopup][aria-expanded=false]+:is(ul,div,menu)';
const UNSEEN = `title,desc,annotation,datalist,.sortkey,[class*=material-icons],[class*=material-symbols]`;

/** A list of actions that the theme's CSS shows on demand. Styles are read only for what is shaped like one. */
function isClosedMenu(element: Element): boolean {
  const isShaped =
    /^(?:ul|ol|menu|nav|div|span)$/.test(element.localName) &&
    !!element.previousElementSibling &&
    !!element.querySelector('a,button,li');
  if (!isShaped) return false;
  const { display, visibility } = windowOf(element).getComputedStyle(element);
  return (
    display === 'none' ||
    (visibility === 'hidden' &&
      windowOf(element).getComputedStyle(element.parentElement!).visibility !== 'hidden')
  );
}

/** Whether a part of a cell is no part of what it says: a footnote's mark, a ruby reading, a closed menu. */
export const isLeftOut = (element: Element): boolean =>
  element.matches(`${NOT_TEXT},${CLOSED}`) || isNoteMark(element) || isClosedMenu(element);

function valueOf(field: HTMLInputElement & HTMLSelectElement): string {
  if (field.localName === 'select')
    return [...field.selectedOptions].map(({ text }) => text).join(' ');
  return /checkbox|radio|hidden|password|file|image|color|range/.test(field.type)
    ? ''
    : field.value;
}

export type Piece = Text | string;

/** The text nodes in an element, with strings for its line breaks and the values of its fields. */
export function shownPieces(parent: Element, unseen = `${UNSEEN},${FOR_SCREEN_READERS}`): Piece[] {
  const isClosed = parent.matches('details:not([open])');
  return [...parent.childNodes].flatMap((node) => {
    if (isText(node)) return isClosed ? [] : [node];
    if (!isElement(node) || isHidden(node) || node.matches(unseen) || isLeftOut(node)) return [];
    if (node.matches(FIELD)) return [` ${valueOf(node as HTMLInputElement & HTMLSelectElement)} `];
    const isApart = BREAKS.test(node.localName) || node.matches('td,th,button,[class*=badge]');
    return isApart ? [' ', ...shownPieces(node, unseen), ' '] : shownPieces(node, unseen);
  });
}

export const textOfPiece = (piece: Piece): string =>
  typeof piece === 'string' ? piece : piece.data;

const oneLine = (text: string): string =>
  (/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ') : text).trim();

export const textOfPieces = (pieces: Piece[]): string => oneLine(pieces.map(textOfPiece).join(''));

/** A cell with no words of its own says what a screen reader would: its hidden label, or its picture's name. */
export function shownText(cell: Element): string {
  if (!cell.firstElementChild) return oneLine(cell.textContent!);
  const text = textOfPieces(shownPieces(cell));
  if (text || cell.querySelector(FIELD)) return text;
  return textOfPieces(shownPieces(cell, UNSEEN)) || oneLine(pictureName(cell));
}

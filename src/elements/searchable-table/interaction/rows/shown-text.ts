// What a visitor sees in a cell, as against what it sorts by.
import { ADDED } from '../../../../base/element/added.js';
import { FOR_SCREEN_READERS } from '../../../../table/cells/decoration.js';
import { isHidden } from '../../../../table/cells/parts.js';
import { isElement, isText } from '../../../../toolkit/nodes/tree.js';

const UNSEEN = `script,style,template,noscript,title,desc,rp,annotation,datalist,dialog:not([open]),[popover],.sortkey,[class*=material-icons],[class*=material-symbols],${FOR_SCREEN_READERS},${ADDED}`;
const BREAK = /^(?:br|p|div|li|h\d|dd|dt|td|th|button)$/;
export const FIELD = 'input,select,textarea';

function valueOf(field: HTMLInputElement & HTMLSelectElement): string {
  if (field.localName === 'select')
    return [...field.selectedOptions].map(({ text }) => text).join(' ');
  return /checkbox|radio|hidden|password|file|image|color|range/.test(field.type)
    ? ''
    : field.value;
}

/** The text nodes in an element, with strings for its line breaks and the values of its fields. */
export function shownPieces(parent: Element): (Text | string)[] {
  return [...parent.childNodes].flatMap((node) => {
    if (isText(node)) return [node];
    if (!isElement(node) || isHidden(node) || node.matches(UNSEEN)) return [];
    if (node.matches(FIELD)) return [` ${valueOf(node as HTMLInputElement & HTMLSelectElement)} `];
    return BREAK.test(node.localName) ? [' ', ...shownPieces(node), ' '] : shownPieces(node);
  });
}

export const textOfPiece = (piece: Text | string): string =>
  typeof piece === 'string' ? piece : piece.data;

export function shownText(cell: Element): string {
  const text = cell.firstElementChild
    ? shownPieces(cell).map(textOfPiece).join('')
    : cell.textContent!;
  return /[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ').trim() : text.trim();
}

/** What a search looks through in a cell. */
export function searchText(cell: Element): string {
  if (!cell.hasAttributes()) return shownText(cell);
  return isHidden(cell)
    ? ''
    : (cell.getAttribute('data-search')?.replace(/\s+/g, ' ') ?? shownText(cell));
}

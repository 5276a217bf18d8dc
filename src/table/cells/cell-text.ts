import { ADDED } from '../../base/element/added.js';
import { isElement, isText } from '../../toolkit/nodes/tree.js';
import { tidy } from '../../values/tidy.js';
import { LimitError } from './grid.js';
import { isHidden } from './parts.js';

// A cell's plain words, which is all that is read at load. Values are read in structure/.
const MAX_CELL_TEXT = 1_000_000;

/** Matches what is in a cell but is no part of its text, however that is read. */
export const NOT_TEXT = `script,style,template,noscript,rt,rp,.reference,.footnote-ref,[role=doc-noteref],[href^="#_ftn"],[href^="#fn"],[style*="visibility:hidden"],[style*="visibility: hidden"],${ADDED}`;
export const BREAKS = /^(?:br|p|div|li|h\d|dd|dt)$/;

/** Whether a part of a cell is beside its text rather than of it, such as a footnote or a list to choose from. */
export const isAside = (element: Element): boolean =>
  element.matches(`${NOT_TEXT},table,select,textarea,sup:has(a),a[href^="#"]>sup`);

/** A link or a bracket makes raised text a footnote's mark. Otherwise it is a power or a word's ending. */
export const isNoteMark = (element: Element): boolean =>
  element.localName === 'sup' &&
  (element.matches(':has(a),a[href^="#"]>*') || /^\s*[[(]/.test(element.textContent!));

/** What a cell with no text is called: by its picture's or its icon's name. */
export function pictureName(cell: Element): string {
  const named = cell.querySelector(`[alt]:not([alt=""]),[aria-label]:not(${ADDED})`);
  return (
    named?.getAttribute('alt') ??
    named?.getAttribute('aria-label') ??
    cell.querySelector('svg')?.textContent ??
    ''
  );
}

export function checkLength(length: number): void {
  if (length > MAX_CELL_TEXT)
    throw new LimitError(
      `A cell holds over ${MAX_CELL_TEXT} characters. Give it a data-sort-value`,
    );
}

function wordsIn(parent: Element): string {
  let text = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isText(node)) text += node.data;
    if (
      !isElement(node) ||
      isHidden(node) ||
      isAside(node) ||
      node.matches('svg,.sortkey') ||
      isNoteMark(node)
    )
      continue;
    const gap = BREAKS.test(node.localName) ? ' ' : '';
    text += node.localName === 'sup' ? node.textContent!.trim() : gap + wordsIn(node) + gap;
  }
  return text;
}

/** The words that name a header or a row. Stored orders hold a digest of them, so they must never change. */
export function labelOf(cell: Element): string {
  const text = cell.firstElementChild ? wordsIn(cell) : cell.textContent!;
  checkLength(text.length);
  return tidy(text.trim() || !cell.firstElementChild ? text : pictureName(cell));
}

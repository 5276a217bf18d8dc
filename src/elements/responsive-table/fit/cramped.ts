// A table with fixed columns, or one whose words may break anywhere, never overflows. Its text suffers instead.
import { cellsOf, type Cell } from '../../../table/cells/parts.js';
import { flatAncestry, styleOf } from '../../../toolkit/nodes/tree.js';
import { shownRows } from '../table-parts.js';

const FIRST_ROWS = 50;
/** The largest figures are in the totals. */
const LAST_ROWS = 4;
const MOST_CHARACTERS = 300;
/** Nobody minds a break in anything longer, such as an address. */
export const LONGEST_WORD = 24;
const LONG_WORDS = /* @__PURE__ */ new RegExp(`\\S{${LONGEST_WORD + 1},}`, 'g');
/** What a reader takes in as one. Some scripts have no spaces, and break anywhere. */
const WORD =
  /[^\s\-–—/\u00ad\u200b\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3000-\u30ff\uff00-\uffef]{2,}/gu;

function breaksWords(element: Element): boolean {
  const { wordBreak, overflowWrap } = styleOf(element);
  return wordBreak.startsWith('break') || overflowWrap !== 'normal';
}

function isOnSeveralLines(range: Range): boolean {
  const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
  return boxes.some(({ top }) => top > boxes[0].top + boxes[0].height / 2);
}

function hasBrokenWord(text: Text, range: Range): boolean {
  if (!isOnSeveralLines(range) || !breaksWords(text.parentElement!)) return false;
  const isHyphenated = styleOf(text.parentElement!).hyphens === 'auto';
  const words = text.data
    .slice(0, MOST_CHARACTERS)
    .replace(LONG_WORDS, (word) => ' '.repeat(word.length));
  return [...words.matchAll(WORD)].some(({ 0: word, index }) => {
    if (isHyphenated && !/\d/.test(word)) return false;
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    return isOnSeveralLines(range);
  });
}

function runsOut(text: Text, range: Range, cell: Cell): boolean {
  const [own, room] = [range.getBoundingClientRect(), cell.getBoundingClientRect()];
  if (own.width === 0 || (own.left > room.left - 1 && own.right < room.right + 1)) return false;
  const holders = flatAncestry(text.parentElement!);
  const styles = holders.slice(0, holders.indexOf(cell) + 1).map((box) => styleOf(box));
  if (styles.some(({ position }) => /absolute|fixed/.test(position))) return false;
  // A theme may mean to cut a sentence short, but not a figure.
  const isClipped = styles.some(({ overflowX }) => overflowX !== 'visible');
  return !isClipped || /^\S{0,3}\d\S{0,14}$/.test(text.data.trim());
}

function isCellCramped(cell: Cell, range: Range): boolean {
  const walker = cell.ownerDocument.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  for (let count = 0; count < 20 && walker.nextNode(); count++) {
    const text = walker.currentNode as Text;
    range.selectNodeContents(text);
    if (text.data.trim() && (runsOut(text, range, cell) || hasBrokenWord(text, range))) return true;
  }
  return false;
}

/** Whether a word is broken over lines, or printed over the next cell. Reads layout. */
export function isCramped(table: HTMLTableElement): boolean {
  const cell = table.querySelector('td');
  if (!cell || (styleOf(table).tableLayout !== 'fixed' && !breaksWords(cell))) return false;
  const rows = shownRows(table);
  const range = table.ownerDocument.createRange();
  return [...rows.slice(0, FIRST_ROWS), ...rows.slice(FIRST_ROWS).slice(-LAST_ROWS)]
    .flatMap(cellsOf)
    .some((each) => isCellCramped(each, range));
}

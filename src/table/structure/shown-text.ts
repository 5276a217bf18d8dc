// A cell's pieces as one line of text, to search or to save.
import { EXACT_POINT } from '../../values/tidy.js';
import { labelOf, pictureName } from '../cells/cell-text.js';
import { computedLook, revealingLook, sampledLook, type LookFinder } from './looks.js';
import { FIELD, readCell, textOfPieces, valueOfPieces, valuePieces, type Piece } from './pieces.js';

export { FIELD };

const oneLine = (text: string): string =>
  (/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ') : text).trim();

const isWritten = ({ setting }: Piece): boolean => !setting.isLigature;
const isSeen = (piece: Piece): boolean => isWritten(piece) && !piece.setting.isSpoken;

/** Layouts for phones start each cell with a copy of its header, which other screens hide. */
function repeatedHeaderIn(cell: Element): Element | undefined {
  const first = cell.firstElementChild;
  if (!first?.matches(':is(span,b,strong,div,label)[class]')) return;
  const header = cell.closest('table')?.rows[0]?.cells[(cell as HTMLTableCellElement).cellIndex];
  const label = oneLine(first.textContent!).replace(/\s?:$/, '');
  if (!header || header === cell || !label || label !== labelOf(header)) return;
  const isWholeValue = first.textContent!.trim() === cell.textContent!.trim();
  if (!isWholeValue || /label/i.test(first.className) || computedLook(first) === 'hidden')
    return first;
}

function piecesOf(cell: Element, lookOf: LookFinder = sampledLook): Piece[] {
  const label = repeatedHeaderIn(cell);
  return readCell(cell, (element) => (element === label ? 'hidden' : lookOf(element))).pieces;
}

/** What a search looks through, which is what any screen might show. */
export const searchedPieces = (cell: Element): Piece[] =>
  piecesOf(cell, revealingLook).filter(isSeen);

/** All that a visitor reads in a cell. With no words of its own, it says what a screen reader would. */
export function shownText(cell: Element, lookOf?: LookFinder): string {
  if (!cell.firstElementChild) return oneLine(cell.textContent!);
  const pieces = piecesOf(cell, lookOf);
  const text = oneLine(textOfPieces(pieces.filter(isSeen)));
  if (text || cell.querySelector(FIELD)) return text;
  return oneLine(textOfPieces(pieces.filter(isWritten))) || oneLine(pictureName(cell));
}

export const searchedText = (cell: Element): string => shownText(cell, revealingLook);

/** A cell that a narrow screen leaves empty, or with an icon alone, still has its value. */
function writtenPieces(cell: Element, lookOf?: LookFinder): Piece[] {
  const pieces = piecesOf(cell, lookOf).filter(isWritten);
  const isEmptied = !/[\p{L}\p{N}]/u.test(textOfPieces(pieces)) && !!cell.textContent!.trim();
  return isEmptied ? piecesOf(cell, revealingLook).filter(isWritten) : pieces;
}

function valueText(pieces: Piece[], cell: Element): string {
  const own = valuePieces(pieces, cell);
  return (
    oneLine(textOfPieces(own)) ||
    oneLine(valueOfPieces(own)).replace(EXACT_POINT, '.') ||
    (cell.querySelector(FIELD) ? '' : oneLine(pictureName(cell)))
  );
}

/** The value that a cell sorts by, as it is written there: with no old price, icon or button beside it. */
export const shownValue = (cell: Element): string =>
  cell.firstElementChild ? valueText(writtenPieces(cell), cell) : oneLine(cell.textContent!);

/** The same for a file, which keeps the words of a link however it is dressed. */
export function savedValue(cell: Element): string {
  if (!cell.firstElementChild) return oneLine(cell.textContent!);
  const pieces = writtenPieces(cell, computedLook).map((piece) =>
    piece.setting.isButtonLink
      ? { ...piece, setting: { ...piece.setting, isDecoration: false } }
      : piece,
  );
  return valueText(pieces, cell);
}

/** The shown value, cut where the markup breaks its lines. */
export function shownLines(cell: Element): string[] {
  const lines = [''];
  for (const { text, endsLine } of valuePieces(writtenPieces(cell), cell)) {
    if (endsLine) lines.push('');
    else lines[lines.length - 1] += text;
  }
  return lines.map(oneLine).filter(Boolean);
}

// A cell's pieces as one line of text, to search or to save.
import { EXACT_POINT } from '../../values/tidy.js';
import { pictureName } from '../cells/cell-text.js';
import type { LookFinder } from './looks.js';
import { FIELD, readCell, textOfPieces, valueOfPieces, valuePieces, type Piece } from './pieces.js';

export { FIELD };

const oneLine = (text: string): string =>
  (/[^\S ]| {2}/.test(text) ? text.replace(/\s+/g, ' ') : text).trim();

const isWritten = ({ setting }: Piece): boolean => !setting.isLigature;
const isSeen = (piece: Piece): boolean => isWritten(piece) && !piece.setting.isSpoken;

export const shownPieces = (cell: Element): Piece[] => readCell(cell).pieces.filter(isSeen);

/** All that a visitor reads in a cell. With no words of its own, it says what a screen reader would. */
export function shownText(cell: Element): string {
  if (!cell.firstElementChild) return oneLine(cell.textContent!);
  const { pieces } = readCell(cell);
  const text = oneLine(textOfPieces(pieces.filter(isSeen)));
  if (text || cell.querySelector(FIELD)) return text;
  return oneLine(textOfPieces(pieces.filter(isWritten))) || oneLine(pictureName(cell));
}

const writtenValue = (cell: Element, lookOf?: LookFinder): Piece[] =>
  valuePieces(readCell(cell, lookOf).pieces.filter(isWritten), cell);

/** The value that a cell sorts by, as it is written there: with no old price, icon or button beside it. */
export function shownValue(cell: Element, lookOf?: LookFinder): string {
  if (!cell.firstElementChild) return oneLine(cell.textContent!);
  const pieces = writtenValue(cell, lookOf);
  return (
    oneLine(textOfPieces(pieces)) ||
    oneLine(valueOfPieces(pieces)).replace(EXACT_POINT, '.') ||
    (cell.querySelector(FIELD) ? '' : oneLine(pictureName(cell)))
  );
}

/** That value, cut where the markup breaks its lines. */
export function shownLines(cell: Element): string[] {
  const lines = [''];
  for (const { text, endsLine } of writtenValue(cell)) {
    if (endsLine) lines.push('');
    else lines[lines.length - 1] += text;
  }
  return lines.map(oneLine).filter(Boolean);
}

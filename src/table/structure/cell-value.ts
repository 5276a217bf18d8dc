import { checkLength, pictureName } from '../cells/cell-text.js';
import type { LookFinder } from './looks.js';
import { readCell, statedValue, TICK_BOX, valueOfPieces, valuePieces } from './pieces.js';

export interface CellText {
  text: string;
  /** A hidden sort key that stands before the text. */
  key?: string;
  /** The start of the text, up to the end of its first element. It may be a label. */
  lead?: string;
  /** Whether it came from a form control, which can change without any mutation. */
  isLive?: boolean;
}

function valueOfMarkup(cell: Element, lookOf?: LookFinder): CellText {
  const { pieces, key, isLive } = readCell(cell, lookOf);
  const own = valuePieces(
    pieces.filter(({ setting }) => !setting.isNested),
    cell,
  );
  const text = valueOfPieces(own);
  if (!text.trim()) {
    const box = cell.querySelector<HTMLInputElement>(TICK_BOX);
    return { text: box ? `${Number(box.checked)}` : pictureName(cell), key, isLive };
  }
  const start = own.findIndex((piece) => valueOfPieces([piece]).trim());
  const end = own.findIndex(({ endsElement }, i) => endsElement && i > start);
  return { text, key, isLive, lead: end < 0 ? undefined : valueOfPieces(own.slice(0, end)) };
}

/** The value that a cell sorts by. */
export function cellValue(cell: Element, lookOf?: LookFinder): CellText {
  const text = statedValue(cell) ?? (cell.firstElementChild ? null : cell.textContent!);
  const found = text === null ? valueOfMarkup(cell, lookOf) : { text };
  checkLength(found.text.length + (found.key?.length ?? 0));
  return found;
}

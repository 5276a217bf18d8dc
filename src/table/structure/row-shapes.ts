// What one row looks like, when it is not a record.
import { windowOf } from '../../toolkit/nodes/tree.js';
import { labelOf } from '../cells/cell-text.js';
import { cellAt, cellsOf, isBold, isTh, type Row } from '../cells/parts.js';
import type { Header } from '../header/header.js';

/** The fewest columns that a cell must span to reach across: over half, or all that CSS leaves visible. */
export function acrossSpan({ width, labelRows }: Header): number {
  if (width < 2) return Infinity;
  const hidden = (labelRows.at(-1) ?? []).filter(
    (cell) => windowOf(cell).getComputedStyle(cell).display === 'none',
  );
  return Math.max(2, Math.min(Math.floor(width / 2) + 1, width - hidden.length));
}

/** One cell of at least `span` columns, perhaps after a blank one that indents it. */
export function isWide(row: Row, span: number, allowsIndent = false): boolean {
  if (row.childElementCount > 2) return false;
  const [first, second] = cellsOf(row);
  if (!second) return first?.colSpan >= span;
  return allowsIndent && second.colSpan >= Math.max(2, span - 1) && !labelOf(first);
}

/** A quick test that spares most rows the slower ones. */
function mayBeginInBold(row: Row): boolean {
  const first = row.firstElementChild;
  return (
    !!first &&
    (first.localName === 'th' ||
      !!first.firstElementChild ||
      first.hasAttribute('style') ||
      row.hasAttribute('style'))
  );
}

const beginsInBold = (row?: Row): boolean => {
  const first = row && cellAt(row, 0);
  return !!first && !!labelOf(first) && isBold(first);
};

/** A heading that nobody merged: a bold first cell with blank ones beside it, above a plain row. */
export function isUnmergedHeading(row: Row, below?: Row): boolean {
  if (!below || !mayBeginInBold(row) || row.lastElementChild!.textContent!.trim()) return false;
  const others = cellsOf(row).slice(1);
  return (
    others.length > 0 &&
    others.every((cell) => !labelOf(cell) && !cell.querySelector('img,svg,input,select')) &&
    beginsInBold(row) &&
    !beginsInBold(below)
  );
}

/** A further row of labels in bold: words alone, above a plain row that has figures. */
export function isBoldHeader(row: Row, below?: Row): boolean {
  if (!below || !mayBeginInBold(row) || /\p{Nd}/u.test(row.textContent!)) return false;
  const cells = cellsOf(row);
  const isPlainFigure = (_: unknown, x: number): boolean => {
    const cell = cellAt(below, x);
    return !!cell && /^\P{L}{0,3}\p{Nd}/u.test(labelOf(cell)) && !isBold(cell);
  };
  // A bold record may have "n/a" or a dash for its figure.
  const isLabel = (text: string): boolean =>
    /\p{L}{2}/u.test(text) && !/^(?:n\W?a|tb[acd]|dn[fsq])$/i.test(text);
  return (
    cells.length > 1 &&
    !cells.every(isTh) &&
    cells.some(isPlainFigure) &&
    cells.every((cell) => isBold(cell) && isLabel(labelOf(cell)))
  );
}

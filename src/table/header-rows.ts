import { labelOf } from './cell-text.js';
import { cellsOf, isBold, isTh, type Cell, type Row } from './parts.js';

const isFigure = (label: string): boolean => /^[^\p{L}\d]*\p{Nd}[^\p{L}]*$/u.test(label);

/** Whether a first row of plain cells names the columns, rather than being data like the rest. */
function looksLikeLabels(cells: Cell[], below: Cell[][]): boolean {
  const filled = cells.filter(labelOf);
  const next = below.find((row) => row.length > 1 || cells.length === 1) ?? [];
  if (filled.every(isTh)) return true;
  // A th beside a td, row after row, is a list of facts.
  if (isTh(cells[0]) && next[0] && isTh(next[0]) && !filled.every(isBold)) return false;
  if (filled.every(isBold) && !next.filter(labelOf).every(isBold)) return true;

  const isYear = (cell?: Cell): boolean => !!cell && /^(?:19|20)\d\d\b/.test(labelOf(cell));
  const shapeOf = (cell?: Cell): string =>
    cell
      ? labelOf(cell)
          .replace(/\p{L}+/gu, 'a')
          .replace(/\p{Nd}[\p{Nd}.,]*/gu, '0')
      : '';
  // A blank corner makes the table a matrix, whatever its headers are.
  if (!labelOf(cells[0]) && next[0] && labelOf(next[0])) return true;
  return cells.every((cell, x) => {
    // Years can head columns, provided that what is below them is not more years.
    if (isFigure(labelOf(cell))) return isYear(cell) && !isYear(next[x]);
    // "20 m" above "90 cm" is data.
    return !shapeOf(cell).includes('0') || shapeOf(cell) !== shapeOf(next[x]);
  });
}

/** How many of a table's first rows are above its data, when no `thead` says so. */
export function countHeaderRows(rows: Row[], slots: Cell[][], width: number): number {
  const filled = (y: number): Cell[] => cellsOf(rows[y]).filter(labelOf);
  const isTitle = (y: number): boolean => {
    const [only, second] = filled(y);
    // Spreadsheets leave a title in the first cell, unmerged.
    return (
      !only ||
      (width > 1 &&
        !second &&
        (only.colSpan >= width || (only === slots[y][0] && !(isTh(only) && slots[y][1]))))
    );
  };
  let first = 0;
  while (first < rows.length && isTitle(first)) first++;
  // Word processors and spreadsheets can put notes of two cells above a row of th.
  const firstTh = rows.findIndex(
    (row, y) => y >= first && y < first + 3 && cellsOf(row).every(isTh) && filled(y)[1],
  );
  if (firstTh > first && filled(first).length < filled(firstTh).length) first = firstTh;
  if (!rows[first] || !looksLikeLabels(slots[first], slots.slice(first + 1))) return 0;

  const hasData = rows.some((_, y) => y > first && !filled(y).every(isTh));
  let end = first + 1;
  for (; end < rows.length - 1; end++) {
    const cells = cellsOf(rows[end]);
    const above = slots[end - 1];
    const isCovered = slots[end].some((cell, x) => cell === above[x]);
    const isSubdivided = above.some((cell) => cell.colSpan > 1 && cell.colSpan < width);
    const areLabels =
      cells.length > 1 && filled(end)[0] && !filled(end).some((cell) => isFigure(labelOf(cell)));
    const areTh = hasData && cells[1] && isTh(cells.at(-1)!) && filled(end).every(isTh);
    const isLikeAbove = above.filter(labelOf).every(isBold) === filled(end).every(isBold);
    if (
      !isCovered &&
      !(areTh && (areLabels || isSubdivided)) &&
      !(isSubdivided && areLabels && isLikeAbove)
    )
      break;
  }
  return end;
}

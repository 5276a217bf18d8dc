import { colSpanOf } from '../cells/grid.js';
import { labelOf } from '../cells/cell-text.js';
import { isBold, isTh, type Cell } from '../cells/parts.js';

export const isFigure = (label: string): boolean => /^[^\p{L}\d]*\p{Nd}[^\p{L}]*$/u.test(label);

export const areColumnLetters = (labels: string[]): boolean =>
  labels.length > 1 && labels.every((label, x) => label === String.fromCharCode(65 + x));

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
export function countHeaderRows(rows: Cell[][], slots: Cell[][], width: number): number {
  const filled = (y: number): Cell[] => rows[y].filter(labelOf);
  const isAboveLabels = (y: number): boolean =>
    rows.slice(y + 1, y + 4).some((row) => {
      const labels = row.filter(labelOf);
      return labels.length === width && labels.every(isBold);
    });
  const isAboveFullRow = (y: number): boolean =>
    rows.slice(y + 1, y + 4).some((row) => row.filter(labelOf).length === width);
  const isAboveWordsAndFigures = (y: number): boolean => {
    const [labels = [], ...below] = rows
      .slice(y + 1)
      .map((row) => row.map(labelOf).filter(Boolean))
      .filter((row) => row[1]);
    return !/\d/.test(`${labels}`) && /\d/.test(`${below}`);
  };
  const isLetterRow = (y: number): boolean =>
    areColumnLetters(filled(y).map(labelOf)) && isAboveWordsAndFigures(y);
  // A title that a spreadsheet has centred, or one with a link at the far end.
  const isLooseTitle = (y: number): boolean => {
    const [title, link, third] = filled(y);
    const isSparse = !third && (!link || !!link.querySelector('a[href]'));
    return (
      width > 2 &&
      isSparse &&
      !isTh(title) &&
      !rows[y].some(({ rowSpan }) => rowSpan > 1) &&
      isAboveFullRow(y) &&
      isAboveWordsAndFigures(y)
    );
  };
  const isTitle = (y: number): boolean => {
    const [only, second] = filled(y);
    if (!only || isLetterRow(y) || isLooseTitle(y)) return true;
    if (second || width < 2) return false;
    if (colSpanOf(only) >= width) return true;
    if (isTh(only) && slots[y][1]) return false;
    // Spreadsheets leave a title in the first cell, unmerged. Pages put a link in the far corner.
    return !!(
      only === slots[y][0] ||
      (only.querySelector('a') && isAboveFullRow(y)) ||
      (width > 2 && !(isBold(only) && colSpanOf(only) > 1) && isAboveLabels(y))
    );
  };
  let first = 0;
  while (first < rows.length && isTitle(first)) first++;
  // Word processors and spreadsheets can put notes of two cells above a row of th.
  const firstTh = rows.findIndex(
    (row, y) => y >= first && y < first + 3 && row.every(isTh) && filled(y)[1],
  );
  if (firstTh > first && filled(first).length < filled(firstTh).length) first = firstTh;
  if (!rows[first] || !looksLikeLabels(slots[first], slots.slice(first + 1))) return 0;

  const hasData = rows.some((_, y) => y > first && !filled(y).every(isTh));
  let end = first + 1;
  for (; end < rows.length - 1; end++) {
    const cells = rows[end];
    const above = slots[end - 1];
    // A blank cell that runs down the whole table only keeps columns apart.
    const isCovered = slots[end].some(
      (cell, x) => cell === above[x] && (cell.rowSpan <= 3 || !!labelOf(cell)),
    );
    const isSubdivided = above.some((cell) => colSpanOf(cell) > 1 && colSpanOf(cell) < width);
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

/** Whether the first row is a spreadsheet's column letters, and the first column its row numbers. */
export function hasSpreadsheetFrame([top = [], ...below]: Cell[][]): boolean {
  const [corner, ...letters] = top.slice(0, 27).map(labelOf);
  const areLetters = areColumnLetters(letters);
  // A sheet that is published on the web may have its letters blanked out.
  if (corner !== '' || letters.length < 2 || !(areLetters || letters.join('') === '')) return false;
  const numbers = below.flatMap((row) => (row[0] && labelOf(row[0])) || []).slice(0, 3);
  return numbers.join() === '1,2,3';
}

import { tidy } from '../values/normalize.js';
import { cellText } from './cell-text.js';
import { CONVENTIONS } from './conventions.js';
import { layOut, widthOf } from './grid.js';
import { bodiesOf, cellsOf, isBold, isHidden, isTh, rowsOf, type Cell, type Row } from './parts.js';

export interface HeaderColumn {
  index: number;
  /** The cell that names the column and takes its button. */
  cell: Cell;
  /** Every header cell that belongs to this column alone. */
  cells: Cell[];
  /** Empty for a blank header. */
  label: string;
}

export interface Header {
  /** Title, blank and header rows: everything above the data. */
  rows: Row[];
  /** The columns that can be sorted. */
  columns: HeaderColumn[];
  width: number;
  /** How many columns a cell must span to reach across the table. */
  visibleWidth: number;
  /** The labels of each row of headers, to know a repeat by. */
  labels: string[][];
}

// Headers are looked for among this many rows, so that the cost does not grow with the table.
const LEADING_ROWS = 30;

export const labelOf = (cell: Cell): string => tidy(cellText(cell, false).text);

const isFigure = (label: string): boolean => /^[^\p{L}\d]*\p{Nd}[^\p{L}]*$/u.test(label);

export function leadingRows(table: HTMLTableElement): Row[] {
  const rows: Row[] = [];
  for (const section of bodiesOf(table)) rows.push(...rowsOf(section, LEADING_ROWS - rows.length));
  return rows;
}

const slotsOf = (rows: Row[]): Cell[][] =>
  [...new Set(rows.map((row) => row.parentNode))].flatMap((section) =>
    layOut(rows.filter((row) => row.parentNode === section).map(cellsOf)),
  );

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
function countHeaderRows(rows: Row[], slots: Cell[][], width: number): number {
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

/** Finds the header from the table's first rows. Undefined if it has none. */
export function findHeader(table: HTMLTableElement): Header | undefined {
  const headRows = [...(table.tHead?.rows ?? [])];
  const bodyRows = leadingRows(table);
  const headSlots = slotsOf(headRows);
  const bodySlots = slotsOf(bodyRows);
  const slots = [...headSlots, ...bodySlots];
  const width = widthOf(slots);

  const isTitleRow = (row: Cell[]): boolean => width > 1 && row[0] === row[width - 1];
  // A thead that holds only a title, or nothing, leaves the header to the body.
  const hasHead = headSlots.some(
    (row) => !isTitleRow(row) && row.some((cell) => isTh(cell) || labelOf(cell)),
  );
  const count = headRows.length + (hasHead ? 0 : countHeaderRows(bodyRows, bodySlots, width));
  if (!hasHead && count === headRows.length) return;

  const rows = [...headRows, ...bodyRows].slice(0, count);
  const labelRows = slots
    .slice(0, count)
    .filter((row, y) => !isTitleRow(row) && !isHidden(rows[y]));
  const firstData = slots.slice(count).find((row) => !isTitleRow(row));
  const columns: HeaderColumn[] = [];
  let visibleWidth = width;
  for (let index = 0; index < width; index++) {
    const stack = [...new Set(labelRows.map((row) => row[index]))].filter(Boolean).reverse();
    const cells = stack.filter((cell) => cell.colSpan === 1);
    const named = cells.filter(labelOf);
    // A cell over several columns with nothing under it sorts the first of them.
    const cell = named.find(isTh) ?? named[0] ?? stack[0];
    if (!cell || columns.at(-1)?.cell === cell) continue;
    if (isHidden(cell)) visibleWidth--;
    const label = labelOf(cell);
    // A nameless column of buttons has nothing to sort by.
    const isActions =
      !label && !cell.querySelector('input') && firstData?.[index]?.querySelector('button');
    if (!isActions && !stack.some((above) => above.matches(CONVENTIONS.off))) {
      columns.push({ index, cell, cells: [cell, ...cells], label });
    }
  }
  const labels = rows.map((row) => cellsOf(row).map(labelOf)).filter((row) => row.some(Boolean));
  return { rows, columns, width, visibleWidth, labels };
}

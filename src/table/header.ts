import { labelOf } from './cell-text.js';
import { CONVENTIONS } from './conventions.js';
import { layOut, widthOf } from './grid.js';
import { countHeaderRows } from './header-rows.js';
import { bodiesOf, cellsOf, isHidden, isTh, rowsOf, type Cell, type Row } from './parts.js';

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

// A row of units, such as "(kg)", sits under the names.
const UNIT = /^[([].*[)\]]$/;

// Headers are looked for among this many rows, so that the cost does not grow with the table.
const LEADING_ROWS = 30;

export function leadingRows(table: HTMLTableElement): Row[] {
  const rows: Row[] = [];
  for (const section of bodiesOf(table)) rows.push(...rowsOf(section, LEADING_ROWS - rows.length));
  return rows;
}

const slotsOf = (rows: Row[]): Cell[][] =>
  [...new Set(rows.map((row) => row.parentNode))].flatMap((section) =>
    layOut(rows.filter((row) => row.parentNode === section).map(cellsOf)),
  );

/**
 * Finds the header from the table's first rows; undefined if it has none. While the rows are sorted,
 * those below the header are no guide, so pass the `known` one.
 */
export function findHeader(table: HTMLTableElement, known?: Header): Header | undefined {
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
  const leading = [...headRows, ...bodyRows];
  const knownCount =
    !hasHead && known?.rows.every((row, y) => row === leading[y]) && known.rows.length;
  const count =
    knownCount || headRows.length + (hasHead ? 0 : countHeaderRows(bodyRows, bodySlots, width));
  if (!hasHead && count === headRows.length) return;

  const rows = leading.slice(0, count);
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
    const cell = named.find((one) => isTh(one) && !UNIT.test(labelOf(one))) ?? named[0] ?? stack[0];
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

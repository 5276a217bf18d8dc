import { warn } from '../../base/element/warn.js';
import { digest } from '../../toolkit/digest.js';
import { labelOf } from '../cells/cell-text.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { colSpanOf, layOut, LimitError, warnOfLimit, widthOf } from '../cells/grid.js';
import { bodiesOf, cellsOf, isHidden, isTh, rowsOf, type Cell, type Row } from '../cells/parts.js';
import { areColumnLetters, countHeaderRows, hasSpreadsheetFrame } from './header-rows.js';

export interface HeaderColumn {
  index: number;
  /** How many columns the header covers. The later ones break ties. */
  span: number;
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
  /** The cell that covers each column, in each row that names columns. */
  labelRows: Cell[][];
  /** Whether the first row and column are a spreadsheet's letters and numbers. */
  isFramed: boolean;
  /** The labels of each row of headers, to know a repeat by. */
  labels: string[][];
}

// A row of units, such as "(kg)", sits under the names.
const UNIT = /^[([].*[)\]]$/;

// Headers are looked for among this many rows, so that the cost does not grow with the table.
const LEADING_ROWS = 30;

/** A column's headers, from the top. */
export const headersOf = ({ labelRows }: Pick<Header, 'labelRows'>, x: number): Cell[] => [
  ...new Set(labelRows.flatMap((row) => row[x] ?? [])),
];

export function leadingRows(table: HTMLTableElement): Row[] {
  const rows: Row[] = [];
  for (const section of bodiesOf(table)) rows.push(...rowsOf(section, LEADING_ROWS - rows.length));
  return rows;
}

export const slotsOf = (rows: Row[]): Cell[][] =>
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
  const leading = [...headRows, ...bodyRows];
  const isFramed =
    hasSpreadsheetFrame(slots) || (!!known?.isFramed && known.rows[0] === leading[0]);
  const countFrom = (y: number, x: number): number =>
    countHeaderRows(
      leading.slice(y).map((row) => cellsOf(row).slice(x)),
      slots.slice(y).map((row) => row.slice(x)),
      width - x,
    );
  const knownCount = known?.rows.every((row, y) => row === leading[y]) ? known.rows.length : 0;
  const framedCount = isFramed ? (knownCount ? knownCount - 1 : countFrom(1, 1)) : 0;
  // A thead that holds only a title, or nothing, leaves the header to the body.
  const hasHead = headSlots.some(
    (row) => !isTitleRow(row) && row.some((cell) => isTh(cell) || labelOf(cell)),
  );
  let count = headRows.length;
  if (framedCount) count = 1 + framedCount;
  else if (!hasHead) count = knownCount || count + countFrom(count, 0);
  if (!hasHead && count === headRows.length) return;

  // The frame's letters and numbers name nothing.
  const frame = framedCount ? 1 : 0;
  const rows = leading.slice(0, count);
  const isLettered =
    !hasHead &&
    count > 1 &&
    areColumnLetters(slots[0].map(labelOf)) &&
    !slots[count - 1].some(isTh);
  const labelRows = slots
    .slice(0, count)
    .filter((row, y) => y >= (isLettered ? 1 : frame) && !isTitleRow(row) && !isHidden(rows[y]));
  const firstData = slots.slice(count).find((row) => !isTitleRow(row));
  const columns: HeaderColumn[] = [];
  for (let index = frame; index < width; index++) {
    const stack = headersOf({ labelRows }, index).reverse();
    const cells = stack.filter((cell) => colSpanOf(cell) === 1);
    const named = cells.filter(labelOf);
    // A cell over several columns with nothing under it sorts the first of them.
    const cell = named.find((one) => isTh(one) && !UNIT.test(labelOf(one))) ?? named[0] ?? stack[0];
    if (!cell) continue;
    const previous = columns.at(-1);
    if (previous?.cell === cell) {
      previous.span++;
      continue;
    }
    const label = labelOf(cell);
    // A nameless column of buttons has nothing to sort by.
    const isActions =
      !label && !cell.querySelector('input') && firstData?.[index]?.querySelector('button');
    if (!isActions && !stack.some((above) => above.matches(CONVENTIONS.off))) {
      columns.push({ index, span: 1, cell, cells: [cell, ...cells], label });
    }
  }
  const labels = rows.map((row) => cellsOf(row).map(labelOf)).filter((row) => row.some(Boolean));
  return { rows, columns, width, labels, labelRows, isFramed: frame > 0 };
}

/** Names a header in what visitors have stored, so it must never change. */
export const signatureOf = (header?: Header): string => digest(`${header?.labels}`);

/** The header, or else the limit that keeps the table from being read. */
export interface HeaderSearch {
  header?: Header;
  limit?: LimitError;
}

export function searchHeader(table: HTMLTableElement, known?: Header): HeaderSearch {
  try {
    return { header: findHeader(table, known) };
  } catch (error) {
    if (error instanceof LimitError) return { limit: error };
    throw error;
  }
}

/** Tells the author why a table that was asked for has no header to work with. */
export function warnOfNoHeader(
  host: Element,
  table: HTMLTableElement,
  { limit }: HeaderSearch,
): void {
  if (limit) warnOfLimit(host, table, limit);
  else if (leadingRows(table).length > 2)
    warn(
      host,
      'This table has no header row, so it is left as it is. Put its headers in a thead.',
      table,
    );
}

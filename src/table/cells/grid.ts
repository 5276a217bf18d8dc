import { warn } from '../../base/element/warn.js';

export interface Spanning {
  colSpan: number;
  rowSpan: number;
  getAttribute?(name: string): string | null;
}

/** While some of a cell's columns are hidden, its `colspan` is less, and this holds the author's. */
export const FULL_SPAN = 'data-ue-colspan';

/** How many columns a cell covers, hidden ones included. */
export const colSpanOf = (cell: Spanning): number =>
  Number(cell.getAttribute?.(FULL_SPAN)) || cell.colSpan;

/** Rows times columns, once spans are counted. A 100,000-row table may have 50 columns. */
const MAX_SLOTS = 5_000_000;
const MAX_COLUMNS = 5_000;

/** Thrown for a table that is past one of the limits, or can't be sorted safely. Its message is for the author. */
export class LimitError extends Error {}

export const warnOfLimit = (host: Element, table: Element, { message }: LimitError): void =>
  warn(host, `${message}; until then it is left as it is.`, table);

export function checkSize(rows: number, columns: number): void {
  if (columns > MAX_COLUMNS || rows * columns > MAX_SLOTS) {
    throw new LimitError(
      `This table has over ${MAX_COLUMNS} columns or ${MAX_SLOTS} cells once spans are counted. Check its colspan and rowspan`,
    );
  }
}

/**
 * The HTML table algorithm for one section: for each row, the cell that covers each column.
 * As in browsers, a row span stops at the section's end, and `rowspan="0"` runs to it.
 */
export function layOut<Cell extends Spanning>(rows: readonly (readonly Cell[])[]): Cell[][] {
  const slots = rows.map((): Cell[] => []);
  let filled = 0;
  rows.forEach((cells, y) => {
    let x = 0;
    for (const cell of cells) {
      const [colSpan, { rowSpan }] = [colSpanOf(cell), cell];
      while (slots[y][x]) x++;
      const end = Math.min(rowSpan ? y + rowSpan : Infinity, rows.length);
      checkSize(1, x + colSpan);
      checkSize((filled += (end - y) * colSpan), 1);
      for (let row = y; row < end; row++) {
        for (let column = x; column < x + colSpan; column++) slots[row][column] ??= cell;
      }
      x += colSpan;
    }
  });
  return slots;
}

/** The columns in which a cell starts. A title with `colspan="99"` does not widen a table. */
export const widthOf = (slots: readonly (readonly unknown[])[]): number =>
  slots.reduce(
    (width, row) => (row.length > width ? Math.max(width, row.indexOf(row.at(-1)) + 1) : width),
    0,
  );

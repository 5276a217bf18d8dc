import { cellsOf, isHidden, type Cell, type Row } from '../../table/cells/parts.js';

/** The rows that neither their markup, a search nor a pager hides. It reads no layout. */
export const shownRows = (table: HTMLTableElement): Row[] =>
  [...table.rows].filter((row) => !row.hasAttribute('data-ue-out') && !isHidden(row));

const HEADER_ROWS = 10;

/** The cells of the first rows, among which are the headers. */
export const topCells = (table: HTMLTableElement): Cell[] =>
  Array.from({ length: HEADER_ROWS }, (_, y) => table.rows[y]).flatMap((row) =>
    row ? cellsOf(row) : [],
  );

/** The headers by which the author has chosen columns to stick. */
export const chosenHeaders = (table: HTMLTableElement): Cell[] =>
  topCells(table).filter((cell) => cell.matches('[data-sticky]:not([data-sticky=false i])'));

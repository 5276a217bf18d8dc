// Under `data-blank="above"`, a column's blank cells repeat the label above them.
import { labelOf } from '../cells/cell-text.js';
import { colSpanOf } from '../cells/grid.js';
import type { Cell, Row } from '../cells/parts.js';
import type { Header } from '../header/header.js';
import type { Body } from './body.js';

export const BLANK_MEANINGS = ['above', 'empty'];

/** What a column's headers say that its blank cells mean. The lowest one decides. */
export const blankMeaningOf = ({ labelRows }: Header, column: number): string | undefined =>
  labelRows
    .map((row) => row[column]?.getAttribute('data-blank')?.trim().toLowerCase())
    .findLast((meaning) => BLANK_MEANINGS.includes(meaning!));

export const isBlank = (cell?: Cell): boolean =>
  !!cell &&
  colSpanOf(cell) === 1 &&
  !labelOf(cell) &&
  !cell.matches('[data-sort-value],:has(img,svg,input,select,button,[class]:empty)');

/** A row that is blank all through shares nothing. */
export const isGap = (row: Row): boolean => !row.textContent!.trim();

/** Each blank cell that repeats a label, and the cell that has it. A label reaches no further than its group. */
export function findAsAbove(groups: Row[][], body: Body): Map<Cell, Cell> {
  const found = new Map<Cell, Cell>();
  for (let column = 0; column < body.header.width; column++) {
    if (blankMeaningOf(body.header, column) !== 'above') continue;
    for (const rows of groups) {
      let label: Cell | undefined;
      for (const row of rows) {
        const cell = body.cellAt(row, column);
        if (!cell || isGap(row)) continue;
        if (!isBlank(cell)) label = cell;
        else if (label) found.set(cell, label);
      }
    }
  }
  return found;
}

// A label is often written once, with blank cells under it for the rows that share it.
import { colSpanOf } from '../cells/grid.js';
import { labelOf } from '../cells/cell-text.js';
import type { Cell, Row } from '../cells/parts.js';
import type { Body } from './body.js';

/** A column with no blank among this many rows is not read any further. */
const FIRST_ROWS = 100;
/** Words, years, dates and times. A blank under an amount is a missing amount. */
const LABEL = /\p{L}|^\d{4}$|\d[-/:]\d|\d\.\d+\.\d/u;

const isBlank = (cell?: Cell): boolean =>
  !!cell &&
  colSpanOf(cell) === 1 &&
  !labelOf(cell) &&
  !cell.matches('[data-sort-value],:has(img,svg,input,select,button,[class]:empty)');

/** Labels for runs of rows never come twice, start each group, and mostly have blanks under them. */
function areRunLabels(groups: string[][], isOutermost: boolean): boolean {
  const texts = groups.flat();
  const labels = texts.filter(Boolean);
  const runCount = texts.filter((text, y) => text && texts[y + 1] === '').length;
  const repeatsIn = (group: string[]): boolean => {
    const own = group.filter(Boolean);
    return isOutermost ? new Set(own).size < own.length : own.some((one, i) => one === own[i - 1]);
  };
  return (
    runCount > 1 &&
    runCount * 2 >= labels.length &&
    labels.every((label) => LABEL.test(label)) &&
    !groups.some(repeatsIn)
  );
}

/** In 1, 2, blank, 4 the third shares second place. */
const areTiedRanks = (groups: string[][]): boolean =>
  groups.every(
    (group) =>
      group.filter(Boolean).length * 2 > group.length &&
      group.every((text, y) => !text || text.replace(/[.=]$/, '') === `${y + 1}`),
  );

/** Each blank cell that means "as above" in the table's first columns, and the cell that has its label. */
export function findAsAbove(groups: Row[][], body: Body): Map<Cell, Cell> {
  const found = new Map<Cell, Cell>();
  const firstRows = groups.flatMap((rows) => rows.slice(0, FIRST_ROWS)).slice(0, FIRST_ROWS);
  for (let x = body.header.isFramed ? 1 : 0; x < body.header.width - 1; x++) {
    if (!firstRows.some((row) => isBlank(body.cellAt(row, x)))) break;
    // A row that is blank all through is a gap, and shares nothing.
    const columns = groups.map((rows) =>
      rows.flatMap((row) => (row.textContent!.trim() && body.cellAt(row, x)) || []),
    );
    const texts = columns.map((cells) =>
      cells.map((cell) => (isBlank(cell) ? '' : labelOf(cell) || '?')),
    );
    // A column with no name holds marks, such as "New".
    const isNamed = body.header.labelRows.some((row) => row[x] && labelOf(row[x]));
    const isShared = areTiedRanks(texts) || (isNamed && areRunLabels(texts, found.size === 0));
    if (!isShared || texts.some(([first]) => first === '')) break;
    columns.forEach((cells, i) => {
      let label = cells[0];
      cells.forEach((cell, y) => (texts[i][y] ? (label = cell) : found.set(cell, label)));
    });
  }
  return found;
}

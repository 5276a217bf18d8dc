// Cards are drawn by CSS alone. This only tells it each cell's label and each row's part.
import { cellsOf, type Cell, type Row } from '../../table/cells/parts.js';
import { headerName } from '../../table/header/header-label.js';
import { searchHeader, type Header } from '../../table/header/header.js';
import { hasSortingMarkup } from '../../table/verdict/asked.js';
import { judge } from '../../table/verdict/verdict.js';
import { setAttribute } from '../../toolkit/nodes/tree.js';

const LABEL = 'data-ue-label';
/** `header` for a row of labels, and `across` for a heading or a note. */
const PART = 'data-ue-card';

const bodyRows = (table: HTMLTableElement, header: Header): Row[] =>
  [...table.rows].filter((row) => !header.rows.includes(row));

/** Cards need records under labels, and each record in a row of its own. */
export function canShowCards(table: HTMLTableElement, isSingledOut: boolean): boolean {
  const { header } = searchHeader(table);
  if (!header || !(isSingledOut || hasSortingMarkup(table) || judge(table, header).isData))
    return false;
  // Sorting gives each row a copy of a cell that spans it, but only for a time.
  const spansRows = (cell: Cell): boolean =>
    cell.rowSpan !== 1 || cell.hasAttribute('data-ue-split');
  return !bodyRows(table, header).some((row) => cellsOf(row).some(spansRows));
}

/** Each column's headers, from the top. */
const labelsOf = ({ width, labelRows }: Header): string[] =>
  Array.from({ length: width }, (_, x) =>
    [...new Set(labelRows.flatMap((row) => row[x] ?? []))]
      .map(headerName)
      .filter(Boolean)
      .join(' '),
  );

export function labelCards(table: HTMLTableElement): void {
  // Once the rows are sorted, they no longer show where a plain header ends.
  const marked = [...table.rows].filter((row) => row.getAttribute(PART) === 'header');
  const { header } = searchHeader(
    table,
    marked[0]
      ? ({ rows: [...table.rows].slice(0, marked.at(-1)!.rowIndex + 1) } as Header)
      : undefined,
  );
  if (!header) return;
  const labels = labelsOf(header);
  const labelCells = new Set(header.labelRows.flat());
  for (const row of header.rows)
    setAttribute(
      row,
      PART,
      cellsOf(row).some((cell) => labelCells.has(cell)) ? 'header' : 'across',
    );
  for (const row of bodyRows(table, header)) {
    const cells = cellsOf(row);
    const isAcross = cells.length === 1 && header.width > 1;
    setAttribute(row, PART, isAcross ? 'across' : null);
    let x = 0;
    for (const cell of cells) {
      // A first cell that spans, such as "Total", is the card's title.
      const isTitle = isAcross || (x === 0 && cell.colSpan > 1);
      const covered = new Set(labels.slice(x, (x += cell.colSpan)).filter(Boolean));
      setAttribute(cell, LABEL, (!isTitle && [...covered].join(', ')) || null);
    }
  }
}

export function removeCardLabels(table: HTMLTableElement): void {
  if (!table.querySelector(`[${PART}]`)) return;
  for (const part of table.querySelectorAll(`[${LABEL}],[${PART}]`))
    for (const name of [LABEL, PART]) part.removeAttribute(name);
}

import { labelOf } from '../../../table/cells/cell-text.js';
import { isHidden, type Cell } from '../../../table/cells/parts.js';
import { shownText, TICK_BOX } from '../../../table/structure/shown-text.js';
import { create } from '../../../toolkit/nodes/tree.js';
import { toCsv } from './csv.js';
import { SearchIndex, type RecordBlock } from './rows/search-index.js';

/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000;

function textOf(cell?: Cell): string {
  const text = cell ? shownText(cell) : '';
  const box = text ? null : cell?.querySelector<HTMLInputElement>(TICK_BOX);
  return box ? `${box.checked}`.toUpperCase() : text;
}

/** Saves the records as a CSV file, named for the table's caption or the page's title. */
export function download(
  table: HTMLTableElement,
  { columns, structure }: SearchIndex,
  records: RecordBlock[],
): void {
  const shown = columns.filter(({ cell }) => !cell || !isHidden(cell));
  const rows = records.map(({ rows: [lead] }) =>
    shown.map(({ index }) => {
      const cell = structure.body.cellAt(lead, index);
      // A cell that spans columns is written in the first.
      return cell === structure.body.cellAt(lead, index - 1) ? '' : textOf(cell);
    }),
  );
  const csv = toCsv([shown.map(({ name }) => name), ...rows]);
  const title = (table.caption && labelOf(table.caption)) || table.ownerDocument.title || 'table';
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  create(table, 'a', {
    href,
    download: `${title
      .replace(/[\\/:*?"<>|\s]+/g, ' ')
      .trim()
      .slice(0, 80)}.csv`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

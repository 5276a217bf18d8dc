import { labelOf } from '../../../table/cells/cell-text.js';
import { create } from '../../../toolkit/nodes/tree.js';
import { decimalMark } from '../../../values/decimal-mark.js';
import { toCsv } from './csv.js';
import type { RecordBlock, SearchIndex } from './rows/search-index.js';
import { sheetOf } from './sheet.js';

/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000;

/** Saves the records as a CSV file, named for the table's caption or the page's title. */
export function download(
  table: HTMLTableElement,
  index: SearchIndex,
  records: RecordBlock[],
  groupLabel: string,
): void {
  // Where the comma is the decimal mark, spreadsheets expect semicolons.
  const delimiter = decimalMark(index.language) === ',' ? ';' : ',';
  const csv = toCsv(sheetOf(table, index, records, groupLabel), delimiter);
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

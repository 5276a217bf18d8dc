import { labelOf } from '../../../table/cells/cell-text.js';
import { create } from '../../../toolkit/nodes/tree.js';
import { delimiterFor, toCsv } from './csv.js';
import type { ViewModel } from './view-model.js';
import { sheetOf } from './sheet.js';

/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000;

/** The name that the author gave, or else the table's caption or the page's title. */
function fileNameOf({ host, contents: { table } }: ViewModel): string {
  const names = [
    host.downloadName?.replace(/\.csv\s*$/i, ''),
    table.caption && labelOf(table.caption),
    table.ownerDocument.title,
  ];
  const usable = names.map((name) => name?.replace(/[\\/:*?"<>|\s]+/g, ' ').trim()).find(Boolean);
  return `${usable?.slice(0, 80) ?? 'table'}.csv`;
}

/** Saves the matching records as a CSV file. */
export function download(viewModel: ViewModel): void {
  const { contents } = viewModel;
  const csv = toCsv(sheetOf(viewModel), delimiterFor(contents.language));
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  create(contents.table, 'a', { href, download: fileNameOf(viewModel) }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

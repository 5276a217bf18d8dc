// Reads what cards need to know of a table's columns.
import { keyword } from '../../../base/element/attributes.js';
import { labelOf } from '../../../table/cells/cell-text.js';
import { cellsOf, isTh, type Cell, type Row } from '../../../table/cells/parts.js';
import { headerName } from '../../../table/header/header-label.js';
import type { Header } from '../../../table/header/header.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import type { ColumnSample } from './plan.js';

const SAMPLE_SIZE = 30;
const CHOICES = ['title', 'more'] as const;
const BULKY =
  'pre,table,textarea,video,iframe,ul:not([class]),ol,input:not([type=checkbox i],[type=radio i],[type=number i],[type=hidden i],[type=button i],[type=submit i])';

/** A column's headers, from the top. */
export const headersOf = ({ labelRows }: Header, x: number): Cell[] => [
  ...new Set(labelRows.flatMap((row) => row[x] ?? [])),
];

export const nameFrom = (headers: Cell[]): string =>
  headers.map(headerName).filter(Boolean).join(' ');

const hasLargePicture = (cell: Cell): boolean =>
  [...cell.querySelectorAll('img')].some(({ width }) => width > 100);

/** Reads layout. */
export function sampleColumns(host: Element, header: Header, rows: Row[]): ColumnSample[] {
  const records = rows
    .slice(0, SAMPLE_SIZE)
    .map(cellsOf)
    .filter((cells) => cells.length === header.width);
  return Array.from({ length: header.width }, (_, x) => {
    const headers = headersOf(header, x);
    const cells = records.map((record) => record[x]);
    const chooser = headers.filter((cell) => cell.hasAttribute('data-card')).at(-1);
    const model = cells[0] ?? headers.at(-1);
    return {
      label: nameFrom(headers),
      texts: cells.map((cell) =>
        cell.textContent!.length > 1000 ? cell.textContent! : labelOf(cell),
      ),
      choice: keyword(host, 'data-card', chooser?.getAttribute('data-card'), CHOICES, chooser),
      hasRowHeaders: cells.filter(isTh).length > cells.length / 2,
      isBulky: cells.some((cell) => cell.querySelector(BULKY) || hasLargePicture(cell)),
      isHidden: !!model && windowOf(model).getComputedStyle(model).display === 'none',
    };
  });
}

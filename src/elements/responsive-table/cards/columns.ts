// Reads what cards need to know of a table's columns.
import { keyword } from '../../../base/element/attributes.js';
import { languageOf } from '../../../base/element/language.js';
import { labelOf } from '../../../table/cells/cell-text.js';
import { cellsOf, isTh, type Cell, type Row } from '../../../table/cells/parts.js';
import { headersOf, type Header } from '../../../table/header/header.js';
import { weekdayNames } from '../../../table/verdict/known-words.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { isOnlyChoiceBox, nameFrom, selectsRows } from './labels.js';
import type { ColumnSample } from './plan.js';

const SAMPLE_SIZE = 30;
const CHOICES = ['title', 'more'] as const;
const BULKY =
  'pre,table,textarea,video,iframe,ul:not([class]),ol,input:not([type=checkbox i],[type=radio i],[type=number i],[type=hidden i],[type=button i],[type=submit i])';

const hasLargePicture = (cell: Cell): boolean =>
  [...cell.querySelectorAll('img')].some(({ width }) => width > 100);

function textOf(cell: Cell): string {
  if (cell.textContent!.length > 1000) return cell.textContent!;
  // A box's name, such as "Select Oak", is not on show, and would pass for the record's.
  return isOnlyChoiceBox(cell) ? '' : labelOf(cell);
}

/** Whether a label starts with a weekday, in full or cut short, as "Mon 3 March" does. */
function namesWeekday(label: string, language: string): boolean {
  const word = /^[\p{L}\p{M}]{2,}/u.exec(label.toLowerCase())?.[0];
  return !!word && [...weekdayNames(language)].some((name) => name!.startsWith(word));
}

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
    const label = selectsRows(headers, cells, x) ? '' : nameFrom(headers);
    return {
      label,
      texts: cells.map(textOf),
      isWeekday: namesWeekday(label, languageOf(model ?? host)),
      choice: keyword(host, 'data-card', chooser?.getAttribute('data-card'), CHOICES, chooser),
      hasRowHeaders: cells.filter(isTh).length > cells.length / 2,
      isBulky: cells.some((cell) => cell.querySelector(BULKY) || hasLargePicture(cell)),
      isHidden: !!model && windowOf(model).getComputedStyle(model).display === 'none',
    };
  });
}

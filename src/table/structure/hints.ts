// What a header's markup says about how to read its column.
import { keyword } from '../../base/element/attributes.js';
import { declaredLanguage, languageOf } from '../../base/element/language.js';
import { directionIn } from '../../values/direction.js';
import type { ColumnOptions } from '../../values/read-column.js';
import { typeNames } from '../../values/types.js';
import { labelOf } from '../cells/cell-text.js';
import type { Cell } from '../cells/parts.js';

/** Other sorters name a date's fields in a class or an attribute, as in `dateFormat-ddmmyyyy` or `DD/MM/YYYY`. */
function dateOrderOf(element: Element): string | undefined {
  const inClass = /(?:dateFormat-|sorttable_|dates-)([dmy]{3,})\b/i.exec(element.className)?.[1];
  const format =
    inClass ?? element.getAttribute('data-date-format') ?? element.getAttribute('data-format');
  const first = /^%?([dmy])/i.exec(format ?? '')?.[1].toLowerCase();
  return ['dmy', 'mdy', 'ymd'].find((order) => order[0] === first);
}

/** For several sorters `data-sort-order` is a direction, whereas ours is a list of values. */
function listedOrder(cell: Cell): string | null {
  const order = cell.getAttribute('data-sort-order');
  return directionIn(order) ? null : order;
}

/** The hints that hold for any column under the header. */
export const languageHints = (cell: Cell): ColumnOptions => ({
  language: languageOf(cell),
  label: labelOf(cell),
  declared: !!declaredLanguage(cell),
  dateOrder: dateOrderOf(cell) ?? dateOrderOf(cell.closest('table')!),
});

/** All the hints for a header's own column. Mistakes are reported in the name of `host`. */
export const hintsOf = (host: Element, cell: Cell): ColumnOptions => ({
  ...languageHints(cell),
  type: cell.matches('[data-sort-type=none i]')
    ? undefined
    : keyword(host, 'data-sort-type', cell.getAttribute('data-sort-type'), typeNames(), cell),
  order: listedOrder(cell),
});

// An order in a link: `sort=-Amount&sort=Town`, or `sort=-Amount,Town`. A minus means descending.
import type { NamedColumn } from '../header/column-names.js';
import { linkedColumn, linkNameOf, type Parameter } from './link.js';
import type { SortKey } from '../structure/order.js';

/** The original order is an empty value. */
export const parametersOf = (order: SortKey[], columns: NamedColumn[]): Parameter[] =>
  order.length === 0
    ? [['sort', '']]
    : order.map(({ column, direction }) => [
        'sort',
        (direction === 'descending' ? '-' : '') + linkNameOf(columns, column),
      ]);

/** The order that some parameters name, and the names that are no sortable column's. */
export function parseLinkedOrder(
  parameters: Parameter[],
  columns: NamedColumn[],
  isSortable: (column: number) => boolean,
): { order: SortKey[]; unknown: string[] } {
  const find = (word: string): NamedColumn | undefined =>
    linkedColumn(columns, word.replace(/^-/, ''));
  const words = parameters
    .flatMap(([, value]) => (find(value) ? [value] : value.split(',')))
    .map((word) => word.trim())
    .filter(Boolean);
  const order: SortKey[] = [];
  const unknown: string[] = [];
  for (const word of words) {
    const column = find(word)?.index;
    if (column === undefined || !isSortable(column)) unknown.push(word);
    else if (!order.some((key) => key.column === column))
      order.push({ column, direction: word.startsWith('-') ? 'descending' : 'ascending' });
  }
  return { order, unknown };
}

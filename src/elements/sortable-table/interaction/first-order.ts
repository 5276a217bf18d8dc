import { keyword } from '../../../base/element/attributes.js';
import type { Cell } from '../../../table/cells/parts.js';
import type { Header } from '../../../table/header/header.js';
import type { SortKey } from '../../../table/structure/order.js';
import { directionIn, DIRECTIONS, type Direction } from '../../../values/direction.js';
import type { Host } from '../host.js';

/** The direction of a column's first sort: what its header says in another sorter's words, or else the element's. */
export function firstDirectionOf(host: Host, cell?: Cell): Direction {
  const general = keyword(host, 'first-direction', host.firstDirection, DIRECTIONS) ?? 'ascending';
  if (cell?.matches('.order-by-desc,.sortInitialOrder-desc')) return 'descending';
  if (cell?.matches('.sortInitialOrder-asc')) return 'ascending';
  return directionIn(cell?.getAttribute('data-sort-order')) ?? general;
}

/** tablesorter's `[[1,0],[2,1]]`, where 1 is descending, and DataTables' `[[1,"asc"]]`. */
function listedOrder(table: Element): SortKey[] {
  const list = table.getAttribute('data-sortlist') ?? table.getAttribute('data-order') ?? '';
  return [...list.matchAll(/\[\s*(\d+)\s*,\s*["']?([01ad])/gi)].map(([, column, direction]) => ({
    column: Number(column),
    direction: /[1d]/i.test(direction) ? 'descending' : 'ascending',
  }));
}

/** The order that `data-sort-initial` asks for, or else another sorter's markup. */
export function initialOrder(host: Host, table: HTMLTableElement, { columns }: Header): SortKey[] {
  const own = columns.flatMap(({ cell, index }) => {
    const word = cell.getAttribute('data-sort-initial');
    if (word === null) return [];
    const direction =
      directionIn(word) ?? keyword(host, 'data-sort-initial', word || null, DIRECTIONS, cell);
    return { column: index, direction: direction ?? firstDirectionOf(host, cell) };
  });
  if (own.length > 0) return own;

  const field = table.getAttribute('data-sort-name');
  const marked = columns.find(
    ({ cell }) =>
      cell.matches('[data-sort-default],.onload-sort') ||
      (!!field && cell.getAttribute('data-field') === field),
  );
  if (!marked) return listedOrder(table);
  const direction =
    directionIn(table.getAttribute('data-sort-order')) ?? firstDirectionOf(host, marked.cell);
  return [{ column: marked.index, direction }];
}

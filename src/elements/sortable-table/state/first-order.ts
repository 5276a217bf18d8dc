import { keyword } from '../../../base/element/attributes.js';
import type { Host } from '../host.js';
import type { Header } from '../../../table/header.js';
import { DIRECTIONS, type Direction } from '../../../values/direction.js';
import type { SortKey } from '../../../table/rows/order.js';

export const firstDirectionOf = (host: Host): Direction =>
  keyword(host, 'first-direction', host.firstDirection, DIRECTIONS) ?? 'ascending';

/** The order that `data-sort-initial` asks for. */
export function initialOrder(host: Host, { columns }: Header): SortKey[] {
  const first = firstDirectionOf(host);
  return columns.flatMap(({ cell, index }) => {
    const word = cell.getAttribute('data-sort-initial')?.replace(/^(asc|desc)$/i, '$1ending');
    if (word === undefined) return [];
    return {
      column: index,
      direction: keyword(host, 'data-sort-initial', word || null, DIRECTIONS, cell) ?? first,
    };
  });
}

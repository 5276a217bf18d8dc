import type { TableChange } from '../../../table/changes.js';
import type { SortKey } from '../../../table/rows/order.js';

/**
 * Who has put the rows in their order.
 * - `served`: nobody since they were served. `order` is what the author's `aria-sort` says, if anything.
 * - `sorted`: we have, and we keep them in `order` as they change.
 * - `external`: a server or a framework does the sorting, and we only show `order`.
 */
export interface SortState {
  name: 'served' | 'sorted' | 'external';
  order: SortKey[];
}

/** Whether the rows must be sorted again after a change. */
export function needsSorting(
  { name, order }: SortState,
  { hasNewRows }: Pick<TableChange, 'hasNewRows'>,
  isTyping: boolean,
): boolean {
  switch (name) {
    case 'served':
      // The server's order stands until new rows need a place in it.
      return hasNewRows && order.length > 0;
    case 'sorted':
      // A row must not jump away from someone who is typing in it.
      return hasNewRows || !isTyping;
    case 'external':
      return false;
  }
}

/** Whether a change is a server's or a framework's own sort, rather than news of a row or two. */
export const isRewrite = ({ hasMovedRows, editedCells }: TableChange): boolean =>
  hasMovedRows || new Set([...editedCells].map((cell) => cell.parentNode)).size > 1;

export const isSameOrder = (a: SortKey[], b: SortKey[]): boolean =>
  a.length === b.length &&
  a.every(({ column, direction }, i) => column === b[i].column && direction === b[i].direction);

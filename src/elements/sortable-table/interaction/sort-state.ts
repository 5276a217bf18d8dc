// What happens to a table's order, as a pure function. It touches nothing.
import type { SortKey } from '../../../table/structure/order.js';

export interface SortState {
  /**
   * Who has put the rows in their order.
   * - `author`: nobody since they were written. `order` is what the author's `aria-sort` says, if anything.
   * - `us`: we have, and we keep them in `order` as they change.
   * - `other`: a server, a framework or a rival does the sorting, and we only show `order`.
   */
  sortedBy: 'author' | 'us' | 'other';
  order: SortKey[];
  /** What the author's `aria-sort` said when we last looked. */
  stated: SortKey[];
  /** The direction that each column had when it was last sorted. */
  last: SortKey[];
}

export type SortEvent =
  /** A visitor or a script chose an order, which is empty for a reset. */
  | { type: 'chosen'; order: SortKey[] }
  /** Someone else has put the rows in an order. */
  | { type: 'shown'; order: SortKey[] }
  /** A handler cancelled a sort, and so does the sorting from then on. */
  | { type: 'cancelled' }
  | { type: 'switched-off' }
  /** The header was read afresh. `follow` finds an order's columns in it. */
  | { type: 'header'; stated: SortKey[]; follow(order: SortKey[]): SortKey[] }
  | { type: 'edited'; hasNewRows: boolean; isTyping: boolean };

/** A state, and what it asks of the rows. `accept` takes their present order as the author's. */
export interface Step {
  state: SortState;
  rows?: 'sort' | 'restore' | 'accept';
}

const isSameOrder = (a: SortKey[], b: SortKey[]): boolean =>
  a.length === b.length &&
  a.every(({ column, direction }, i) => column === b[i].column && direction === b[i].direction);

function remembering(state: SortState, order: SortKey[]): SortState {
  const others = state.last.filter(({ column }) => !order.some((key) => key.column === column));
  return { ...state, last: order.length > 0 ? [...others, ...order] : [] };
}

const inOrder = (state: SortState, order: SortKey[]): Step =>
  order.length > 0
    ? { state: { ...state, sortedBy: 'us', order }, rows: 'sort' }
    : { state: { ...state, sortedBy: 'author', order: state.stated }, rows: 'restore' };

export function next(state: SortState, event: SortEvent): Step {
  const { sortedBy, order } = state;
  switch (event.type) {
    case 'chosen':
      return inOrder(remembering(state, event.order), event.order);
    case 'shown':
      return {
        state: { ...remembering(state, event.order), sortedBy: 'other', order: event.order },
        rows: 'accept',
      };
    case 'cancelled':
      return { state: { ...state, sortedBy: 'other' } };
    case 'switched-off':
      return sortedBy === 'us' ? inOrder(state, []) : { state };
    case 'header': {
      const { stated, follow } = event;
      const followed = { sortedBy, stated, order: follow(order), last: follow(state.last) };
      // Taking aria-sort away says nothing about rows that we have sorted since.
      const isRestated =
        !isSameOrder(stated, follow(state.stated)) && (stated.length > 0 || sortedBy !== 'us');
      if (!isRestated) return { state: followed };
      return {
        state: { ...followed, sortedBy: sortedBy === 'other' ? 'other' : 'author', order: stated },
        rows: 'accept',
      };
    }
    case 'edited': {
      // The author's order stands until new rows need a place in it.
      const needsPlace = sortedBy === 'author' && event.hasNewRows && order.length > 0;
      // A row must not jump away from someone who is typing in it.
      const isStale = sortedBy === 'us' && (event.hasNewRows || !event.isTyping);
      return needsPlace || isStale ? inOrder(state, order) : { state };
    }
  }
}

import { ElementEvent } from '../../base/element/element-event.js';
import type { SortKey } from '../../table/structure/order.js';
import type { Direction } from '../../values/direction.js';

/** A sort column, as events describe it. */
export interface SortColumn extends SortKey {
  header: HTMLTableCellElement;
}

class TableEvent<Column extends SortColumn> extends ElementEvent {
  declare readonly table: HTMLTableElement;
  /** Every sort column, the main one first. Empty for the original order. */
  declare readonly order: Column[];
  /** The main column's index, header cell and direction. */
  declare readonly column?: number;
  declare readonly header?: HTMLTableCellElement;
  declare readonly direction?: Direction;

  constructor(type: string, cancelable: boolean, table: HTMLTableElement, order: Column[]) {
    super(type, cancelable);
    Object.assign(this, order[0], { table, order });
  }
}

/** Fired on the table before a sort or reset. Cancel it to do the sorting yourself. */
export class TableSortEvent extends TableEvent<SortColumn> {
  constructor(table: HTMLTableElement, order: SortColumn[]) {
    super('table-sort', true, table, order);
  }
}

/** Fired on the table once every row is in place and shown. */
export class TableSortedEvent extends TableEvent<SortColumn & { kind: string }> {
  /** The kind of value that the main column was read as. */
  declare readonly kind?: string;

  constructor(table: HTMLTableElement, order: (SortColumn & { kind: string })[]) {
    super('table-sorted', false, table, order);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'table-sort': TableSortEvent;
    'table-sorted': TableSortedEvent;
  }
}

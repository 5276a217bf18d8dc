export { TableSortedEvent, TableSortEvent, type SortColumn } from './events.js';
export { SortableTable, type ColumnName, type SortOptions } from './sortable-table.js';
export type { Direction } from '../../values/direction.js';
export type { SortKey } from '../../table/rows/order.js';
export { registerKind, type CustomKind } from '../../values/custom-kinds.js';

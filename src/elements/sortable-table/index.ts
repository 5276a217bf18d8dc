export type { SortKey } from '../../table/rows/order.js';
export type { Explanation } from '../../table/verdict/reasons.js';
export { registerKind, type CustomKind } from '../../values/custom-kinds.js';
export type { Direction } from '../../values/direction.js';
export { TableSortEvent, TableSortedEvent, type SortColumn } from './events.js';
export { SortableTable, type ColumnName, type SortOptions } from './sortable-table.js';

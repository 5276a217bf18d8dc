export { TableSortedEvent, TableSortEvent, type SortColumn } from './events.js';
export { SortableTable, type ColumnName, type SortOptions } from './sortable-table.js';
export type { Direction, SortKey } from './state/sort-order.js';
export { registerKind, type CustomKind } from '../../values/custom-kinds.js';

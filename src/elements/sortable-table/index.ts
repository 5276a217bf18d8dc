import { lateModules } from '../../base/input/late-module.js';
import { start } from './interaction/index.js';
import { SortableTable as Base } from './sortable-table.js';

export type { SortKey } from '../../table/structure/order.js';
export type { Explanation } from '../../table/verdict/reasons.js';
export { registerKind, type CustomKind } from '../../values/custom-kinds.js';
export type { Direction } from '../../values/direction.js';
export { TableSortEvent, TableSortedEvent, type SortColumn } from './events.js';
export { type ColumnName, type SortOptions } from './host.js';

/** `<sortable-table>`, with all its code at hand. */
export class SortableTable extends Base {
  /** @internal */
  static modules = lateModules({ interaction: { start } });
}

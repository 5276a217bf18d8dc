export { registerKind, type CustomKind } from './values/custom-kinds.js';
export type { Direction } from './values/direction.js';
export { sortValues, type SortableValue, type SortValuesOptions } from './values/sort-values.js';

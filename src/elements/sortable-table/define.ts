import { define } from '../../base/element/define.js';
import { SortableTable } from './sortable-table.js';

define('sortable-table', SortableTable);

export * from './index.js';

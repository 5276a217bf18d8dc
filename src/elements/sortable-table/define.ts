import { define } from '../../base/element/define.js';
import { SortableTable } from './index.js';

define('sortable-table', SortableTable);

export * from './index.js';

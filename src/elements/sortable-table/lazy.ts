import { define } from '../../base/element/define.js';
import { SortableTable } from './sortable-table.js';

define(
  'sortable-table',
  class extends SortableTable {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
  },
);

import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { SortableTable } from './sortable-table.js';

define(
  'sortable-table',
  class extends SortableTable {
    static modules = lateModules({ interaction: () => import('./interaction/index.js') });
  },
);

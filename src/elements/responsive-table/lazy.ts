import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { ResponsiveTable } from './responsive-table.js';

define(
  'responsive-table',
  class extends ResponsiveTable {
    static modules = lateModules({
      cards: () => import('./cards/index.js'),
      stickyColumn: () => import('./sticky-column/index.js'),
    });
  },
);

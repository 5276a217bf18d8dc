import { define } from '../../base/element/define.js';
import { ResponsiveTable } from './responsive-table.js';

define(
  'responsive-table',
  class extends ResponsiveTable {
    static optionCode = {};
    static optionSources = {
      Cards: (): Promise<unknown> => import('./cards/index.js'),
      StickyColumns: (): Promise<unknown> => import('./sticky-column/index.js'),
    };
  },
);

import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { SearchableTable } from './searchable-table.js';

define(
  'searchable-table',
  class extends SearchableTable {
    static modules = lateModules({
      interaction: () => import('./interaction/index.js'),
      matching: () => import('./interaction/matching.js'),
      memory: () => import('./interaction/memory/remembered-view.js'),
      download: () => import('./interaction/download.js'),
      multiple: () => import('./interaction/options/multiple.js'),
      ranges: () => import('./interaction/options/ranges.js'),
      columnChooser: () => import('./interaction/options/column-chooser.js'),
      liveTotals: () => import('./interaction/options/live-totals.js'),
      server: () => import('./interaction/server/index.js'),
    });
  },
);

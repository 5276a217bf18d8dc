import { define } from '../../base/element/define.js';
import { SearchableTable } from './searchable-table.js';

define(
  'searchable-table',
  class extends SearchableTable {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
    static loadDownload = (): Promise<unknown> => import('./interaction/download.js');
  },
);

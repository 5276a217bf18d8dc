import { define } from '../../base/element/define.js';
import { SearchableTable } from './searchable-table.js';

define('searchable-table', SearchableTable);

export * from './index.js';

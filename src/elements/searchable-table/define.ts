import { define } from '../../base/element/define.js';
import { SearchableTable } from './index.js';

define('searchable-table', SearchableTable);

export * from './index.js';

import { define } from '../../base/element/define.js';
import { ResponsiveTable } from './responsive-table.js';

define('responsive-table', ResponsiveTable);

export * from './index.js';

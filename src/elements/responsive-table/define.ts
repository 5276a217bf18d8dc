import { define } from '../../base/element/define.js';
import { ResponsiveTable } from './index.js';

define('responsive-table', ResponsiveTable);

export * from './index.js';

import { define } from '../../base/element/define.js';
import { HasTooltip } from './index.js';

define('has-tooltip', HasTooltip);

export * from './index.js';

import { define } from '../../base/element/define.js';
import { HasTooltip } from './has-tooltip.js';

define('has-tooltip', HasTooltip);

export * from './index.js';

import { define } from '../../base/element/define.js';
import { HasTooltip } from './has-tooltip.js';

define(
  'has-tooltip',
  class extends HasTooltip {
    static interaction = (): Promise<unknown> => import('./interaction/index.js');
  },
);

import { define } from '../../base/element/define.js';
import { lateModules } from '../../base/input/late-module.js';
import { HasTooltip } from './has-tooltip.js';

define(
  'has-tooltip',
  class extends HasTooltip {
    static modules = lateModules({ interaction: () => import('./interaction/index.js') });
  },
);

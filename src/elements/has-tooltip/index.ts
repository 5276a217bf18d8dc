import { lateModules } from '../../base/input/late-module.js';
import { HasTooltip as Base } from './has-tooltip.js';
import { start } from './interaction/index.js';

export { TooltipHideEvent, TooltipShowEvent } from './events.js';
export { type TooltipPlacement } from './has-tooltip.js';

/** `<has-tooltip>`, with all its code at hand. */
export class HasTooltip extends Base {
  /** @internal */
  static modules = lateModules({ interaction: { start } });
}

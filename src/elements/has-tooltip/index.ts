export { TooltipHideEvent, TooltipShowEvent } from './events.js';
export { HasTooltip, type TooltipPlacement } from './has-tooltip.js';

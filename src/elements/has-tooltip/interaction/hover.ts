import { watchHoverIntent } from '../../../base/floating/hover-intent.js';
import type { InputContext } from './context.js';
import { hasThemeTip } from './theme.js';
import { muteTitle } from './title.js';
import { Tooltip } from './tooltip.js';

/** Opens a tooltip when a mouse or pen rests on its trigger. The browser's own is muted from its arrival. */
export function watchHover(
  context: InputContext,
  delay: () => number,
  isWanted: (trigger: Element) => boolean,
): void {
  watchHoverIntent({
    ...context,
    delay: () => (Tooltip.isWarm ? 0 : delay()),
    arrive: (trigger) =>
      hasThemeTip(trigger, context.textOf(trigger)) ? undefined : muteTitle(trigger),
    // Where the author wants no tip just now, the browser's stays muted too.
    rest: (trigger, at) => !isWanted(trigger) || context.open(trigger, 'hover', at),
  });
}

// All that a tooltip needs once a visitor comes near a trigger.
import { Inputs } from '../../../base/floating/inputs.js';
import { isInView } from '../../../toolkit/geometry/visible.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { hasThemeTip } from '../theme.js';
import { Tooltip, type Source } from '../tooltip.js';
import type { InputContext } from './context.js';
import { watchFocus } from './focus.js';
import { watchHover } from './hover.js';
import { watchTouch } from './touch.js';

export { Tooltip };

const isTruncated = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth ||
  (element.scrollHeight > element.clientHeight &&
    getComputedStyle(element).overflowY !== 'visible');

export function watchInput(source: Source, scope: ParentNode, signal: AbortSignal): Inputs {
  const inputs = new Inputs(scope, signal);
  const { textOf } = source;
  const isWanted = (trigger: Element): boolean =>
    !source.host.whenTruncated || [trigger, ...trigger.querySelectorAll('*')].some(isTruncated);
  const context: InputContext = {
    signal,
    view: windowOf(source.host),
    textOf,
    on: inputs.on,
    triggerOf: (event) => (Tooltip.current?.holds(event) ? undefined : source.triggerOf(event)),
    open: (trigger, reason, at) =>
      isWanted(trigger) &&
      !hasThemeTip(trigger, textOf(trigger)) &&
      Tooltip.open(source, trigger, reason, at),
  };
  watchHover(context, source.showDelay, isWanted);
  watchTouch(context);
  watchFocus(context);
  return inputs;
}

/** Opens a tooltip at a script's wish. */
export const show = (source: Source, trigger: Element): boolean =>
  trigger.isConnected && isInView(trigger) && Tooltip.open(source, trigger, 'script');

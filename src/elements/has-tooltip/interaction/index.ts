// All that a tooltip needs once a visitor comes near a trigger.
import { Inputs } from '../../../base/input/inputs.js';
import { isRendered, windowOf } from '../../../toolkit/nodes/tree.js';
import { isHelpMark } from '../press.js';
import { watchClicks } from './click.js';
import type { InputContext } from './context.js';
import { watchFocus } from './focus.js';
import { watchHover } from './hover.js';
import { hasThemeTip } from './theme.js';
import { Tooltip, type Source } from './tooltip.js';
import { watchTouch } from './touch.js';

export interface Tooltips {
  /** Opens a tooltip at a script's wish, and says whether it opened. */
  show(trigger: Element): boolean;
  hide(): void;
  isOpen(trigger: Element): boolean;
  /** Takes up a change of the open tooltip's text. */
  refresh(): void;
}

const isTruncated = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth ||
  (element.scrollHeight > element.clientHeight &&
    getComputedStyle(element).overflowY !== 'visible');

export function start(source: Source, inputs: Inputs): Tooltips {
  const { signal } = inputs;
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
  const without = (isPassedOver: (trigger: Element) => boolean): InputContext => ({
    ...context,
    triggerOf: (event) => [context.triggerOf(event)].find((each) => each && !isPassedOver(each)),
  });
  watchHover(without(source.isDisclosure), source.showDelay, isWanted);
  watchFocus(without(source.isDisclosure));
  watchTouch(without((trigger) => source.isDisclosure(trigger) || isHelpMark(trigger)));
  watchClicks(context, source);
  const own = (): Tooltip | undefined =>
    Tooltip.current?.source === source ? Tooltip.current : undefined;
  signal.addEventListener('abort', () => own()?.close());
  return {
    // The trigger may be out of view because it is still being scrolled to.
    show: (trigger) => isRendered(trigger) && Tooltip.open(source, trigger, 'script'),
    hide: () => own()?.dismiss(),
    isOpen: (trigger) => own()?.trigger === trigger,
    refresh: () => own()?.refresh(),
  };
}

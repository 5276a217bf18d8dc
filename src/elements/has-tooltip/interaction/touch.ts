import { isSameText } from '../../../base/accessibility/names.js';
import { CONTROL } from '../../../base/element/added.js';
import type { Point } from '../../../toolkit/geometry/measure.js';
import { closestDeep } from '../../../toolkit/nodes/tree.js';
import type { InputContext } from './context.js';
import { Tooltip } from './tooltip.js';

const LONG_PRESS_MS = 500;
/** A header that sorts is a control as a whole. */
const TAKES_TAP = `${CONTROL},:is(th,td)[tabindex]:has(button)`;

/** A tap toggles the tooltip of plain text. A control keeps its tap, and takes a long press. */
export function watchTouch({ on, triggerOf, textOf, open, signal }: InputContext): void {
  let timer: number | undefined;
  let press: { trigger: Element; at: Point; isControl: boolean; wasOpen: boolean } | undefined;
  let wasLong = false;
  const end = (): void => {
    clearTimeout(timer);
    press = undefined;
  };
  const hold = (): void => {
    if (press?.isControl) wasLong = open(press.trigger, 'touch', press.at);
    end();
  };

  on('pointerdown', (event) => {
    const trigger = event.pointerType === 'touch' && triggerOf(event);
    end();
    wasLong = false;
    if (!trigger) return;
    const control = closestDeep(event.composedPath()[0] as Element, TAKES_TAP);
    // A link's own menu is worth more than a tip that repeats its text.
    if (control?.matches('a[href]') && isSameText(textOf(trigger), control.textContent!)) return;
    press = {
      trigger,
      at: event,
      isControl: control?.matches(':disabled') === false,
      wasOpen: Tooltip.current?.trigger === trigger,
    };
    timer = setTimeout(hold, LONG_PRESS_MS);
  });
  on('pointerup', () => {
    if (press?.wasOpen) Tooltip.current?.dismiss();
    else if (press && !press.isControl) open(press.trigger, 'touch', press.at);
    end();
  });
  // Android's own long press can come sooner than ours.
  on('contextmenu', (event) => {
    hold();
    if (wasLong) event.preventDefault();
  });
  on('click', (event) => {
    // A click from the keyboard has a `detail` of 0.
    if (!wasLong || !event.detail) return;
    event.preventDefault();
    event.stopPropagation();
  });
  on('pointercancel', end);
  signal.addEventListener('abort', end);
}

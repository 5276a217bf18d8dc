import { CONTROL } from '../../../base/element/added.js';
import { closestDeep, isRendered, rootOf } from '../../../toolkit/nodes/tree.js';
import type { InputContext } from './context.js';
import { Tooltip } from './tooltip.js';

// Focus that comes this soon after a press is the press's doing.
const PRESS_MS = 100;

const dialogOf = ({ relatedTarget }: FocusEvent): Element | undefined =>
  closestDeep(relatedTarget as Element, 'dialog,[role=dialog],[role=alertdialog]');

const hasClosed = (dialog?: Element): boolean => !!dialog && !isRendered(dialog);

/** Opens a tooltip when the keyboard reaches its trigger, but not when focus is only handed back. */
export function watchFocus({ on, view, signal, triggerOf, textOf, open }: InputContext): void {
  /** Where focus was when a dialog or another window took it, and that dialog. */
  let interrupted: { from?: Element; to?: Element } = {};

  // A select or a text field matches :focus-visible even when it is clicked.
  let pressedAt = -Infinity;
  const notePress = ({ timeStamp }: Event): void => {
    pressedAt = timeStamp;
  };
  for (const type of ['pointerdown', 'pointerup'])
    view.addEventListener(type, notePress, { capture: true, signal });
  view.addEventListener('keydown', () => (pressedAt = -Infinity), { capture: true, signal });

  on('focusin', (event) => {
    const focused = event.composedPath()[0] as Element;
    const isBack = interrupted.from === focused;
    const isHandedBack =
      hasClosed(dialogOf(event)) || (isBack && (!interrupted.to || hasClosed(interrupted.to)));
    if (isBack) interrupted = {};
    const isByPointer = event.timeStamp - pressedAt < PRESS_MS;
    if (isHandedBack || isByPointer || !focused.matches(':focus-visible')) return;
    // A link around a titled image shows the image's tooltip.
    const inner = focused.matches(CONTROL) ? [...focused.querySelectorAll('*')] : [];
    const trigger = triggerOf(event) ?? inner.find(textOf);
    if (trigger) open(trigger, 'focus');
  });
  on('focusout', (event) => {
    const from = event.composedPath()[0] as Element;
    const to = dialogOf(event);
    // When the window loses focus, the element stays active.
    if (to ? !to.contains(from) : !event.relatedTarget && rootOf(from).activeElement === from)
      interrupted = { from, to };
    Tooltip.current?.removeReason('focus');
  });
}

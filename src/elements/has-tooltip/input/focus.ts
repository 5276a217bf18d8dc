import { CONTROL } from '../../../base/added.js';
import { closestDeep, isRendered, rootOf } from '../../../toolkit/nodes/tree.js';
import { Tooltip } from '../tooltip.js';
import { RECORD } from '../title.js';
import type { InputContext } from './context.js';

const dialogOf = ({ relatedTarget }: FocusEvent): Element | undefined =>
  closestDeep(relatedTarget as Element, 'dialog,[role=dialog],[role=alertdialog]');

const hasClosed = (dialog?: Element): boolean => !!dialog && !isRendered(dialog);

/** Opens a tooltip when the keyboard reaches its trigger, but not when focus is only handed back. */
export function watchFocus({ on, triggerOf, open }: InputContext): void {
  /** Where focus was when a dialog or another window took it, and that dialog. */
  let interrupted: { from?: Element; to?: Element } = {};

  on('focusin', (event) => {
    const focused = event.composedPath()[0] as Element;
    const isBack = interrupted.from === focused;
    const isHandedBack =
      hasClosed(dialogOf(event)) || (isBack && (!interrupted.to || hasClosed(interrupted.to)));
    if (isBack) interrupted = {};
    if (isHandedBack || !focused.matches(':focus-visible')) return;
    // A link around a titled image shows the image's tooltip.
    const trigger =
      triggerOf(event) ?? (focused.matches(CONTROL) && focused.querySelector(`[${RECORD}]`));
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

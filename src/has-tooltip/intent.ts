import { listen } from '../events/listen.js';
import type { Point } from '../geometry/measure.js';
import { CONTROL } from '../nodes/added.js';
import { closestDeep, isRendered, rootOf } from '../nodes/tree.js';
import { Tooltip, type Reason } from './tooltip.js';
import { LEDGER } from './trigger.js';

const LONG_PRESS_MS = 500;
const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

export interface Opener {
  serves(trigger: Element): boolean;
  open(trigger: Element, reason: Reason, at?: Point): boolean;
  showDelay(): number;
}

/** Turns hovers, focus and touches anywhere in `scope` into requests to open a tooltip. */
export function watchIntent(scope: ParentNode, opener: Opener, signal: AbortSignal): void {
  const options = { capture: true, signal };
  let timer: number | undefined;
  let hovered: Element | undefined;
  let at: Point;
  let press: { trigger?: Element; wasOpen?: boolean; isLong?: boolean } = {};
  /** Where focus was when a dialog or another window took it, and that dialog. */
  let lent: { from?: EventTarget; to?: Element } = {};
  signal.addEventListener('abort', () => clearTimeout(timer));

  const ours = (element?: Element | null): Element | undefined =>
    element && opener.serves(element) ? element : undefined;
  // The innermost trigger wins, even when it belongs to another element.
  const triggerOf = (event: Event): Element | undefined =>
    Tooltip.current?.holds(event)
      ? undefined
      : ours((event.composedPath() as Element[]).find((node) => node.hasAttribute?.(LEDGER)));
  const locate = ({ clientX: x, clientY: y }: PointerEvent): Point => (at = { x, y });

  listen(
    scope,
    'pointerover',
    (event) => {
      const trigger = triggerOf(event);
      if (event.pointerType === 'touch' || trigger === hovered) return;
      clearTimeout(timer);
      hovered = trigger;
      locate(event);
      // A held button means dragging or selecting.
      if (!trigger || event.buttons) return;
      const open = (): boolean => opener.open(trigger, 'hover', at);
      if (Tooltip.isWarm || !opener.showDelay()) open();
      else timer = setTimeout(open, opener.showDelay());
    },
    options,
  );
  listen(scope, 'pointermove', (event) => hovered && locate(event), options);
  listen(
    scope,
    'pointerout',
    (event) => {
      if (event.pointerType === 'touch' || hovered?.contains(event.relatedTarget as Node | null))
        return;
      clearTimeout(timer);
      hovered = undefined;
    },
    options,
  );

  listen(
    scope,
    'pointerdown',
    (event) => {
      const trigger = event.pointerType === 'touch' ? triggerOf(event) : undefined;
      press = { trigger, wasOpen: Tooltip.current?.trigger === trigger };
      if (!trigger) return;
      clearTimeout(timer);
      locate(event);
      timer = setTimeout(() => (press.isLong = opener.open(trigger, 'touch', at)), LONG_PRESS_MS);
    },
    options,
  );
  for (const type of ['pointercancel', 'dragstart'])
    listen(scope, type, () => clearTimeout(timer), options);
  listen(
    scope,
    'pointerup',
    (event) => {
      const { trigger, wasOpen, isLong } = press;
      if (!trigger) return;
      clearTimeout(timer);
      const control = closestDeep(
        event.composedPath()[0] as Element,
        `${CONTROL},[data-ue-header]`,
      );
      if (isLong) return;
      if (wasOpen) Tooltip.current?.dismiss();
      // A tap on a control belongs to the control, unless that is disabled.
      else if (!control || control.matches(':disabled')) opener.open(trigger, 'touch', at);
    },
    options,
  );
  // A long press is for the tooltip alone. A click from the keyboard has no count.
  listen(scope, 'contextmenu', (event) => press.isLong && event.preventDefault(), options);
  listen(
    scope,
    'click',
    (event) => {
      if (!press.isLong || !event.detail) return;
      event.preventDefault();
      event.stopPropagation();
      press = {};
    },
    options,
  );

  listen(
    scope,
    'focusin',
    (event) => {
      const focused = event.composedPath()[0] as Element;
      const from = closestDeep((event.relatedTarget ?? undefined) as Element | undefined, DIALOG);
      const hasClosed = (dialog?: Element): boolean => !!dialog && !isRendered(dialog);
      const isHandedBack =
        hasClosed(from) || (lent.from === focused && (!lent.to || hasClosed(lent.to)));
      if (lent.from === focused) lent = {};
      if (isHandedBack || !focused.matches(':focus-visible')) return;
      // A link around a titled image shows the image's tooltip.
      const trigger =
        triggerOf(event) ??
        (focused.matches(CONTROL) ? ours(focused.querySelector(`[${LEDGER}]`)) : undefined);
      if (trigger) opener.open(trigger, 'focus');
    },
    options,
  );
  listen(
    scope,
    'focusout',
    (event) => {
      const from = event.composedPath()[0] as Element;
      const to = closestDeep((event.relatedTarget ?? undefined) as Element | undefined, DIALOG);
      // When the window loses focus, the element stays active.
      if (to ? !to.contains(from) : !event.relatedTarget && rootOf(from).activeElement === from)
        lent = { from, to };
      Tooltip.current?.unwant('focus');
    },
    options,
  );
}

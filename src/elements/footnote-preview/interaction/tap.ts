import { on } from '../../../toolkit/events/on.js';

// After this long the browser shows the link's menu.
const LONG_PRESS_MS = 500;

/** Calls `tap` for a finger's tap on a reference. If that says true, the link is not followed. */
export function watchTaps(
  scope: ParentNode,
  signal: AbortSignal,
  referenceOf: (event: Event) => HTMLAnchorElement | undefined,
  tap: (reference: HTMLAnchorElement) => boolean,
): void {
  let press: PointerEvent | undefined;
  const options = { capture: true, signal };
  const end = (event: Event): void => {
    const isTap =
      press?.pointerType === 'touch' && event.timeStamp - press.timeStamp < LONG_PRESS_MS;
    const reference = isTap && event.cancelable && referenceOf(event);
    if (!reference) return;
    press = undefined;
    if (!tap(reference)) return;
    event.preventDefault();
    if (event.type === 'click') event.stopPropagation();
  };
  on(scope, 'pointerdown', (event) => (press = event), options);
  on(scope, 'pointercancel', () => (press = undefined), options);
  // Cancelling the touch keeps its click from routers, which scroll to the note by themselves.
  on(scope, 'touchend', end, { ...options, passive: false });
  // A finger that lands just beside a small link still clicks it.
  on(scope, 'click', end, options);
}

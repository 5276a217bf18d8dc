/**
 * Fires a bubbling, cancelable `CustomEvent` that carries `detail`.
 * Like `dispatchEvent`, it returns false if a handler cancelled the event.
 */
export function emit(
  target: EventTarget,
  type: string,
  detail?: unknown,
  init?: EventInit,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { bubbles: true, composed: true, cancelable: true, ...init, detail }),
  );
}

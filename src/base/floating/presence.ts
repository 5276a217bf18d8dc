import { isInView } from '../../toolkit/geometry/visible.js';
import { isRendered, windowOf } from '../../toolkit/nodes/tree.js';

/** The reasons why a box is wanted, such as hover and focus. It closes when none is left. */
export class Reasons<Reason> {
  readonly #reasons = new Set<Reason>();
  readonly #close: () => void;
  #timer?: number;

  constructor(close: () => void, signal: AbortSignal) {
    this.#close = close;
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  has(reason: Reason): boolean {
    return this.#reasons.has(reason);
  }

  add(reason: Reason): void {
    clearTimeout(this.#timer);
    this.#reasons.add(reason);
  }

  /** If it was the last, closes after a delay in which the pointer can come back. */
  remove(reason: Reason, delay = 0): void {
    const wasLast = this.#reasons.delete(reason) && this.#reasons.size === 0;
    if (wasLast) this.#timer = setTimeout(this.#close, delay);
  }
}

/**
 * Calls `follow` now and in every frame while the trigger is in view, and `lost` once it has gone.
 * No event tells of every way in which an element can move or vanish.
 */
export function trackTrigger(
  trigger: Element,
  signal: AbortSignal,
  follow: () => void,
  lost: () => void,
): void {
  const view = windowOf(trigger);
  // A trigger that has just taken the focus may still be scrolling smoothly into view.
  let isAwaited = !isInView(trigger);
  let frame = 0;
  const check = (): void => {
    frame = view.requestAnimationFrame(check);
    if (isInView(trigger)) {
      isAwaited = false;
      follow();
    } else if (!isAwaited || !isRendered(trigger)) lost();
  };
  frame = view.requestAnimationFrame(check);
  signal.addEventListener('abort', () => view.cancelAnimationFrame(frame));
  if (!isAwaited) follow();
}

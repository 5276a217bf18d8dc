import { on } from '../../toolkit/events/on.js';

const DOUBLE_CLICK_MS = 400;
/** How far apart a finger's two taps may land. */
const NEAR_PIXELS = 30;

/** Whether a press follows a click so soon and so near that the two are one double click or double tap. */
export const repeats = (first: MouseEvent, second: MouseEvent): boolean =>
  second.timeStamp - first.timeStamp < DOUBLE_CLICK_MS &&
  Math.hypot(second.screenX - first.screenX, second.screenY - first.screenY) < NEAR_PIXELS;

/** Keeps the rest of a double click from `target`, which its first click has brought under the pointer. */
export function ignoreSecondClick(target: EventTarget, first?: MouseEvent): void {
  // A key's click has no count.
  if (!first?.detail) return;
  const abortController = new AbortController();
  const options = { capture: true, signal: abortController.signal };
  let isRepeat = false;
  const swallow = (event: MouseEvent): void => {
    // The browser's own count follows the visitor's setting, which may be slower than ours.
    if (!event.detail || (!isRepeat && event.detail < 2)) return abortController.abort();
    event.preventDefault();
    event.stopPropagation();
  };
  on(target, 'pointerdown', (event) => (isRepeat = repeats(first, event)), options);
  on(target, 'mousedown', swallow, options);
  on(target, 'click', swallow, options);
}

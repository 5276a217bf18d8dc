// On a narrow touch screen, a note opens as a sheet along the bottom.
import { on } from '../../../toolkit/events/on.js';
import { visibleViewport } from '../../../toolkit/geometry/visible.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';

const WIDEST_SCREEN = 600;
/** The share of the screen's height that a sheet may take. It leaves the middle free for the reference. */
const MOST_HEIGHT = 0.45;
const SWIPE_PIXELS = 50;

export const suitsSheet = (view: Window): boolean =>
  visibleViewport(view).width * (view.visualViewport?.scale ?? 1) <= WIDEST_SCREEN;

/** Hears Android's Back, in place of the page's history. */
interface CloseWatcher extends EventTarget {
  destroy(): void;
}

/** Keeps the click in which the present touch will end from whatever is under the finger. */
export function ignoreTap(view: Window): void {
  const abortController = new AbortController();
  const options = { capture: true, signal: abortController.signal };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') abortController.abort();
  };
  for (const type of ['mousedown', 'mouseup', 'click']) on(view, type, swallow, options);
  for (const type of ['pointerdown', 'pointercancel', 'keydown'])
    on(view, type, () => abortController.abort(), options);
  // A touch that another reference has taken ends in no click.
  const ended = ({ defaultPrevented }: Event): unknown =>
    defaultPrevented && abortController.abort();
  on(view, 'touchend', ended, { signal: abortController.signal });
}

export class Sheet {
  readonly #closeWatcher?: CloseWatcher;
  readonly #box: HTMLElement;
  #isAtTop = false;

  /** `content` is the part of the box that scrolls. */
  constructor(box: HTMLElement, content: HTMLElement, dismiss: () => void) {
    this.#box = box;
    box.toggleAttribute('data-sheet', true);
    const { CloseWatcher } = windowOf(box) as { CloseWatcher?: new () => CloseWatcher };
    this.#closeWatcher = CloseWatcher && new CloseWatcher();
    this.#closeWatcher?.addEventListener('close', dismiss);
    let startY: number | undefined;
    const distanceOf = ({ changedTouches }: TouchEvent): number =>
      startY === undefined ? 0 : Math.max(0, changedTouches[0].screenY - startY);
    const options = { passive: true };
    // While the note is scrolled, a swipe down scrolls it back.
    on(
      box,
      'touchstart',
      ({ touches }) =>
        (startY = content.scrollTop > 0 || touches.length > 1 ? undefined : touches[0].screenY),
      options,
    );
    on(box, 'touchmove', (event) => (box.style.translate = `0 ${distanceOf(event)}px`), options);
    for (const type of ['touchend', 'touchcancel'] as const) {
      on(box, type, (event) => {
        box.style.translate = '';
        if (distanceOf(event) > SWIPE_PIXELS) dismiss();
      });
    }
  }

  remove(): void {
    this.#closeWatcher?.destroy();
  }

  follow(): void {
    const { style, offsetHeight } = this.#box;
    const { x, y, width, height } = visibleViewport(windowOf(this.#box));
    style.setProperty('--ue-width', `${width}px`);
    style.setProperty('--ue-height', `${height * MOST_HEIGHT}px`);
    style.left = `${x}px`;
    style.top = `${this.#isAtTop ? y : y + height - offsetHeight}px`;
  }

  /** Scrolls a reference out from under the sheet. Where the page ends too soon for that, the sheet goes to the top. */
  uncover(reference: Element): void {
    const isCovered = (): boolean =>
      reference.getBoundingClientRect().bottom > this.#box.getBoundingClientRect().top;
    this.follow();
    if (!isCovered()) return;
    // Unlike scrollBy, this also pans the screen over a page that is zoomed or too wide.
    reference.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    this.follow();
    this.#isAtTop = isCovered();
    this.follow();
  }
}

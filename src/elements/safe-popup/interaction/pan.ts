import { on } from '../../../toolkit/events/on.js';
import type { Point } from '../../../toolkit/geometry/measure.js';

/** Further than a hand slips in a click. */
const DRAG_PIXELS = 5;

/** Lets a mouse drag a picture around in the box that scrolls it. A finger does that by itself. */
export function watchDrags(box: HTMLElement, signal: AbortSignal): void {
  let from: { x: number; y: number; left: number; top: number } | undefined;
  let hasDragged = false;
  const options = { capture: true, signal };
  on(
    box,
    'pointerdown',
    (event) => {
      const isOnPicture =
        event.pointerType === 'mouse' && (event.target as Element).localName === 'img';
      from = isOnPicture
        ? { x: event.x, y: event.y, left: box.scrollLeft, top: box.scrollTop }
        : undefined;
      hasDragged = false;
    },
    options,
  );
  on(
    box,
    'pointermove',
    ({ x, y, buttons }) => {
      if (!from || !buttons) return;
      hasDragged ||= Math.hypot(x - from.x, y - from.y) > DRAG_PIXELS;
      box.scrollTo(from.left + from.x - x, from.top + from.y - y);
    },
    options,
  );
  on(box, 'click', (event) => hasDragged && event.stopPropagation(), options);
}

/** Runs `zoom`, and scrolls so that the point of the picture that was clicked, or else its top, is in view. */
export function keepingPoint(
  image: HTMLElement,
  box: HTMLElement,
  at: Point | undefined,
  zoom: () => void,
): void {
  const before = image.getBoundingClientRect();
  const [across, down] = at
    ? [(at.x - before.x) / before.width, (at.y - before.y) / before.height]
    : [0.5, 0];
  zoom();
  const after = image.getBoundingClientRect();
  const port = box.getBoundingClientRect();
  box.scrollBy(
    after.x + across * after.width - (port.x + port.width / 2),
    after.y + down * after.height - (port.y + port.height / 2),
  );
}

import { on } from '../../../toolkit/events/on.js';
import type { Point } from '../../../toolkit/geometry/measure.js';
import { repeats } from '../../modal/double-click.js';

/** A stroke of one pointer, so far. */
export interface Drag {
  /** Since the last report, and since the press. */
  step: Point;
  total: Point;
  /** In pixels per millisecond. */
  velocity: Point;
  isMouse: boolean;
}

export interface GestureHandlers {
  /** A click or tap. A double one counts once. */
  tap(event: MouseEvent): void;
  drag(drag: Drag): void;
  /** The last pointer has gone. There is no `drag` after a pinch, or if the browser broke it off. */
  release(drag?: Drag): void;
  /** The wheel, without Ctrl. Says whether it has scrolled, and so is not to zoom. */
  scroll(step: Point): boolean;
  /** Two fingers or the wheel. `step` is how far the fingers' middle has moved. */
  pinch(factor: number, middle: Point, step: Point): void;
}

export const STILL: Point = { x: 0, y: 0 };
/** Further than a hand slips in a click. */
const DRAG_PIXELS = 6;
/** A finger that has rested this long throws nothing. */
const REST_MS = 80;
const LINE_PIXELS = 30;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y);
const middleOf = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

function wheelStep({ deltaMode, deltaX, deltaY }: WheelEvent): Point {
  const unit = deltaMode ? LINE_PIXELS : 1;
  return { x: -deltaX * unit, y: -deltaY * unit };
}

function wheelFactor(event: WheelEvent): number {
  // A pinch on a trackpad comes as small turns of the wheel with Ctrl.
  const doublings = -wheelStep(event).y / (event.ctrlKey ? 100 : 300);
  return 2 ** -Math.max(-1, Math.min(doublings, 1));
}

/** Reads the pointers on an area whose `touch-action` is `none`. */
export function watchGestures(
  area: HTMLElement,
  handlers: GestureHandlers,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, PointerEvent>();
  let press: PointerEvent | undefined;
  let drag: Drag | undefined;
  let isPinch = false;
  let lastTap: MouseEvent | undefined;

  function pressed(event: PointerEvent): void {
    if (event.button) return;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, event);
    isPinch = pointers.size > 1;
    press = event;
    drag = undefined;
  }

  function moved(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last || !event.buttons) return;
    const total = minus(event, press!);
    if (!isPinch && !drag && lengthOf(total) < DRAG_PIXELS) return;
    const other = [...pointers.values()].find((pointer) => pointer !== last);
    pointers.set(event.pointerId, event);
    if (other) {
      const factor = lengthOf(minus(event, other)) / (lengthOf(minus(last, other)) || 1);
      const middle = middleOf(event, other);
      return handlers.pinch(factor, middle, minus(middle, middleOf(last, other)));
    }
    const isMouse = event.pointerType === 'mouse';
    if (isMouse) area.setPointerCapture(event.pointerId);
    const step = minus(event, last);
    const time = Math.max(event.timeStamp - last.timeStamp, 8);
    const velocity = { x: step.x / time, y: step.y / time };
    // The finger that is left after a pinch pans, but makes no swipe.
    drag = { step, total: isPinch ? STILL : total, velocity, isMouse };
    handlers.drag(drag);
  }

  function lifted(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    pointers.delete(event.pointerId);
    if (!last || pointers.size > 0 || !(drag || isPinch)) return;
    if (drag && event.timeStamp - last.timeStamp > REST_MS) drag.velocity = STILL;
    handlers.release(isPinch || event.type === 'pointercancel' ? undefined : drag);
  }

  function clicked(event: MouseEvent): void {
    // Safari does not count taps.
    const isSecondTap = press?.pointerType === 'touch' && !!lastTap && repeats(lastTap, press);
    const endsStroke = !!drag || isPinch;
    const isRepeat = press?.pointerType === 'touch' ? isSecondTap : event.detail > 1;
    drag = lastTap = undefined;
    if (endsStroke || isRepeat) return;
    lastTap = event;
    handlers.tap(event);
  }

  function turned(event: WheelEvent): void {
    event.preventDefault();
    if (!event.ctrlKey && handlers.scroll(wheelStep(event))) return;
    handlers.pinch(wheelFactor(event), event, STILL);
  }

  on(area, 'pointerdown', pressed, { signal });
  on(area, 'pointermove', moved, { signal });
  on(area, 'pointerup', lifted, { signal });
  on(area, 'pointercancel', lifted, { signal });
  on(area, 'click', clicked, { signal });
  on(area, 'wheel', turned, { signal, passive: false });
}

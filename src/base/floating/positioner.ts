import type { Point, Rect } from '../../toolkit/geometry/measure.js';
import { place, type PlaceOptions } from '../../toolkit/geometry/place.js';
import { overlaps, visibleViewport } from '../../toolkit/geometry/visible.js';
import { windowOf } from '../../toolkit/nodes/tree.js';

const GAP = 8;
const CURSOR_GAP = 10;
const EDGE = 4;

export interface Position extends Pick<PlaceOptions, 'side' | 'align'> {
  /** Where the pointer rests, measured from the trigger's corner. */
  pointer?: Point;
  /** Whether to stand by the pointer, rather than by the trigger. */
  atCursor?: boolean;
}

/**
 * Keeps a fixed box beside its trigger and on screen. The box's styles are to use `--ue-width` and
 * `--ue-height` as its limits, and `--ue-arrow` and `data-side` for an arrow.
 */
export class Positioner {
  readonly #box: HTMLElement;
  readonly #trigger: Element;
  #placedFor?: string;

  constructor(box: HTMLElement, trigger: Element) {
    this.#box = box;
    this.#trigger = trigger;
  }

  /** Makes the next `follow` place the box afresh. */
  invalidate(): void {
    this.#placedFor = undefined;
  }

  /** Puts the box in its place if anything that decides the place has changed, and says whether it had. */
  follow({ side, align, pointer, atCursor }: Position): boolean {
    const box = this.#box;
    const { style } = box;
    const whole = this.#trigger.getBoundingClientRect();
    const spot = pointer && { x: whole.x + pointer.x, y: whole.y + pointer.y, width: 0, height: 0 };
    const cursor = atCursor ? spot : undefined;
    // A link that wraps has a box for each line.
    const line = spot && [...this.#trigger.getClientRects()].find((rect) => overlaps(rect, spot));
    const viewport = visibleViewport(windowOf(box));
    let anchor: Rect = cursor ?? line ?? whole;
    // A trigger as tall as the screen leaves no room beside it.
    if (anchor.height > viewport.height * 0.8)
      anchor = spot ?? { x: whole.x, y: whole.y, width: whole.width, height: 0 };
    const inputs = (): string =>
      JSON.stringify([anchor, viewport, side, align, box.offsetWidth, box.offsetHeight]);
    if (inputs() === this.#placedFor) return false;

    const set = (name: string, pixels: number): void =>
      style.setProperty(name, `${pixels / zoom}px`);
    // Measuring the box at two known places reveals any CSS zoom, and where fixed positions start.
    style.left = '1000px';
    style.top = '0';
    const far = box.getBoundingClientRect().x;
    style.left = '0';
    const origin = box.getBoundingClientRect();
    const zoom = (far - origin.x) / 1000 || 1;
    set('--ue-width', viewport.width - 2 * EDGE);
    set('--ue-height', viewport.height - 2 * EDGE);

    const size = box.getBoundingClientRect();
    const placed = place(
      {
        x: anchor.x - origin.x,
        y: anchor.y - origin.y,
        width: anchor.width,
        height: anchor.height,
      },
      size,
      viewport,
      {
        padding: EDGE,
        rtl: style.direction === 'rtl',
        ...(cursor
          ? { side: 'bottom', align: 'start', offset: CURSOR_GAP, skid: CURSOR_GAP }
          : { side, align, offset: GAP * zoom, arrowPadding: 12 * zoom }),
      },
    );
    set('left', placed.x);
    set('top', placed.y);
    set('--ue-arrow', placed.arrow);
    if (placed.width < size.width) set('--ue-width', placed.width);
    if (placed.height < size.height || placed.width < size.width) set('--ue-height', placed.height);
    box.dataset.side = placed.side;
    box.toggleAttribute('data-cursor', !!cursor);
    this.#placedFor = inputs();
    return true;
  }
}

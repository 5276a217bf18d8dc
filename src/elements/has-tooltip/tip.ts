import { enterStage, type Stage } from '../../base/element/stage.js';
import type { Point, Rect } from '../../toolkit/geometry/measure.js';
import { place, type PlaceOptions } from '../../toolkit/geometry/place.js';
import { overlaps, visibleViewport } from '../../toolkit/geometry/visible.js';
import { languageOf } from '../../base/language/language.js';
import { create, setAttribute, windowOf } from '../../toolkit/nodes/tree.js';
import { tipStyles } from './styles.js';

const GAP = 8;
const CURSOR_GAP = 10;
const EDGE = 4;

export interface TipPosition extends Pick<PlaceOptions, 'side' | 'align'> {
  /** Where the pointer rests, measured from the trigger's corner. */
  pointer?: Point;
  /** Whether to stand by the pointer, rather than by the trigger. */
  atCursor?: boolean;
}

/** The box on screen, in the top layer. */
export class Tip {
  readonly box: HTMLElement;
  readonly #trigger: Element;
  readonly #content: HTMLElement;
  readonly #stage: Stage;
  #placedFor?: string;

  constructor(host: Element, trigger: Element) {
    this.#trigger = trigger;
    this.#stage = enterStage(host, trigger, tipStyles);
    this.#content = create(host, 'div', { part: 'content' });
    this.box = create(
      host,
      'div',
      { part: 'tip', popover: 'manual', role: 'tooltip', lang: languageOf(trigger) },
      this.#content,
      create(host, 'div', { part: 'arrow' }),
    );
    this.box.style.direction = windowOf(trigger).getComputedStyle(trigger).direction;
    this.#stage.root.append(this.box);
    this.box.showPopover();
  }

  /** Shows the author's slotted markup if `isRich`, and otherwise `text`. */
  fill(text: string, isRich: boolean): void {
    // Screen readers already have plain text from the trigger, and should not meet it twice.
    setAttribute(this.box, 'aria-hidden', isRich ? null : 'true');
    this.#content.replaceChildren(isRich ? create(this.box, 'slot', { name: 'tip' }, text) : text);
    this.#placedFor = undefined;
  }

  /** Puts the box in its place, if anything that decides the place has changed. */
  follow({ side, align, pointer, atCursor }: TipPosition): void {
    const { box } = this;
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
    if (inputs() === this.#placedFor) return;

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
  }

  remove(): void {
    this.box.remove();
    this.#stage.leave();
  }
}

import { watchTheme } from '../../../../base/floating/backdrop.js';
import { ResizeWatch } from '../../../../table/watch/resize-watch.js';
import { boxesAround } from '../../../../table/watch/room.js';
import { inNextRound, type LayoutTask } from '../../../../table/watch/rounds.js';
import { flatAncestry, isRendered, styleOf } from '../../../../toolkit/nodes/tree.js';
import { hanging, inFlow, lookOf } from './fit.js';
import { Hanger } from './hanger.js';
import { Holder } from './holder.js';
import { mountBeside, mountInWrapper, type Mount } from './mounts.js';
import { containerOf, placementOf, type Placement } from './placement.js';
import { controlStyles } from './styles.js';

/** Keeps the controls beside their table: they hide, move and resize with it in any layout. */
export class Holders {
  readonly above: Holder;
  readonly below: Holder;
  readonly #table: HTMLTableElement;
  readonly #host: Element;
  readonly #signal: AbortSignal;
  readonly #roomChanged: () => void;
  readonly #fit: LayoutTask = () => this.#fitting();
  readonly #watch = new ResizeWatch(() => inNextRound(this.#fit));
  #placement?: Placement;
  #mount?: Mount;
  #roomWidth?: number;
  #isOutOfOrder = false;
  #hanger?: Hanger;

  constructor(
    table: HTMLTableElement,
    host: Element,
    signal: AbortSignal,
    roomChanged: () => void,
  ) {
    this.#table = table;
    this.#host = host;
    this.#signal = signal;
    this.#roomChanged = roomChanged;
    this.above = new Holder(table, 'top');
    this.below = new Holder(table, 'bottom');
    watchTheme(table, signal, () => inNextRound(this.#fit));
    signal.addEventListener('abort', () => {
      this.#watch.disconnect();
      this.#hanger?.stop();
      this.#mount?.remove();
    });
  }

  /** Also after the page has moved the table, or put something between it and its controls. */
  place(): void {
    if (this.#isInPlace || !this.#table.isConnected) return;
    this.#move(placementOf(this.#table, this.#host));
    inNextRound(this.#fit);
  }

  /** Call when the controls have been drawn. */
  drawn(): void {
    this.#hanger?.hangNow();
  }

  /**
   * Runs `change`, and leaves as much empty room as it takes for the field to stay where it is on the screen.
   * With `holdsPager`, the pager stays too.
   */
  keepingPlace(change: () => void, holdsPager = false): void {
    const setSlack = (pixels: number): void => {
      this.below.set({ '--ue-slack': holdsPager ? `${pixels}px 0` : `0 ${pixels}px` });
      this.drawn();
    };
    const topOf = (): number => this.above.frame.getBoundingClientRect().top;
    const [top, height] = [topOf(), this.#height];
    const scrolled = flatAncestry(this.above.element).filter((box) => box.scrollTop > 0);
    const spare = holdsPager
      ? 0
      : Math.min(...scrolled.map((box) => box.scrollHeight - box.clientHeight - box.scrollTop));
    // More than enough for now, or measuring the shorter page would already scroll it.
    const most = Math.max(0, height - spare);
    setSlack(most);
    change();
    const lost = Math.max(0, height - (this.#height - most));
    setSlack(Math.max(0, lost - spare));
    // A box that is centred moves with any change of its height.
    if (lost > 0 && Math.abs(topOf() - top) > 1) setSlack(lost);
  }

  dropSlack(): void {
    this.below.set({ '--ue-slack': null });
    this.drawn();
  }

  /** Scrolls back to the top of the table, in every box that scrolls, if `row` is above what is on show. */
  bringIntoView(row?: Element): void {
    if (!row || !this.#placement) return;
    this.#placement.anchor.scrollTop = 0;
    const clipping = boxesAround(row).filter(
      (box) => box.scrollTop > 0 && box !== row.ownerDocument.scrollingElement,
    );
    const top = Math.max(0, ...clipping.map((box) => box.getBoundingClientRect().top));
    if (row.getBoundingClientRect().top >= top) return;
    this.dropSlack();
    const { scrollLeft } = this.#table;
    for (const element of [this.above.frame, row])
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    this.#table.scrollLeft = scrollLeft;
  }

  get #both(): Holder[] {
    return [this.above, this.below];
  }

  get #height(): number {
    return (
      (this.#placement?.anchor.offsetHeight ?? 0) +
      this.above.frame.offsetHeight +
      this.below.frame.offsetHeight
    );
  }

  /** Reads layout. */
  get #isBarBelow(): boolean {
    const [bar, box] = [this.above.element, this.#placement!.anchor].map((each) =>
      each.getBoundingClientRect(),
    );
    return box.height > 0 && bar.height > 0 && bar.top >= box.bottom - 1 && bar.left < box.right;
  }

  get #isInPlace(): boolean {
    return !!this.#mount?.isIntact();
  }

  #move(placement: Placement): void {
    const { anchor, isHanging } = (this.#placement = placement);
    this.#hanger?.stop();
    this.#hanger = undefined;
    const focused = this.above.focused ?? this.below.focused;
    this.#mount?.remove();
    const mount = placement.where === 'wrapper' ? mountInWrapper : mountBeside;
    this.#mount = mount(this.#host, this.#table, placement, [
      this.above.element,
      this.below.element,
    ]);
    for (const holder of this.#both) {
      holder.element.toggleAttribute('data-hanging', isHanging);
      holder.style(controlStyles);
    }
    focused?.focus({ preventScroll: true });
    const container = containerOf(anchor);
    this.#watch.disconnect();
    const watched = isHanging ? [container, this.above.frame, this.below.frame] : [anchor];
    // A holder that the page removes loses its size, and so is put back.
    for (const box of [this.#table, this.above.element, ...watched]) this.#watch.observe(box);
    for (const box of flatAncestry(container)) this.#watch.observeWidth(box);
  }

  /** Places and aligns the controls. Reads and writes alternate, as a `LayoutTask` requires. */
  *#fitting(): Generator<void, void> {
    const table = this.#table;
    const isGone = (): boolean => this.#signal.aborted || !table.isConnected;
    if (isGone()) return;
    // WebKit lays a new box out last in a wrapper that has no box, inside `details`. Controls that hang are placed by measure.
    this.#isOutOfOrder ||= !this.#placement?.isHanging && this.#isInPlace && this.#isBarBelow;
    const placement = placementOf(table, this.#host);
    placement.isHanging ||= this.#isOutOfOrder;
    const { anchor, isHanging } = placement;
    const isHidden = flatAncestry(table).some(
      (box) => anchor.contains(box) && styleOf(box).display === 'none',
    );
    yield;
    if (isGone()) return;
    const isSame = Object.entries(placement).every(
      ([key, value]) => this.#placement?.[key as keyof Placement] === value,
    );
    if (!isSame || !this.#isInPlace) this.#move(placement);
    for (const { element } of this.#both) element.toggleAttribute('data-away', isHidden);
    yield;
    if (isGone() || !isRendered(table)) return;
    const look = lookOf(table, this.above);
    if (isHanging) this.#hanger ??= new Hanger(anchor, this.above, this.below);
    const fit = isHanging ? hanging : inFlow;
    const [top, bottom] = [fit(anchor, this.above, 'top'), fit(anchor, this.below, 'bottom')];
    const roomWidth =
      containerOf(anchor).clientWidth + table.ownerDocument.documentElement.clientWidth;
    yield;
    if (isGone()) return;
    this.above.set({ ...look, ...top });
    this.below.set({ ...look, ...bottom });
    if (roomWidth !== (this.#roomWidth ?? roomWidth)) this.#roomChanged();
    this.#roomWidth = roomWidth;
    yield;
    if (this.#hanger) yield* this.#hanger.hang();
  }
}

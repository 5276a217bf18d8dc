import { heldStyles } from '../../../base/element/mark-set.js';
import { inNextRound, type LayoutTask } from '../../../table/watch/rounds.js';
import { on } from '../../../toolkit/events/on.js';
import { flatAncestry, isRendered, setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import type { StickyColumns } from '../sticky-column/index.js';

/** Lists the edges, `left` and `right`, past which there is more. */
export const MORE = 'data-ue-more';
/** What may open or close a menu. */
const MENU_EVENTS = ['click', 'keyup', 'focusin', 'pointerover', 'toggle', 'transitionend'];

/** Looks after a table for as long as it scrolls: its shadows, its sticky columns and the menus that open in it. */
export class Scroller {
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  readonly #sizes = heldStyles();
  readonly #menuRoom = heldStyles();
  #columns?: StickyColumns;
  #hasMenuRoom = false;

  constructor(table: HTMLTableElement) {
    this.#table = table;
    const options = { capture: true, passive: true, signal: this.#abortController.signal };
    const follow = ({ target }: Event): void => {
      if (target === table) this.#columns?.blurWhileScrolling();
      if (target === table || this.#columns?.isCovering) inNextRound(this.#follow);
    };
    // A scroll event does not leave its shadow root.
    const roots = new Set(flatAncestry(table).map((box) => box.getRootNode()));
    for (const root of roots) on(root, 'scroll', follow, options);
    const checkMenus = (): void => inNextRound(this.#makeRoomForMenus);
    for (const type of MENU_EVENTS) on(table, type, checkMenus, options);
    on(table.ownerDocument, 'click', () => this.#hasMenuRoom && checkMenus(), options);
  }

  /** Starts or stops the sticky columns. Call it in a write step, before `measure`. */
  prepare(Columns: typeof StickyColumns | undefined): void {
    if (!Columns) this.#columns?.stop();
    this.#columns = Columns && (this.#columns ?? new Columns(this.#table));
    this.#columns?.unpin();
  }

  /** Steps of a `LayoutTask` that update the shadows, the sticky columns and the room for menus. The first step reads. */
  *measure(): Generator<void, void> {
    const table = this.#table;
    // This comes first, since it may wrap text and so change the heights.
    const columns = this.#columns && (yield* this.#columns.measure());
    const sections = [...table.children]
      .filter((part) => part.matches('thead,tbody,tfoot,tr') && isRendered(part))
      .map((part) => part.getBoundingClientRect());
    const top = Math.min(...sections.map((box) => box.top));
    const height = Math.max(...sections.map((box) => box.bottom)) - top;
    const offset = top - table.getBoundingClientRect().top - table.clientTop + table.scrollTop;
    const { clientWidth } = table;
    yield;
    columns?.draw();
    const sizes = {
      '--ue-top': `${offset}px`,
      '--ue-height': `${height}px`,
      '--ue-port': `${clientWidth}px`,
      '--ue-stuck': `${columns?.width ?? 0}px`,
    };
    this.#sizes.set([[table, sizes]]);
    yield;
    yield* this.#follow();
    yield;
    yield* this.#makeRoomForMenus();
  }

  stop(): void {
    this.#abortController.abort();
    this.#columns?.stop();
    for (const styles of [this.#sizes, this.#menuRoom]) styles.set();
    this.#table.removeAttribute(MORE);
  }

  readonly #follow: LayoutTask = () => this.#followScrolling();
  readonly #makeRoomForMenus: LayoutTask = () => this.#growForMenus();

  get #isStopped(): boolean {
    return this.#abortController.signal.aborted;
  }

  *#followScrolling(): Generator<void, void> {
    const table = this.#table;
    const edges = this.#edges;
    const cover = this.#columns?.measureCover();
    yield;
    if (this.#isStopped) return;
    setAttribute(table, MORE, edges);
    cover?.();
  }

  /** A box that scrolls sideways also clips downwards, so an open menu gets bottom padding to show in. */
  *#growForMenus(): Generator<void, void> {
    const table = this.#table;
    if (this.#hasMenuRoom) {
      yield;
      this.#menuRoom.set();
      yield;
    }
    const overhang = table.scrollHeight - table.clientHeight;
    const { paddingBottom, maxHeight } = windowOf(table).getComputedStyle(table);
    const isAtFullHeight = table.offsetHeight >= parseFloat(maxHeight) - 1;
    this.#hasMenuRoom = overhang > 0 && !isAtFullHeight;
    yield;
    if (this.#hasMenuRoom && !this.#isStopped)
      this.#menuRoom.set([[table, { paddingBottom: `${parseFloat(paddingBottom) + overhang}px` }]]);
  }

  get #edges(): string {
    const { scrollLeft, scrollWidth, clientWidth } = this.#table;
    const range = scrollWidth - clientWidth;
    // Right-to-left text scrolls from zero into the negative.
    const left =
      scrollLeft +
      (windowOf(this.#table).getComputedStyle(this.#table).direction === 'rtl' ? range : 0);
    return [left > 1.5 && 'left', range - left > 1.5 && 'right'].filter(Boolean).join(' ');
  }
}

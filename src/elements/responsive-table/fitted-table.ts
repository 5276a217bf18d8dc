import { authored, mark } from '../../base/element/marks.js';
import { watchTheme } from '../../base/floating/backdrop.js';
import { ResizeWatch } from '../../table/watch/resize-watch.js';
import { boxesAround, excessOf, scrollsSideways } from '../../table/watch/room.js';
import { inNextRound, type Turns } from '../../table/watch/rounds.js';
import { holdStyle } from '../../toolkit/nodes/hold-style.js';
import { flatAncestry, isRendered, isText } from '../../toolkit/nodes/tree.js';
import { canShowCards, labelCards, removeCardLabels } from './cards.js';
import { Scroller } from './scroller.js';

const RECORD = 'data-ue-responsive';
const LAYOUT = 'data-ue-layout';
/** A box that scrolls and has no more text than this beside a table is there for that table. */
const CAPTION_LENGTH = 300;

export interface Settings {
  prefersCards: boolean;
  isSingledOut: boolean;
  sticksColumn: boolean;
  /** For a table that scrolls and has no name. */
  name: string;
}

/** It reads no further than it must, since the box may hold the whole page. */
function hasLittleBeside(table: Element, box: Element): boolean {
  const walker = box.ownerDocument.createTreeWalker(box, NodeFilter.SHOW_ALL, (node) =>
    node === table ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT,
  );
  let length = 0;
  while (length <= CAPTION_LENGTH && walker.nextNode())
    if (isText(walker.currentNode)) length += walker.currentNode.length;
  return length <= CAPTION_LENGTH;
}

/** Whether the theme, or a table around this one, has already made it scroll. A whole pane that scrolls does not count. */
function isScrolledAlready(table: Element): boolean {
  const scroller = [table, ...boxesAround(table)].find(scrollsSideways);
  if (!scroller) return false;
  return scroller.localName === 'table' || hasLittleBeside(table, scroller);
}

/** Watches one table, and keeps it within its room. */
export class FittedTable {
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  readonly #observer = new ResizeWatch(() => inNextRound(this.#turns));
  readonly #scroller: Scroller;
  #settings!: Settings;
  #layout?: 'scroll' | 'cards';
  /** What the last verdict depended on. */
  #judgedFor?: string;
  #releaseWidth?: () => void;
  #hasOverflowed = false;

  constructor(table: HTMLTableElement) {
    const { signal } = this.#abortController;
    this.#table = table;
    this.#scroller = new Scroller(table, signal);
    // The table may be a snapshot of one that we had changed.
    if (table.hasAttribute(RECORD)) this.#clear();
    watchTheme(table, signal, () => this.#layout && inNextRound(this.#turns));
  }

  /** Call when the settings, or the table's content, may have changed. */
  update(settings: Settings): void {
    this.#settings = settings;
    this.#observer.observe(this.#table);
    for (const box of flatAncestry(this.#table).slice(1)) this.#observer.observeWidth(box);
    inNextRound(this.#turns);
  }

  stop(): void {
    this.#abortController.abort();
    this.#observer.disconnect();
    this.#clear();
  }

  readonly #turns: Turns = () => this.#fit();

  /** Everything but the order of its rows that bears on whether the table fits. Reads layout. */
  get #conditions(): string {
    const table = this.#table;
    const widths = [table, ...boxesAround(table)].map(({ clientWidth }) => clientWidth);
    const overflows = table.scrollWidth > table.clientWidth;
    // A table that is left alone shows any change in its width.
    const content = this.#layout && [
      table.textContent!.length,
      overflows,
      table.getAttribute(LAYOUT),
    ];
    return JSON.stringify([widths, content, this.#settings.prefersCards]);
  }

  *#fit(): Generator<void, void> {
    const table = this.#table;
    if (this.#abortController.signal.aborted || !isRendered(table)) return;
    const isStale = this.#conditions !== this.#judgedFor;
    // Measuring a table without our styles may shorten the page, and so scroll it.
    const scrolled =
      isStale && this.#layout
        ? flatAncestry(table).map((box) => [box, box.scrollLeft, box.scrollTop] as const)
        : [];
    yield;
    if (isStale) this.#setLayout();
    this.#scroller.forgetColors();
    yield;
    const width = table.offsetWidth;
    const excess = isStale && !isScrolledAlready(table) ? excessOf(table) : 0;
    yield;
    if (excess > 0) this.#setLayout('scroll');
    yield;
    // In a box that takes its width from its content, the table is now left with none.
    const room = excess > 0 ? table.offsetWidth : 0;
    const isInScrolling = excess > 0 && !!table.parentElement?.closest(`[${LAYOUT}]`);
    yield;
    if (excess > 0 && (room >= width || isInScrolling)) this.#setLayout();
    else if (excess > 0) {
      if (room < (width - excess) / 2)
        this.#releaseWidth = holdStyle(table, { '--ue-width': `${width - excess - 1}px` });
      if (this.#settings.prefersCards && canShowCards(table, this.#settings.isSingledOut))
        this.#layout = 'cards';
    }
    if (this.#layout === 'cards') labelCards(table);
    this.#mark();
    yield;
    for (const [box, left, top] of scrolled)
      if (box.scrollLeft !== left || box.scrollTop !== top)
        box.scrollTo({ left, top, behavior: 'instant' });
    const draw =
      this.#layout === 'scroll' ? this.#scroller.measure(this.#settings.sticksColumn) : undefined;
    this.#judgedFor = this.#conditions;
    this.#hasOverflowed = !!draw && table.scrollWidth > table.clientWidth;
    yield;
    if (draw) draw();
    else this.#scroller.clear();
    if (this.#layout !== 'cards' && isStale) removeCardLabels(table);
    this.#mark();
  }

  /** Changes only the styles, so that a table that has the focus keeps it. */
  #setLayout(layout?: 'scroll'): void {
    this.#layout = layout;
    this.#releaseWidth?.();
    this.#mark();
  }

  #mark(): void {
    const table = this.#table;
    const isStop = this.#hasOverflowed;
    const isNamed =
      !!table.caption ||
      ['aria-label', 'aria-labelledby', 'title'].some((name) => authored(table, name));
    const marks = {
      [LAYOUT]: this.#layout,
      tabindex: isStop && authored(table, 'tabindex') === null && '0',
      'aria-label': isStop && !isNamed && this.#settings.name,
      // A tab stop can't be without a role, and a table for layout must not become one of data.
      role: isStop && /^(?:none|presentation)$/i.test(authored(table, 'role') ?? '') && 'group',
    };
    mark(table, RECORD, this.#layout || isStop ? marks : undefined);
  }

  #clear(): void {
    this.#releaseWidth?.();
    this.#scroller.clear();
    removeCardLabels(this.#table);
    mark(this.#table, RECORD);
  }
}

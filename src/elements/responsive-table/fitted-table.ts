import { heldStyles, ownAttribute } from '../../base/element/mark-set.js';
import { authored, mark } from '../../base/element/marks.js';
import { isBig } from '../../table/cells/parts.js';
import { ResizeWatch } from '../../table/watch/resize-watch.js';
import { boxesAround, excessOf, scrollsSideways } from '../../table/watch/room.js';
import { inNextRound, type LayoutTask } from '../../table/watch/rounds.js';
import { stickyHeaderParts } from '../../table/watch/table-watch.js';
import { flatAncestry, isRendered } from '../../toolkit/nodes/tree.js';
import type { Cards } from './cards/index.js';
import { Displays } from './display/displays.js';
import { isCramped } from './fit/cramped.js';
import { isInFreeMargin, isScrolledAlready } from './fit/surroundings.js';
import { wrappingsIn } from './fit/wrapping.js';
import { LAYOUT, MARKS, removeLeftoverMarks } from './marks.js';
import { MORE, Scroller } from './scroll/scroller.js';
import type { StickyColumns } from './sticky-column/index.js';
import { topCells } from './table-parts.js';

const FIT_RECORD = 'data-ue-responsive';

/** `Cards` and `StickyColumns` are set only where the author has asked for those options. */
export interface Settings {
  Cards?: typeof Cards;
  StickyColumns?: typeof StickyColumns;
  host: Element;
  isSingledOut: boolean;
  /** For a table that scrolls and has no name. */
  name: string;
  /** For the button that unfolds a card. */
  detailsText: string;
}

/** What has been done to a table to make it fit. */
interface Treatment {
  layout?: 'scroll' | 'cards';
  /** The theme's fixed columns and broken words are undone. */
  isEased?: boolean;
  /** It has to be scrolled, even with its text wrapped. */
  isWide?: boolean;
}

const overflows = (table: Element): boolean => table.scrollWidth > table.clientWidth;

/** Watches one table, and keeps it within its room. */
export class FittedTable {
  readonly #table: HTMLTableElement;
  readonly #observer = new ResizeWatch(() => inNextRound(this.#layoutTask));
  readonly #wrappings = ownAttribute(MARKS.wrap);
  readonly #width = heldStyles();
  #displays?: Displays;
  #scroller?: Scroller;
  #cards?: Cards;
  #settings!: Settings;
  #treatment: Treatment = {};
  /** What the last verdict depended on. */
  #judgedFor?: string;
  #isTabStop = false;
  #isStopped = false;

  constructor(table: HTMLTableElement) {
    this.#table = table;
    if (!table.hasAttribute(FIT_RECORD)) return;
    removeLeftoverMarks(table);
    table.removeAttribute(MORE);
    mark(table, FIT_RECORD);
  }

  /** Call when the settings, or the table's content, may have changed. */
  update(settings: Settings): void {
    this.#settings = settings;
    // New text may be cramped in a table that is no wider for it.
    if (!this.#isTreated) this.#judgedFor = undefined;
    this.#observer.observe(this.#table);
    for (const box of flatAncestry(this.#table).slice(1)) this.#observer.observeWidth(box);
    inNextRound(this.#layoutTask);
  }

  stop(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
    this.#scroller?.stop();
    this.#cards?.stop();
    this.#displays?.stop();
    this.#wrappings.set();
    this.#width.set();
    mark(this.#table, FIT_RECORD);
  }

  readonly #layoutTask: LayoutTask = () => this.#fit();

  get #isTreated(): boolean {
    return !!(this.#treatment.layout || this.#treatment.isEased);
  }

  get #hasStickyHeader(): boolean {
    return stickyHeaderParts(this.#table).length > 0;
  }

  /** A cache key for `#judge`: the widths, content and options that decide whether the table fits. Reads layout. */
  get #conditions(): string {
    const table = this.#table;
    const { Cards, StickyColumns, isSingledOut } = this.#settings;
    // Judging lays out every row three more times, and one edit among so many will hardly make them fit.
    const keepsCards = this.#treatment.layout === 'cards' && isBig(table);
    const widths = [table, ...boxesAround(table)].map(({ clientWidth }) => clientWidth);
    // An untreated table changes width with its content, so its widths are key enough.
    const content = this.#isTreated && [
      keepsCards ? Cards?.suits(table, isSingledOut) : table.textContent!.length,
      overflows(table),
      table.getAttribute(LAYOUT),
      topCells(table).flatMap(({ cellIndex, dataset }) =>
        dataset.card || 'ueOff' in dataset ? `${cellIndex} ${dataset.card} ${dataset.ueOff}` : [],
      ),
    ];
    return JSON.stringify([widths, content, !!Cards, !!StickyColumns, this.#hasStickyHeader]);
  }

  /** The `LayoutTask`. Each generator that it delegates to starts and ends in a read step. */
  *#fit(): Generator<void, void> {
    const table = this.#table;
    if (this.#isStopped || !isRendered(table)) return;
    const isStale = this.#conditions !== this.#judgedFor;
    // Measuring a table without our styles may shorten the page, and so scroll it.
    const scrolled =
      isStale && this.#treatment.layout
        ? flatAncestry(table).map((box) => [box, box.scrollLeft, box.scrollTop] as const)
        : [];
    if (isStale) yield* this.#judge();
    yield* this.#arrange(isStale);
    for (const [box, left, top] of scrolled)
      if (box.scrollLeft !== left || box.scrollTop !== top)
        box.scrollTo({ left, top, behavior: 'instant' });
    this.#isTabStop = !!this.#scroller && overflows(table);
    this.#judgedFor = this.#conditions;
    if (this.#scroller) yield* this.#scroller.measure();
    else yield;
    this.#treat({});
  }

  /** Takes our styles off, then tries the remedies in order: automatic column widths, scrolling, cards. */
  *#judge(): Generator<void, void> {
    const table = this.#table;
    const { Cards, StickyColumns, isSingledOut } = this.#settings;
    yield;
    this.#treatment = {};
    this.#treat({});
    this.#width.set();
    this.#displays?.release();
    this.#scroller?.prepare(StickyColumns);
    yield;
    const isEased = isCramped(table);
    yield;
    if (isEased) this.#wrappings.set(wrappingsIn(table));
    this.#treat({ isEased });
    yield;
    // A theme's own scrolling will do, unless more has been asked for.
    const wantsMore = isEased || Cards || StickyColumns || this.#hasStickyHeader;
    const excess = wantsMore || !isScrolledAlready(table) ? excessOf(table) : 0;
    if (excess <= 0 || (!isEased && isInFreeMargin(table))) return;
    const width = scrollsSideways(table) ? table.scrollWidth : table.offsetWidth;
    yield;
    this.#treat({ layout: 'scroll' });
    const displays = (this.#displays ??= new Displays(table));
    yield;
    yield* displays.force();
    // Size containment collapses a table in a shrink-to-fit box. It then gets an explicit width below.
    const room = table.offsetWidth;
    const isInScrolling = !!table.parentElement?.closest(`[${LAYOUT}]`);
    const suitsCards = Cards?.suits(table, isSingledOut);
    yield;
    if (room >= width || isInScrolling) this.#treat({ layout: undefined });
    else {
      if (room < (width - excess) / 2)
        this.#width.set([[table, { '--ue-width': `${width - excess - 1}px` }]]);
      if (suitsCards) {
        this.#cards ??= new Cards!(table);
        this.#treat({ layout: 'cards' });
      }
    }
    yield;
    const isWide = this.#treatment.layout === 'scroll' && overflows(table);
    yield;
    this.#treat({ isWide });
    yield;
  }

  /** Brings the cells up to date with the treatment. */
  *#arrange(isStale: boolean): Generator<void, void> {
    const table = this.#table;
    const { host, detailsText, StickyColumns } = this.#settings;
    const { layout, isEased, isWide } = this.#treatment;
    // Rows that are new, or have just become cards, may have a `display` of the theme's.
    if (this.#displays) yield* this.#displays.force();
    if (layout === 'cards') this.#cards!.measure(host, isStale);
    yield;
    if (layout === 'cards') this.#cards!.draw(detailsText);
    else {
      this.#cards?.stop();
      this.#cards = undefined;
    }
    if (layout === 'scroll') (this.#scroller ??= new Scroller(table)).prepare(StickyColumns);
    else {
      this.#scroller?.stop();
      this.#scroller = undefined;
    }
    if (!layout) {
      this.#displays?.stop();
      this.#displays = undefined;
    }
    const needsWrappings = layout !== 'cards' && (isEased || isWide);
    this.#wrappings.set(needsWrappings ? wrappingsIn(table) : undefined);
    yield;
  }

  /** Writes the treatment to the table's attributes. The tab stop outlasts a new judgement, so that the focus stays. */
  #treat(changes: Treatment): void {
    const table = this.#table;
    const { layout, isEased, isWide } = Object.assign(this.#treatment, changes);
    const isStop = this.#isTabStop;
    const isNamed =
      !!table.caption ||
      ['aria-label', 'aria-labelledby', 'title'].some((name) => authored(table, name));
    const marks = {
      [LAYOUT]: layout,
      'data-ue-eased': isEased && '',
      'data-ue-wide': isWide && '',
      'data-ue-capped': isWide && this.#hasStickyHeader && '',
      tabindex: isStop && authored(table, 'tabindex') === null && '0',
      'aria-label': isStop && !isNamed && this.#settings.name,
      // A tab stop can't be without a role, and a table for layout must not become one of data.
      role: isStop && /^(?:none|presentation)$/i.test(authored(table, 'role') ?? '') && 'group',
    };
    mark(table, FIT_RECORD, this.#isTreated || isStop ? marks : undefined);
  }
}

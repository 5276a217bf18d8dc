import { afterNextFrame } from '../../base/targets/next-frame.js';
import { on } from '../../toolkit/events/on.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { ReplacedTexts } from '../appearance/replaced-texts.js';
import { Stripes } from '../appearance/stripes.js';
import { bodiesOf, type Section } from '../cells/parts.js';
import type { TableChange } from '../structure/changes.js';
import type { ParentFinder, Structure } from '../structure/reader.js';
import { hasLeftovers, MOVED } from '../watch/table-watch.js';
import { Hider } from './hider.js';
import type { RowSelection } from './selection.js';
import { removeSharedLabels, showSharedLabels } from './shared-labels.js';
import { mergeSpans, mirrorInput, refreshCopies, splitSpans } from './spans.js';

export interface SchedulerEvents {
  /** Rows that were being shown in slices are all there. */
  settled(): void;
  /** Rows on other pages are about to be printed. */
  printing(): void;
  /** Runs work that was put off, after any changes of the author's have been taken in. */
  later(work: () => void): void;
}

/** What the scheduler asks of the code that moves rows. */
interface Mover {
  readonly isBusy: boolean;
  readonly hasMoved: boolean;
  absorb(change: TableChange, parentOf: ParentFinder): void;
  moveShown(hidden: Map<Element, unknown>): void;
  step(): void;
  finish(): void;
  restore(): void;
}

/** Takes out the copies of a section's spanning cells and shared labels. Its rows must be in their original order. */
export function removeCopies(section: Section): void {
  mergeSpans(section);
  removeSharedLabels(section);
}

/** Decides when a table's rows show and hide, and when its mover's work goes on: at once, or a slice after each frame. */
export class RowScheduler {
  readonly stripes = new Stripes();
  /** Absent until the table has a sorter at work. */
  mover?: Mover;
  /** How many records are on show, if any are hidden. */
  shownCount = Infinity;
  /** Whether cells that span rows have been split. */
  hasCopies = false;
  readonly #table: HTMLTableElement;
  readonly #events: SchedulerEvents;
  readonly #hider = new Hider();
  readonly #abortController = new AbortController();
  #cancelFrame?: () => void;

  constructor(table: HTMLTableElement, events: SchedulerEvents) {
    this.#table = table;
    this.#events = events;
    const view = windowOf(table);
    const options = { signal: this.#abortController.signal };
    const print = (): void =>
      events.later(() => {
        this.#hider.relabel();
        this.#hider.step(Infinity);
        events.printing();
      });
    on(view, 'beforeprint', print, options);
    on(view.matchMedia('print'), 'change', print, options);
    on(view.document, 'visibilitychange', () => events.later(() => this.finish()), options);
    for (const type of ['input', 'change'])
      on(table, type, (event) => this.hasCopies && mirrorInput(event), {
        ...options,
        capture: true,
      });
    if (!hasLeftovers(table)) return;
    // The table may be a snapshot of one that we had changed. Rows that had moved are the mover's to put right.
    Hider.recover(table);
    ReplacedTexts.recover(table);
    for (const section of bodiesOf(table)) if (!section.closest(MOVED)) removeCopies(section);
  }

  get isBusy(): boolean {
    return this.#hider.isBusy || !!this.mover?.isBusy;
  }

  /** Whether the rows may differ from how the author wrote them. */
  get isAtWork(): boolean {
    return !!this.mover?.hasMoved || this.hiddenCount > 0;
  }

  get hiddenCount(): number {
    return this.#hider.count;
  }

  /** Does now whatever was left for later frames. */
  finish(): void {
    this.mover?.finish();
    this.#hider.step(Infinity);
  }

  /** Leaves the table as the author wrote it. */
  stop(): void {
    this.mover?.restore();
    this.showAll();
    this.#abortController.abort();
    this.#cancelFrame?.();
  }

  /** Hides some rows, and gives the records that are shown the stripes of the first so many original ones. */
  show(structure: Structure, { shown, hidden = new Map() }: RowSelection): void {
    if (hidden.size > 0) this.splitSpans(structure, this.mover?.hasMoved ? undefined : hidden);
    this.shownCount = hidden.size > 0 ? shown.length : Infinity;
    const inSlices = !this.#table.ownerDocument.hidden;
    this.#hider.hide(hidden, inSlices ? () => shown.flatMap(({ rows }) => rows) : undefined);
    if (!this.isAtWork) this.mergeSpans();
    this.stripes.assign(structure.sections, shown);
    this.planFrame();
    this.mover?.moveShown(hidden);
  }

  /** Undoes `show`. */
  showAll(): void {
    if (!this.mover?.hasMoved) this.mergeSpans();
    this.shownCount = Infinity;
    this.#hider.hide(new Map());
    this.stripes.assign(new Map(), []);
  }

  /** Takes in the author's changes. */
  absorb(change: TableChange, parentOf: ParentFinder): void {
    change.editedCells.forEach(refreshCopies);
    this.#hider.recheck(this.#table, change.records);
    if (change.isMorphed) this.stripes.forget();
    this.mover?.absorb(change, parentOf);
  }

  splitSpans({ body, sections }: Structure, hidden?: RowSelection['hidden']): void {
    for (const [parent, blocks] of sections) {
      if (!blocks[0]?.section && splitSpans(parent, blocks, body, hidden)) this.hasCopies = true;
    }
    const mayHaveLabels = body.asAbove.size > 0 || this.hasCopies;
    if (mayHaveLabels && showSharedLabels(this.#table, body)) this.hasCopies = true;
  }

  mergeSpans(): void {
    if (this.hasCopies) bodiesOf(this.#table).forEach(removeCopies);
    this.hasCopies = false;
  }

  /** Starts the wait for the next slice afresh, if there is one to come. */
  planFrame(): void {
    if (!this.isBusy) return;
    this.#cancelFrame?.();
    this.#cancelFrame = afterNextFrame(windowOf(this.#table), () => {
      this.#events.later(() => {
        this.mover?.step();
        this.#hider.step();
        this.planFrame();
      });
      if (!this.isBusy) this.#events.settled();
    });
  }
}

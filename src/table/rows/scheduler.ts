import { on } from '../../toolkit/events/on.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { Stripes } from '../appearance/stripes.js';
import { bodiesOf, cellsOf, isRow, rowsOf, type Row, type Section } from '../cells/parts.js';
import { planMoves } from '../frameworks/arrange.js';
import { tieFields } from '../frameworks/forms.js';
import { nodesInOrder, type Layout } from '../frameworks/layout.js';
import { beforeWalking, hasInnerMarkers } from '../frameworks/markers.js';
import { OriginalOrder } from '../frameworks/original-order.js';
import type { Header } from '../header/header.js';
import type { TableChange } from '../structure/changes.js';
import type { Block } from '../structure/order.js';
import type { ParentFinder, Structure } from '../structure/reader.js';
import { hasLeftovers } from '../watch/table-watch.js';
import { Hider } from './hider.js';
import { afterNextFrame } from './next-frame.js';
import { ONE_STEP, Reveal } from './reveal.js';
import type { RowSelection } from './selection.js';
import { removeSharedLabels, showSharedLabels } from './shared-labels.js';
import { mergeSpans, refreshCopies, splitSpans } from './spans.js';

const hasRowSpans = (table: Element, rows: Row[]): boolean =>
  !!table.querySelector('[rowspan]') &&
  rows.some((row) => cellsOf(row).some((cell) => cell.rowSpan !== 1));

/** The rows below the header in some lists of rows, sections and markers. */
function bodyRowsIn(lists: Node[][], header: Header): Row[] {
  const rows: Row[] = [];
  for (const nodes of lists) {
    for (const node of nodes) {
      if (isRow(node)) rows.push(node);
      else if (node.nodeName === 'TBODY') for (const row of rowsOf(node as Section)) rows.push(row);
    }
  }
  return rows.filter((row) => !header.rows.includes(row));
}

export interface SchedulerEvents {
  /** Rows that were being shown in slices are all there. */
  settled(): void;
  /** A script is about to walk along rows that are not in the order that it expects. */
  walked(): void;
  /** Runs work that was put off, after any changes of the author's have been taken in. */
  later(work: () => void): void;
}

/** How many frames the hidden rows of a paged table wait for their new order. The second lets the first reach the screen. */
const POSTPONED_FRAMES = 2;

/** Decides when a table's rows move, show and hide: at once, or a slice after each frame. No other code does either. */
export class RowScheduler {
  readonly #table: HTMLTableElement;
  readonly #events: SchedulerEvents;
  readonly #stripes = new Stripes();
  readonly original = new OriginalOrder();
  #layout: Layout = new Map();
  readonly #hider = new Hider();
  readonly #abortController = new AbortController();
  #cancelFrame?: () => void;
  #shownCount = Infinity;
  #reveal?: Reveal;
  #unwatch?: () => void;
  /** The structures whose fields have been tied to their forms. That takes a search of the whole table. */
  readonly #tied = new WeakSet<Structure>();
  /** Above zero while only the rows on show have taken their new order. */
  #postponedFrames = 0;
  /** Whether cells that span rows have been split. */
  hasCopies = false;
  /** Whether the rows have an order of ours, even if it is suspended. */
  hasMoved = false;
  /** Whether they are in the original order for a moment. */
  isSuspended = false;

  constructor(table: HTMLTableElement, events: SchedulerEvents) {
    this.#table = table;
    this.#events = events;
    const view = windowOf(table);
    const options = { signal: this.#abortController.signal };
    const print = (): void =>
      events.later(() => {
        this.#hider.relabel();
        this.#hider.step(Infinity);
      });
    on(view, 'beforeprint', print, options);
    on(view.matchMedia('print'), 'change', print, options);
    on(view.document, 'visibilitychange', () => events.later(() => this.finish()), options);
    if (!hasLeftovers(table)) return;
    // The table may be a snapshot of one that we had changed.
    Reveal.recover(table);
    Hider.recover(table);
    OriginalOrder.recover(table);
    for (const section of bodiesOf(table)) {
      OriginalOrder.recover(section);
      mergeSpans(section);
      removeSharedLabels(section);
    }
  }

  get isBusy(): boolean {
    return !!this.#reveal || this.#hider.isBusy || this.#postponedFrames > 0;
  }

  /** Whether the rows may differ from how the author wrote them. */
  get isAtWork(): boolean {
    return this.hasMoved || this.#isHiding;
  }

  get #isHiding(): boolean {
    return this.#hider.count > 0;
  }

  /** Gives each parent's blocks the order listed for it. */
  arrange(structure: Structure, order: Block<Row>[][]): void {
    const { body, sections } = structure;
    if (!this.#tied.has(structure)) tieFields(this.#table);
    this.#tied.add(structure);
    // Parents that no longer hold what moves go back to their original order.
    const layout = this.#originalLayout(
      this.original.parents.filter((parent) => !sections.has(parent)),
    );
    this.#splitSpans(structure);
    [...sections].forEach(([parent, blocks], i) => {
      layout.set(parent, nodesInOrder(this.original.keep(parent), blocks, order[i]));
    });
    const isMostlyHidden = this.#shownCount <= ONE_STEP && this.#hider.count > 2 * ONE_STEP;
    const hasMarkers = (): boolean =>
      [...layout.keys()].some((parent) => hasInnerMarkers(this.original.nodes(parent)));
    if (isMostlyHidden && !this.#table.ownerDocument.hidden && !hasMarkers())
      this.#postpone(layout);
    else this.#apply(layout, body.header);
  }

  /** Restores the original order and spans: in slices if given the header, otherwise at once. */
  restore(header?: Header): void {
    if (this.hasMoved) {
      this.#move(this.#originalLayout(), this.hasCopies ? undefined : header);
      this.#mergeSpans();
    }
    this.#forgetOrder();
    if (!header) this.#endReveal();
  }

  /** Takes the rows' present order as the original one. */
  acceptOrder(): void {
    this.#forgetOrder();
    this.#stripes.forget();
    this.#endReveal();
  }

  /** Puts the rows in the original order until they are arranged again, or `resume` is called. */
  suspend(): void {
    if (!this.hasMoved || this.isSuspended) return;
    this.#move(this.#originalLayout());
    this.isSuspended = true;
  }

  resume(header?: Header): void {
    if (!this.isSuspended) return;
    this.#apply(this.#remainingLayout, header);
  }

  /** Moves the hidden rows that `arrange` left for later. */
  catchUp(): void {
    if (this.#postponedFrames > 0) this.#apply(this.#remainingLayout);
  }

  /** Does now whatever was left for later frames. */
  finish(): void {
    this.catchUp();
    this.#endReveal();
    this.#hider.step(Infinity);
  }

  /** Leaves the table as the author wrote it. */
  stop(): void {
    this.restore();
    this.showAll();
    this.#abortController.abort();
    this.#cancelFrame?.();
  }

  /** Hides some rows, and gives the records that are shown the stripes of the first so many original ones. */
  show(structure: Structure, { shown, hidden = new Map() }: RowSelection): void {
    if (hidden.size > 0) this.#splitSpans(structure);
    this.#shownCount = hidden.size > 0 ? shown.length : Infinity;
    const inSlices = !this.#table.ownerDocument.hidden;
    this.#hider.hide(hidden, inSlices ? () => shown.flatMap(({ rows }) => rows) : undefined);
    if (!this.isAtWork) this.#mergeSpans();
    this.#stripes.assign(structure.records, shown);
    this.#planFrame();
    if (this.#postponedFrames === 0) return;
    for (const [parent, nodes] of this.#layout) {
      const isOnShow = (node: Node): boolean =>
        !hidden.has(node as Element) && node.parentNode === parent;
      planMoves(parent, nodes.filter(isOnShow)).run();
    }
  }

  /** Undoes `show`. */
  showAll(): void {
    if (!this.hasMoved) this.#mergeSpans();
    this.#shownCount = Infinity;
    this.#hider.hide(new Map());
    this.#stripes.assign([], []);
  }

  /** Takes in the author's changes. */
  absorb({ records, editedCells, isMorphed }: TableChange, parentOf: ParentFinder): void {
    if (isMorphed) this.acceptOrder();
    editedCells.forEach(refreshCopies);
    this.#hider.recheck();
    this.original.absorb(records, parentOf);
    if (!this.hasMoved) this.#endReveal();
    else if (!this.isSuspended) this.#watchWalking();
    this.catchUp();
  }

  #splitSpans({ body, sections }: Structure): void {
    for (const [parent, blocks] of sections) {
      if (!blocks[0]?.section && splitSpans(parent, blocks, body)) this.hasCopies = true;
      if (showSharedLabels(parent, body)) this.hasCopies = true;
    }
  }

  #mergeSpans(): void {
    if (this.hasCopies) bodiesOf(this.#table).forEach(mergeSpans);
    if (this.hasCopies) bodiesOf(this.#table).forEach(removeSharedLabels);
    this.hasCopies = false;
  }

  /** Starts the wait for the next slice afresh, if there is one to come. */
  #planFrame(): void {
    if (!this.isBusy) return;
    this.#cancelFrame?.();
    this.#cancelFrame = afterNextFrame(windowOf(this.#table), () => {
      this.#events.later(() => this.#step());
      if (!this.isBusy) this.#events.settled();
    });
  }

  #step(): void {
    if (this.#postponedFrames === 1) this.catchUp();
    else if (this.#postponedFrames > 0) this.#postponedFrames--;
    if (this.#reveal?.step() === false) this.#endReveal();
    this.#hider.step();
    this.#planFrame();
  }

  #endReveal(): void {
    this.#reveal?.finish();
    this.#reveal = undefined;
  }

  /** Our order, without the nodes that the author has taken out since. */
  get #remainingLayout(): Layout {
    return new Map(
      [...this.#layout].map(([parent, nodes]) => [
        parent,
        nodes.filter((node) => node.parentNode === parent),
      ]),
    );
  }

  /** Moving thousands of hidden rows can wait until the page of rows that `show` picks has been drawn. */
  #postpone(layout: Layout): void {
    this.#layout = layout;
    this.hasMoved = true;
    this.isSuspended = false;
    this.#postponedFrames = POSTPONED_FRAMES;
  }

  #originalLayout(parents = this.original.parents): Layout {
    return new Map(parents.map((parent) => [parent, this.original.nodes(parent)]));
  }

  #forgetOrder(): void {
    this.#postponedFrames = 0;
    this.#unwatch?.();
    this.original.clear();
    this.#layout = new Map();
    this.hasMoved = this.isSuspended = false;
  }

  #apply(layout: Layout, header?: Header): void {
    for (const [parent, nodes] of layout) this.original.depart(parent, nodes);
    this.#move(layout, header);
    this.#layout = layout;
    this.hasMoved = true;
    this.isSuspended = false;
    this.#watchWalking();
  }

  #watchWalking(): void {
    this.#unwatch?.();
    const marked = [...this.#originalLayout().values()].filter(hasInnerMarkers);
    this.#unwatch = beforeWalking(marked.flat(), this.#events.walked);
  }

  #move(layout: Layout, header?: Header): void {
    this.#postponedFrames = 0;
    this.#unwatch?.();
    const plans = [...layout].map(([parent, nodes]) => planMoves(parent, nodes));
    const moveCount = plans.reduce((sum, { count }) => sum + count, 0);
    if (!header) this.#endReveal();
    else if (this.#reveal || Math.min(moveCount, this.#shownCount) > ONE_STEP)
      this.#revealInSlices(layout, header);
    for (const plan of plans) plan.run();
  }

  #revealInSlices(layout: Layout, header: Header): void {
    const table = this.#table;
    const present = bodyRowsIn(
      [...layout.keys()].map((parent) =>
        parent === table ? [...parent.children] : rowsOf(parent),
      ),
      header,
    );
    if (this.#reveal) this.#reveal.measure(present);
    // A gap can't stand in for rows that a cell spans.
    else if (!hasRowSpans(table, present) && Reveal.suits(table, present)) {
      this.#reveal = new Reveal(table, header.rows, present);
    }
    this.#reveal?.start(bodyRowsIn([...layout.values()], header));
    this.#planFrame();
  }
}

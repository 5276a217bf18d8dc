import { bodiesOf, cellsOf, isRow, rowsOf, type Row, type Section } from '../cells/parts.js';
import { planMoves } from '../frameworks/arrange.js';
import { tieFields } from '../frameworks/forms.js';
import { nodesInOrder, type Layout } from '../frameworks/layout.js';
import { beforeWalking, hasInnerMarkers } from '../frameworks/markers.js';
import { OriginalOrder } from '../frameworks/original-order.js';
import { watchHistory } from '../frameworks/page-history.js';
import { beforeSvelteEdits, isSvelteList } from '../frameworks/svelte.js';
import type { Header } from '../header/header.js';
import type { TableChange } from '../structure/changes.js';
import type { Block } from '../structure/order.js';
import type { ParentFinder, Structure } from '../structure/reader.js';
import { MOVED } from '../watch/table-watch.js';
import { ONE_STEP } from './hider.js';
import { Reveal } from './reveal.js';
import { removeCopies, type RowScheduler } from './scheduler.js';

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

export interface MoverEvents {
  /** A script or the browser is about to go by the order that the author wrote. */
  suspend(): void;
  resume(): void;
  /** A script is about to walk along rows that are not in the order that it expects. */
  walked(): void;
}

/** How many frames the hidden rows of a paged table wait for their new order. The second lets the first reach the screen. */
const POSTPONED_FRAMES = 2;

/** Puts a table's rows in another order, and back. No other code moves them. Only a sorter needs it, so the sorter brings it. */
export class RowMover {
  readonly original = new OriginalOrder();
  /** Whether the table was a snapshot of a sorted one, and has been put back. */
  readonly hasRecovered: boolean;
  /** Whether the rows have an order of ours, even if it is suspended. */
  hasMoved = false;
  /** Whether they are in the original order for a moment. */
  isSuspended = false;
  readonly #table: HTMLTableElement;
  readonly #scheduler: RowScheduler;
  readonly #events: MoverEvents;
  #layout: Layout = new Map();
  #reveal?: Reveal;
  #unwatch?: () => void;
  /** The structures whose fields have been tied to their forms. That takes a search of the whole table. */
  readonly #tied = new WeakSet<Structure>();
  /** Above zero while only the rows on show have taken their new order. */
  #postponedFrames = 0;

  constructor(
    table: HTMLTableElement,
    scheduler: RowScheduler,
    signal: AbortSignal,
    events: MoverEvents,
  ) {
    this.#table = table;
    this.#scheduler = scheduler;
    this.#events = events;
    watchHistory(table, signal, events);
    this.hasRecovered = table.matches(MOVED) || !!table.querySelector(MOVED);
    if (!this.hasRecovered) return;
    Reveal.recover(table);
    OriginalOrder.recover(table);
    for (const section of bodiesOf(table)) {
      OriginalOrder.recover(section);
      removeCopies(section);
    }
  }

  get isBusy(): boolean {
    return !!this.#reveal || this.#postponedFrames > 0;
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
    this.#scheduler.splitSpans(structure);
    [...sections].forEach(([parent, blocks], i) => {
      layout.set(parent, nodesInOrder(this.original.keep(parent), blocks, order[i]));
    });
    const isMostlyHidden =
      this.#scheduler.shownCount <= ONE_STEP && this.#scheduler.hiddenCount > 2 * ONE_STEP;
    const hasMarkers = (): boolean =>
      [...layout.keys()]
        .map((parent) => this.original.nodes(parent))
        .some((nodes) => hasInnerMarkers(nodes) || isSvelteList(nodes));
    if (isMostlyHidden && !this.#table.ownerDocument.hidden && !hasMarkers())
      this.#postpone(layout);
    else this.#apply(layout, body.header);
  }

  /** Restores the original order and spans: in slices if given the header, otherwise at once. */
  restore(header?: Header): void {
    if (this.hasMoved) {
      this.#move(this.#originalLayout(), this.#scheduler.hasCopies ? undefined : header);
      this.#scheduler.mergeSpans();
    }
    this.#forgetOrder();
    if (!header) this.#endReveal();
  }

  /** Takes the rows' present order as the original one. */
  acceptOrder(): void {
    this.#forgetOrder();
    this.#scheduler.stripes.forget();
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
  }

  /** While the hidden rows wait for their new order, this gives it to the others. */
  moveShown(hidden: Map<Element, unknown>): void {
    if (this.#postponedFrames === 0) return;
    for (const [parent, nodes] of this.#layout) {
      const isOnShow = (node: Node): boolean =>
        !hidden.has(node as Element) && node.parentNode === parent;
      planMoves(parent, nodes.filter(isOnShow)).run();
    }
  }

  /** Takes in the author's changes. */
  absorb({ records, isMorphed }: TableChange, parentOf: ParentFinder): void {
    this.#unwatch?.();
    if (isMorphed) this.acceptOrder();
    this.original.absorb(records, parentOf);
    if (!this.hasMoved) this.#endReveal();
    else if (!this.isSuspended) this.#watchWalking();
    this.catchUp();
  }

  /** Does the next frame's work. */
  step(): void {
    if (this.#postponedFrames === 1) this.catchUp();
    else if (this.#postponedFrames > 0) this.#postponedFrames--;
    if (this.#reveal?.step() === false) this.#endReveal();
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
    const lists = [...this.#originalLayout().values()];
    const stops = [
      beforeSvelteEdits(lists.filter(isSvelteList).flat(), this.#events.walked),
      beforeWalking(lists.filter(hasInnerMarkers).flat(), this.#events.walked),
    ];
    this.#unwatch = () => stops.forEach((stop) => stop());
  }

  #move(layout: Layout, header?: Header): void {
    this.#postponedFrames = 0;
    this.#unwatch?.();
    const plans = [...layout].map(([parent, nodes]) => planMoves(parent, nodes));
    const moveCount = plans.reduce((sum, { count }) => sum + count, 0);
    if (!header) this.#endReveal();
    else if (this.#reveal || Math.min(moveCount, this.#scheduler.shownCount) > ONE_STEP)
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
    this.#scheduler.planFrame();
  }
}

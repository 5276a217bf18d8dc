import { windowOf } from '../../toolkit/nodes/tree.js';
import type { TableChange } from '../changes.js';
import type { Header } from '../header.js';
import { bodiesOf, cellsOf, isRow, rowsOf, type Row, type Section } from '../parts.js';
import type { Structure } from '../reader.js';
import { planMoves } from './arrange.js';
import { tieFields } from './forms.js';
import { Hider, LEFT_OUT } from './hider.js';
import { nodesInOrder, type Layout } from './layout.js';
import { beforeWalking, hasInnerMarkers } from './markers.js';
import { afterNextFrame } from './next-frame.js';
import type { Block } from './order.js';
import { ONE_STEP, Reveal } from './reveal.js';
import type { RowSelection } from './selection.js';
import { ServedOrder, type ParentFinder } from './served-order.js';
import { hasCopies, mergeSpans, refreshCopies, splitSpans } from './spans.js';
import { Stripes } from './stripes.js';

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

export interface WriterEvents {
  /** Rows that were being shown in slices are all there. */
  settled(): void;
  /** A script is about to walk along rows that are not in the order that it expects. */
  walked(): void;
  /** It is time for `catchUp`. */
  due(): void;
}

/** The only code that moves or hides a table's rows, and the way back from both. */
export class RowWriter {
  readonly #table: HTMLTableElement;
  readonly #events: WriterEvents;
  readonly #stripes = new Stripes();
  readonly served = new ServedOrder();
  #layout: Layout = new Map();
  readonly #hider: Hider;
  #shownCount = Infinity;
  #reveal?: Reveal;
  #unwatch?: () => void;
  /** Set while only the rows on show have taken their new order. */
  #cancelPostponed?: () => void;
  /** Whether the rows have an order of ours, even if it is suspended. */
  hasMoved = false;
  /** Whether they are in served order for a moment. */
  isSuspended = false;

  constructor(table: HTMLTableElement, events: WriterEvents) {
    this.#table = table;
    this.#events = events;
    this.#hider = new Hider(table, events.settled);
    // The table may be a snapshot of one that we had changed.
    Reveal.recover(table);
    ServedOrder.recover(table);
    for (const section of bodiesOf(table)) {
      for (const row of [section, ...section.querySelectorAll(`:scope>[${LEFT_OUT}]`)])
        row.removeAttribute(LEFT_OUT);
      ServedOrder.recover(section);
      mergeSpans(section);
    }
  }

  get isBusy(): boolean {
    return !!this.#reveal || this.#hider.isBusy || !!this.#cancelPostponed;
  }

  get isHiding(): boolean {
    return this.#hider.count > 0;
  }

  /** Gives each parent's blocks the order listed for it. */
  arrange({ body, sections }: Structure, order: Block<Row>[][]): void {
    tieFields(this.#table);
    // Parents that no longer hold what moves go back to their served order.
    const layout = this.#servedLayout(
      this.served.parents.filter((parent) => !sections.has(parent)),
    );
    [...sections].forEach(([parent, blocks], i) => {
      if (!blocks[0]?.section) splitSpans(parent, blocks, body);
      layout.set(parent, nodesInOrder(this.served.keep(parent), blocks, order[i]));
    });
    const isMostlyHidden = this.#shownCount <= ONE_STEP && this.#hider.count > 2 * ONE_STEP;
    const hasMarkers = (): boolean =>
      [...layout.keys()].some((parent) => hasInnerMarkers(this.served.nodes(parent)));
    if (isMostlyHidden && !this.#table.ownerDocument.hidden && !hasMarkers())
      this.#postpone(layout);
    else this.#apply(layout, body.header);
  }

  /** Restores the served order and spans: in slices if given the header, otherwise at once. */
  restore(header?: Header): void {
    if (this.hasMoved) {
      this.#move(this.#servedLayout(), hasCopies(this.#table) ? undefined : header);
      bodiesOf(this.#table).forEach(mergeSpans);
    }
    this.#forgetOrder();
    if (!header) this.#reveal?.finish();
  }

  /** Takes the rows' present order as the served one. */
  acceptOrder(): void {
    this.#forgetOrder();
    this.#stripes.forget();
    this.#reveal?.finish();
  }

  /** Puts the rows in served order until they are arranged again, or `resume` is called. */
  suspend(): void {
    if (!this.hasMoved || this.isSuspended) return;
    this.#move(this.#servedLayout());
    this.isSuspended = true;
  }

  resume(header?: Header): void {
    if (!this.isSuspended) return;
    this.#apply(this.#remainingLayout, header);
  }

  /** Moves the hidden rows that `arrange` left for later. */
  catchUp(): void {
    if (this.#cancelPostponed) this.#apply(this.#remainingLayout);
  }

  /** Hides some rows, and gives the records that are shown the stripes of the first so many served ones. */
  show({ body, sections, records }: Structure, { shown, hidden = new Map() }: RowSelection): void {
    const wasHiding = this.isHiding;
    if (hidden.size > 0) {
      for (const [parent, blocks] of sections)
        if (!blocks[0]?.section) splitSpans(parent, blocks, body);
    }
    this.#shownCount = hidden.size > 0 ? shown.length : Infinity;
    this.#hider.hide(hidden, () => shown.flatMap(({ rows }) => rows));
    if (wasHiding && !this.isHiding && !this.hasMoved) bodiesOf(this.#table).forEach(mergeSpans);
    this.#stripes.deal(records, shown);
    if (!this.#cancelPostponed) return;
    for (const [parent, nodes] of this.#remainingLayout) {
      planMoves(
        parent,
        nodes.filter((node) => !hidden.has(node as Element)),
      ).run();
    }
  }

  /** Undoes `show`. */
  showAll(): void {
    if (this.isHiding && !this.hasMoved) bodiesOf(this.#table).forEach(mergeSpans);
    this.#shownCount = Infinity;
    this.#hider.hide(new Map());
    this.#stripes.deal([], []);
  }

  /** Takes in the author's changes. */
  absorb({ records, editedCells }: TableChange, parentOf: ParentFinder): void {
    editedCells.forEach(refreshCopies);
    this.#hider.recheck();
    this.served.absorb(records, parentOf);
    if (!this.hasMoved) this.#reveal?.finish();
    else if (!this.isSuspended) this.#watchWalking();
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
    this.#stopPostponing();
    this.#layout = layout;
    this.hasMoved = true;
    this.isSuspended = false;
    const view = windowOf(this.#table);
    // One more frame lets that one reach the screen, on a machine with few cores too.
    this.#cancelPostponed = afterNextFrame(
      view,
      () => (this.#cancelPostponed = afterNextFrame(view, this.#events.due)),
    );
  }

  #stopPostponing(): void {
    if (!this.#cancelPostponed) return;
    this.#cancelPostponed();
    this.#cancelPostponed = undefined;
    this.#events.settled();
  }

  #servedLayout(parents = this.served.parents): Layout {
    return new Map(parents.map((parent) => [parent, this.served.nodes(parent)]));
  }

  #forgetOrder(): void {
    this.#stopPostponing();
    this.#unwatch?.();
    this.served.clear();
    this.#layout = new Map();
    this.hasMoved = this.isSuspended = false;
  }

  #apply(layout: Layout, header?: Header): void {
    for (const [parent, nodes] of layout) this.served.depart(parent, nodes);
    this.#move(layout, header);
    this.#layout = layout;
    this.hasMoved = true;
    this.isSuspended = false;
    this.#watchWalking();
  }

  #watchWalking(): void {
    this.#unwatch?.();
    const marked = [...this.#servedLayout().values()].filter(hasInnerMarkers);
    this.#unwatch = beforeWalking(marked.flat(), this.#events.walked);
  }

  #move(layout: Layout, header?: Header): void {
    this.#stopPostponing();
    this.#unwatch?.();
    const plans = [...layout].map(([parent, nodes]) => planMoves(parent, nodes));
    const moveCount = plans.reduce((sum, { count }) => sum + count, 0);
    if (!header) this.#reveal?.finish();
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
      this.#reveal = new Reveal(table, header.rows, present, () => {
        this.#reveal = undefined;
        this.#events.settled();
      });
    }
    this.#reveal?.start(bodyRowsIn([...layout.values()], header));
  }
}

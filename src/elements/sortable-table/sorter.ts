import { BORROWED } from '../../base/added.js';
import { warn } from '../../base/element/warn.js';
import { mark } from '../../base/marks.js';
import type { TableChange } from '../../table/changes.js';
import { leadingRows, signatureOf, type Header, type HeaderColumn } from '../../table/header.js';
import type { SortKey } from '../../table/rows/order.js';
import { RowModel, type RowClient } from '../../table/rows/row-model.js';
import { isTypingIn } from '../../table/typing.js';
import { type Verdict } from '../../table/verdict/verdict.js';
import { listen } from '../../toolkit/events/listen.js';
import { setAttribute, windowOf } from '../../toolkit/nodes/tree.js';
import type { Direction } from '../../values/direction.js';
import type { Announcer } from '../../base/announcer.js';
import { describeOrder } from './describe-order.js';
import { Eligibility } from './eligibility.js';
import { TableSortedEvent, TableSortEvent, type SortColumn } from './events.js';
import { Controls } from './header/controls.js';
import { watchHeader } from './header/input.js';
import { extrasPart } from './extras-part.js';
import type { Host } from './host.js';
import { hasKnownSorter, restatedCells, RivalWatch } from './rivals.js';
import { firstDirectionOf, initialOrder, statedOrder } from './state/first-order.js';
import { followOrder, nextOrder } from './state/sort-order.js';
import { isRewrite, isSameOrder, needsSorting, type SortState } from './state/sort-state.js';
import { formatOrder, parseOrder } from './state/stored-order.js';
import { retryOnInput } from '../../base/retry.js';

const RECORD = 'data-ue-sorter';
/** The order that we applied, for whoever next enhances a snapshot of the table. */
const APPLIED = 'data-ue-sorted';

/** What a sorter needs from the element that it works for. */
export interface SorterContext {
  host: Host;
  announcer: Announcer;
  /** Whether the author wrapped this table or picked it out. */
  isSingledOut(): boolean;
  /** Asked before each answer to a change, in case another script is fighting us. */
  mayAnswer(): boolean;
}

/** Holds one table's sort state, and keeps its header and rows true to it. */
export class Sorter {
  static readonly #all = new WeakMap<Element, Sorter>();

  readonly table: HTMLTableElement;

  readonly #host: Host;
  readonly #context: SorterContext;
  readonly #controls: Controls;
  readonly #eligibility: Eligibility;
  readonly #heard = new WeakSet<Event>();
  readonly #rivals = new RivalWatch();
  readonly #client: RowClient;
  readonly #model: RowModel;
  readonly #abortController = new AbortController();
  #lastDirections = new Map<number, Direction>();
  #state: SortState = { name: 'served', order: [] };
  /** What the author's `aria-sort` said when we last looked. */
  #stated: SortKey[] = [];
  /** The header that the columns of `#state` count by. Absent while we leave the table alone. */
  #header?: Header;
  #hasStarted = false;
  #hasControls = false;
  /** What is owed once the rows have settled: the event, and the callers' promises. */
  #owedEvent?: TableSortedEvent;
  #waiting: (() => void)[] = [];
  #unstick?: () => void;

  static of(table: Element): Sorter | undefined {
    return Sorter.#all.get(table);
  }

  constructor(table: HTMLTableElement, context: SorterContext) {
    this.table = table;
    Sorter.#all.set(table, this);
    this.#context = context;
    this.#host = context.host;
    this.#eligibility = new Eligibility(table, context.isSingledOut);
    this.#controls = new Controls(context.host, () => {
      this.flush();
      this.#render();
    });
    this.#client = {
      host: context.host,
      isAtWork: () => !!this.#header || this.#eligibility.isAskedFor,
      changed: (change) => this.#respondTo(change),
      settled: () => this.#settle(),
      mayAnswer: context.mayAnswer,
    };
    this.#model = RowModel.join(table, this.#client);
    watchHeader(table, this.#abortController.signal, {
      columnFor: (event) => this.#controls.columnFor(event),
      press: (event) => this.#pressed(event),
      choose: (column, adds) => this.#choose(column, adds),
      approach: (column) => this.#approach(column),
    });
  }

  get header(): Header | undefined {
    return this.#header;
  }

  /** Whether the table has buttons, and why. */
  get verdict(): Verdict {
    return this.#eligibility.verdict;
  }

  get order(): SortKey[] {
    return this.#state.order;
  }

  /** Finds the header afresh and brings the controls up to date. */
  refresh(): void {
    this.flush();
    this.#model.refresh();
    this.#takeHeader();
    this.#readStatedOrder();
    this.#showHeader();
  }

  flush(): void {
    this.#model.flush();
  }

  /** Sorts, or resets for an empty order. Resolves to false if that was cancelled or impossible. */
  async sort(wanted: SortKey[], isQuiet = false): Promise<boolean> {
    if (!this.#model.engine && !(await this.#loadEngine())) return false;
    const { table } = this;
    const event = new TableSortEvent(table, this.#describe(this.#sortable(wanted)));
    this.#dispatch(event);
    if (event.defaultPrevented) return false;
    // A handler may have changed the table.
    this.flush();
    if (!this.header) return false;
    const order = this.#sortable(wanted);
    if (!isQuiet) this.#model.announceReordering();
    const kinds = order.length > 0 ? this.#becomeSorted(order) : this.#becomeServed();
    if (!kinds) return false;

    this.#noteChoice(order, isQuiet);
    const columns = this.#describe(order).map((column, i) => ({ ...column, kind: kinds[i] }));
    this.#owedEvent = new TableSortedEvent(table, columns);
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#settle();
    });
    return true;
  }

  /** Shows an order that someone else has put the rows in. */
  show(order: SortKey[]): void {
    this.#model.announceReordering();
    this.#model.acceptOrder();
    this.#becomeExternal(order);
    this.#noteChoice(order, false);
  }

  /** Takes up a click from before the buttons were there. */
  replay(click: MouseEvent): void {
    const column = this.#controls.columnFor(click);
    const isMissed = !click.defaultPrevented && !this.#heard.has(click);
    if (column !== undefined && isMissed) this.#choose(column, click.shiftKey);
  }

  /** Undoes everything. */
  stop(): void {
    this.flush();
    this.#abortController.abort();
    Sorter.#all.delete(this.table);
    this.#model.restoreOrder(true);
    this.#header = undefined;
    this.#model.write(() => {
      this.#controls.render();
      this.#unstick?.();
      mark(this.table, RECORD);
    });
    this.#model.leave(this.#client);
    this.#owedEvent = undefined;
    this.#settle();
  }

  // Changes of state.

  /** Gives each column's kind. Past a limit it gives nothing, and the state stays as it was. */
  #becomeSorted(order: SortKey[]): string[] | undefined {
    const kinds = this.#model.sort(order);
    if (kinds) this.#enter({ name: 'sorted', order });
    return kinds;
  }

  #becomeServed(): string[] {
    this.#model.restoreOrder();
    this.#enter({ name: 'served', order: this.#stated });
    return [];
  }

  #becomeExternal(order: SortKey[]): void {
    this.#enter({ name: 'external', order });
  }

  /** The author has changed `aria-sort`, so the rows are in the author's order. */
  #becomeRestated(order: SortKey[]): void {
    this.#model.acceptOrder();
    this.#enter({ name: this.#state.name === 'external' ? 'external' : 'served', order });
  }

  /** Leaves the table to another sorter for good, with whatever `aria-sort` that one has written. */
  #standBack(change?: TableChange): void {
    const written = (change ? restatedCells(change) : []).map(
      (cell) => [cell, cell.getAttribute('aria-sort')] as const,
    );
    const focusedCell = this.table.querySelector<HTMLElement>('[data-ue-header]:focus');
    this.#eligibility.hasRival = true;
    this.#model.acceptOrder();
    this.#state = { name: 'external', order: [] };
    this.#takeHeader();
    this.#showHeader();
    this.#model.write(() =>
      written.forEach(([cell, value]) => setAttribute(cell, 'aria-sort', value)),
    );
    focusedCell?.focus();
  }

  #enter(state: SortState): void {
    this.#state = state;
    this.#render();
  }

  // What the author does.

  #respondTo(change: TableChange): void {
    if (this.#eligibility.hasRival || !this.#context.mayAnswer()) return;
    const isExternal = this.#state.name === 'external';
    if (this.header && !isExternal && this.#rivals.isAnswer(change, this.header))
      return this.#standBack(change);
    // A framework goes by the order that it served, so its own sort shows only in that order.
    if (isExternal && this.#model.hasMoved && isRewrite(change)) this.#model.restoreOrder(true);
    this.#takeHeader();
    const isRestated = this.#readStatedOrder();
    this.#showHeader();
    if (isRestated || !this.header) return;
    if (!needsSorting(this.#state, change, isTypingIn(this.table))) return;
    if (this.order.length > 0) this.#becomeSorted(this.order);
    else this.#becomeServed();
  }

  /** Takes up a new `aria-sort` of the author's, and says whether there was one. */
  #readStatedOrder(): boolean {
    if (!this.header) return false;
    const stated = statedOrder(this.header).slice(0, 1);
    // Taking aria-sort away says nothing about rows that we have sorted since.
    const isRestated =
      !isSameOrder(stated, this.#stated) && (stated.length > 0 || this.#state.name !== 'sorted');
    this.#stated = stated;
    if (isRestated) this.#becomeRestated(stated);
    return isRestated;
  }

  /** Takes up the model's header if the table is ours to sort, and finds the sort columns in it again. */
  #takeHeader(): void {
    const before = this.#header;
    this.#eligibility.review(this.#model);
    const after = (this.#header = this.verdict.isData ? this.#model.header : undefined);
    if (this.verdict.reason === 'switched-off' && this.#state.name === 'sorted')
      this.#becomeServed();
    this.#model.markTable();
    if (!after) return;
    const follow = (order: SortKey[]): SortKey[] =>
      before ? followOrder(order, before, after) : order;
    const last = follow(
      [...this.#lastDirections].map(([column, direction]) => ({ column, direction })),
    );
    this.#lastDirections = new Map(last.map(({ column, direction }) => [column, direction]));
    this.#stated = follow(this.#stated);
    this.#state.order = this.#sortable(follow(this.order));
  }

  #showHeader(): void {
    const { table, header } = this;
    const snapshot = table.getAttribute(APPLIED);
    const dataRows = leadingRows(table).filter((row) => !header?.rows.includes(row));
    if (header) this.#hasControls ||= dataRows.length > 1;
    else if (
      this.verdict.reason === 'no-header' &&
      dataRows.length > 2 &&
      this.#eligibility.isAskedFor
    ) {
      warn(
        this.#host,
        'This table has no header row, so it is left as it is. Put its headers in a thead.',
        table,
      );
    }

    this.#model.write(() => {
      this.#unstick?.();
      this.#unstick =
        header && this.#host.stickyHeader
          ? extrasPart.module?.stickHeader(table, header)
          : undefined;
    });
    this.#render();
    if (!header) return;
    const awaitsExtras =
      !extrasPart.module && (this.#host.stickyHeader || this.#host.remember != null);
    if (awaitsExtras)
      void extrasPart
        .load()
        .then((hasArrived) => hasArrived && Sorter.of(table) === this && this.refresh());
    else if (!this.#hasStarted) this.#start(header, snapshot);
  }

  #start(header: Header, snapshot: string | null): void {
    this.#hasStarted = true;
    const order = this.#sortable(
      parseOrder(snapshot, signatureOf(header)) ??
        extrasPart.module?.recall(this.#host, this.table, header) ??
        initialOrder(this.#host, this.table, header),
    );
    if (order.length > 0) void this.sort(order, true);
  }

  // What the visitor does.

  #pressed(event: Event): void {
    this.#heard.add(event);
    this.flush();
    if (!this.header) return;
    if (hasKnownSorter(this.table, this.header)) return this.#standBack();
    this.#rivals.pressed(event, this.header);
    // A click from script has no pause between its listeners, in which the observer could report.
    const { signal } = this.#abortController;
    if (!event.isTrusted)
      listen(windowOf(this.table), event.type, () => this.flush(), { once: true, signal });
  }

  #approach(column: number): void {
    this.flush();
    if (!this.#model.engine) void this.#loadEngine();
    else if (this.#column(column) && this.#state.name !== 'external') this.#model.prepare(column);
  }

  #choose(column: number, adds: boolean): void {
    this.flush();
    if (!this.#column(column)) return;
    if (!this.#model.engine) {
      void this.#loadEngine().then((hasArrived) => hasArrived && this.#choose(column, adds));
      return;
    }
    const order = nextOrder(this.order, {
      column,
      adds,
      first: firstDirectionOf(this.#host, this.#column(column)!.cell),
      remembered: this.#lastDirections.get(column),
      // Resetting to the order that is already there would do nothing.
      resettable: this.#host.resettable && this.#state.name !== 'served',
    });
    void this.sort(this.#sortable(order));
  }

  /** While the engine can't be had, the buttons are taken off, and any input tries again. */
  async #loadEngine(): Promise<boolean> {
    const hasArrived = await this.#model.load();
    const { signal } = this.#abortController;
    if (signal.aborted) return false;
    this.flush();
    this.#controls.areWithdrawn = !hasArrived;
    this.#render();
    if (!hasArrived) retryOnInput(this.table, this.#retry, signal);
    return hasArrived && !!this.header;
  }

  readonly #retry = (): unknown => this.#loadEngine();

  /** Remembers and announces an order that was chosen, which is empty after a reset. */
  #noteChoice(order: SortKey[], isQuiet: boolean): void {
    if (order.length === 0) this.#lastDirections.clear();
    for (const { column, direction } of order) this.#lastDirections.set(column, direction);
    if (isQuiet) return;
    const named = order.map(({ column, direction }) => [this.#column(column)!, direction] as const);
    // Outside a modal dialog the region would be inert.
    const dialog = this.table.closest(`dialog,[aria-modal=true],${BORROWED}`);
    const parent = dialog && !dialog.contains(this.#host) ? dialog : this.#host;
    this.#context.announcer.say(parent, describeOrder(this.#host, this.table, named));
    extrasPart.module?.remember(this.#host, this.table, this.header, order);
  }

  #column(column: number): HeaderColumn | undefined {
    return this.header?.columns.find(({ index }) => index === column);
  }

  #sortable(order: SortKey[]): SortKey[] {
    return order.filter(({ column }) => this.#column(column));
  }

  #describe(order: SortKey[]): SortColumn[] {
    return order.map((key) => ({ ...key, header: this.#column(key.column)!.cell }));
  }

  #render(): void {
    const { header, order } = this;
    const isApplied = header && this.#state.name === 'sorted';
    this.#model.write(() => {
      this.#controls.render(this.#hasControls ? header : undefined, order);
      mark(
        this.table,
        RECORD,
        isApplied ? { [APPLIED]: formatOrder(order, signatureOf(header)) } : undefined,
      );
    });
  }

  #settle(): void {
    if (this.#model.isBusy) return;
    const event = this.#owedEvent;
    this.#owedEvent = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (event) this.#dispatch(event);
  }

  /** Whoever cancels a sort does the sorting from then on. */
  #dispatch(event: Event): void {
    const dispatch = (): void => {
      if (!this.table.dispatchEvent(event)) this.#state = { name: 'external', order: this.order };
    };
    this.#rivals.excuse(dispatch, () => this.flush(), this.header);
    if (!event.defaultPrevented) return;
    this.flush();
    this.#render();
  }
}

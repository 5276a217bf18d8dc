import { mark } from '../../../base/element/marks.js';
import { Inputs } from '../../../base/input/inputs.js';
import { isBig } from '../../../table/cells/parts.js';
import { isTypingIn } from '../../../table/cells/typing.js';
import { signatureOf, type Header, type HeaderColumn } from '../../../table/header/header.js';
import { statedOrder } from '../../../table/header/stated-order.js';
import { RowMover } from '../../../table/rows/mover.js';
import { RowModel, type RowClient } from '../../../table/rows/row-model.js';
import { TableMemory } from '../../../table/rows/table-memory.js';
import type { TableChange } from '../../../table/structure/changes.js';
import { Columns } from '../../../table/structure/columns.js';
import type { SortKey } from '../../../table/structure/order.js';
import { keepingRuns } from '../../../table/structure/runs.js';
import { orderBlocks } from '../../../table/structure/sort-blocks.js';
import { on } from '../../../toolkit/events/on.js';
import { setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import { signOf } from '../../../values/direction.js';
import { TableSortedEvent, TableSortEvent, type SortColumn } from '../events.js';
import type { Host } from '../host.js';
import { hasKnownSorter } from '../known-sorters.js';
import { awaitsServer, type Offer } from '../offer.js';
import { describeOrder } from './describe-order.js';
import { firstDirectionOf, initialOrder } from './first-order.js';
import { watchHeader } from './header-input.js';
import { readColumnsAhead } from './read-ahead.js';
import { keptOf, orderFrom, orderStoreOf } from './remembered-order.js';
import { isRewrite, restatedCells, RivalWatch } from './rivals.js';
import { followOrder, nextOrder } from './sort-order.js';
import { next, type SortEvent, type SortState, type Step } from './sort-state.js';
import { stickHeader } from './sticky-header.js';
import { formatOrder, parseOrder } from './stored-order.js';

const SORTER_MARK = 'data-ue-sorter';
/** The order that we applied, for whoever next enhances a snapshot of the table. */
const APPLIED = 'data-ue-sorted';

/** What a sorter needs from the element that it works for. */
export interface SorterContext {
  host: Host;
  inputs: Inputs;
  announce(table: Element, text: string): void;
  /** Asked before each answer to a change, in case another script is fighting us. */
  mayAnswer(table: HTMLTableElement): boolean;
}

/** Turns what visitors and the author do to one table into events for `next`, and draws each state. */
export class Sorter {
  readonly #offer: Offer;
  readonly #table: HTMLTableElement;
  readonly #context: SorterContext;
  readonly #rivals = new RivalWatch();
  readonly #client: RowClient;
  readonly #model: RowModel;
  readonly #columns: Columns;
  readonly #memory: TableMemory;
  readonly #abortController = new AbortController();
  /** What the author did to the table before its sorter started. */
  readonly #edits: MutationRecord[];
  #state: SortState;
  /** The order of the snapshot that the table may be. It is undefined once the first order has been taken. */
  #snapshot?: string | null;
  /** What is owed once the rows have settled: the event, and the callers' promises. */
  #owedEvent?: TableSortedEvent;
  #waiting: (() => void)[] = [];
  #unstick?: () => void;
  #hasReadAhead = false;

  /** Call `refresh` next. */
  constructor(offer: Offer, context: SorterContext) {
    const { table, order, controls } = (this.#offer = offer);
    this.#table = table;
    this.#context = context;
    this.#state = { sortedBy: 'author', order, stated: order, last: [] };
    this.#snapshot = table.getAttribute(APPLIED);
    this.#client = {
      host: context.host,
      isAtWork: () => !!offer.header || offer.isAskedFor,
      changed: (change) => this.#respondTo(change),
      settled: () => this.#settle(),
      served: (asked) => this.#followServer(asked),
      mayAnswer: () => context.mayAnswer(table),
    };
    this.#edits = offer.handOver(this);
    this.#model = RowModel.join(table, this.#client);
    if (this.#isServed)
      this.#state = {
        ...this.#state,
        sortedBy: 'other',
        order: this.#model.server?.order ?? order,
      };
    this.#columns = Columns.of(this.#model.reader, context.host);
    const { signal } = this.#abortController;
    this.#memory = new TableMemory(table, 'sort');
    if (orderStoreOf(context.host, table) === 'url')
      this.#memory.watch(signal, () => this.#followAddress());
    watchHeader(table, context.inputs, signal, {
      columnFor: (event) => controls.columnFor(event),
      press: (event) => this.#pressed(event),
      choose: (column, adds) => this.#choose(column, adds),
      approach: (column) => this.#approach(column),
    });
  }

  flush(): void {
    this.#model.flush();
  }

  refresh(): void {
    this.#model.useMover(RowMover);
    this.flush();
    this.#model.takeChanges(this.#edits.splice(0));
    this.#model.refresh();
    this.#takeHeader();
    this.#model.numberRows();
    if (isBig(this.#table)) this.readAhead();
  }

  /** Reads the first columns while the page is quiet. */
  readAhead(): void {
    if (this.#hasReadAhead || !this.#offer.header) return;
    this.#hasReadAhead = true;
    readColumnsAhead(this.#model, this.#columns, this.#abortController.signal);
  }

  /** Sorts, or resets for an empty order. Resolves to false if that was cancelled or impossible. */
  async sort(wanted: SortKey[], isQuiet = false): Promise<boolean> {
    if (!this.#dispatch(new TableSortEvent(this.#table, this.#describe(wanted)))) return false;
    // A handler may have changed the table.
    this.flush();
    if (!this.#offer.header || this.#abortController.signal.aborted) return false;
    const order = wanted.filter(({ column }) => this.#column(column));
    const publish = isQuiet ? undefined : this.#prepareToPublish(order);
    this.#model.chosenOrder = order;
    const kinds = this.#isServed
      ? await this.#askServer(order)
      : this.#send({ type: 'chosen', order });
    if (!kinds) return false;
    publish?.();
    const columns = this.#describe(order).map((column, i) => ({ ...column, kind: kinds[i] }));
    this.#owedEvent = new TableSortedEvent(this.#table, columns);
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#settle();
    });
    return true;
  }

  /** Shows an order that someone else has put the rows in. */
  show(order: SortKey[]): void {
    const publish = this.#prepareToPublish(order);
    this.#send({ type: 'shown', order });
    publish();
  }

  stop(): void {
    this.flush();
    this.#abortController.abort();
    this.#model.restoreOrder(true);
    this.#unstick?.();
    mark(this.#table, SORTER_MARK);
    this.#model.leave(this.#client);
    this.#owedEvent = undefined;
    this.#settle();
  }

  get #isServed(): boolean {
    return !!this.#model.server || awaitsServer(this.#table);
  }

  /** The arrows turn at once, so that a second click reverses the order. Gives each column's kind once the rows have come. */
  async #askServer(order: SortKey[]): Promise<string[] | undefined> {
    this.#drawOrder(order);
    const isShown = await this.#model.server?.sort(order);
    const { header } = this.#model;
    if (!isShown || !header || this.#abortController.signal.aborted) return;
    return this.#model.write(() =>
      order.map(({ column }) => this.#columns.read(header, column).kind),
    );
  }

  /** `asked` is given when an answer has come. */
  #followServer(asked?: SortKey[]): void {
    // A click may have come before the server did.
    if (this.#state.sortedBy === 'us') this.#model.restoreOrder(true);
    this.#drawOrder(this.#model.server!.order);
    if (asked) this.#remember(asked);
  }

  /** A server's rows have never been moved, so only the arrows change. */
  #drawOrder(order: SortKey[]): void {
    this.#render({ state: next(this.#state, { type: 'shown', order }).state });
  }

  #send(event: SortEvent): string[] | undefined {
    return this.#render(next(this.#state, event));
  }

  /** Makes the rows and the header show a state, and gives each sort column's kind. Past a limit, nothing changes. */
  #render({ state, rows }: Step): string[] | undefined {
    const kinds = rows === 'sort' ? this.#sortRows(state.order) : [];
    if (!kinds) return;
    if (rows === 'restore') this.#model.restoreOrder();
    if (rows === 'accept') this.#model.acceptOrder();
    this.#state = state;
    const { header } = this.#offer;
    const applied =
      header && state.sortedBy === 'us'
        ? { [APPLIED]: formatOrder(state.order, signatureOf(header)) }
        : undefined;
    mark(this.#table, SORTER_MARK, applied);
    this.#offer.order = state.order;
    this.#offer.draw();
    return kinds;
  }

  #sortRows(order: SortKey[]): string[] | undefined {
    const header = this.#model.header!;
    // Under a header that spans columns, the later ones break ties.
    const readings = this.#model.write(() =>
      order.map(({ column }) => {
        const { span } = header.columns.find(({ index }) => index === column)!;
        return Array.from({ length: span }, (_, x) => {
          const { kind, ranks } = this.#columns.read(header, column + x);
          const structure = this.#model.reader.structure(header);
          return { kind, ranks: keepingRuns(ranks, column + x, structure) };
        });
      }),
    );
    const criteria = readings?.flatMap((spanned, i) =>
      spanned.map(({ ranks }) => ({ ranks, sign: signOf(order[i].direction) })),
    );
    if (criteria && this.#model.sort((sections) => orderBlocks(sections, criteria)))
      return readings!.map(([{ kind }]) => kind);
  }

  // What the author does.

  #respondTo(change: TableChange): void {
    const { header, hasRival } = this.#offer;
    if (hasRival || !this.#context.mayAnswer(this.#table)) return;
    const isExternal = this.#state.sortedBy === 'other';
    if (header && !isExternal && this.#rivals.isAnswer(change, header))
      return this.#standBack(change);
    // A framework goes by the order that it wrote, so its own sort shows only in that order.
    if (isExternal && this.#model.hasMoved && isRewrite(change)) this.#model.restoreOrder(true);
    const isRestated = this.#takeHeader();
    if (isRestated || !this.#offer.header) return;
    const step = next(this.#state, {
      type: 'edited',
      hasNewRows: change.hasNewRows,
      isTyping: isTypingIn(this.#table),
    });
    if (step.rows) this.#render(step);
  }

  /** Judges the table again, and finds the sort columns in its header. Says whether the author has stated a new order. */
  #takeHeader(): boolean {
    const before = this.#offer.header;
    this.#offer.review(this.#model);
    const { header, verdict } = this.#offer;
    const follow = (order: SortKey[]): SortKey[] =>
      (before ? followOrder(order, before, header!) : order).filter(({ column }) =>
        this.#column(column),
      );
    let step: Step = { state: this.#state };
    if (header) step = next(this.#state, { type: 'header', stated: statedOrder(header), follow });
    else if (verdict.reason === 'switched-off') step = next(this.#state, { type: 'switched-off' });
    this.#model.markTable();
    this.#unstick?.();
    this.#unstick =
      header && this.#context.host.stickyHeader ? stickHeader(this.#table, header) : undefined;
    this.#render(step);
    if (header && this.#snapshot !== undefined) this.#takeFirstOrder(header);
    return step.rows === 'accept';
  }

  #takeFirstOrder(header: Header): void {
    const { host } = this.#context;
    const first =
      parseOrder(this.#snapshot, signatureOf(header)) ??
      this.#recall(header) ??
      initialOrder(host, this.#table, header);
    this.#snapshot = undefined;
    if (this.#describe(first).length > 0) void this.sort(first, true);
  }

  /** Leaves the table to another sorter for good, with whatever `aria-sort` that one has written. */
  #standBack(change?: TableChange): void {
    const written = (change ? restatedCells(change) : []).map(
      (cell) => [cell, cell.getAttribute('aria-sort')] as const,
    );
    const focusedCell = this.#table.querySelector<HTMLElement>('[data-ue-header]:focus');
    this.#offer.hasRival = true;
    this.#send({ type: 'shown', order: [] });
    this.#takeHeader();
    this.#model.write(() =>
      written.forEach(([cell, value]) => setAttribute(cell, 'aria-sort', value)),
    );
    focusedCell?.focus();
  }

  // What the visitor does.

  #pressed(event: Event): void {
    this.flush();
    const { header } = this.#offer;
    if (!header) return;
    if (hasKnownSorter(this.#table, header)) return this.#standBack();
    this.#rivals.pressed(event, header);
    // A click from script has no pause between its listeners, in which the observer could report.
    const { signal } = this.#abortController;
    if (!event.isTrusted)
      on(windowOf(this.#table), event.type, () => this.flush(), { once: true, signal });
  }

  #followAddress(): void {
    this.flush();
    const { header } = this.#offer;
    if (!header) return;
    const { host } = this.#context;
    void this.sort(this.#recall(header) ?? initialOrder(host, this.#table, header), true);
  }

  #approach(column: number): void {
    this.flush();
    if (this.#column(column) && this.#state.sortedBy !== 'other')
      this.#model.write(() => this.#columns.read(this.#model.header!, column));
  }

  #choose(column: number, adds: boolean): void {
    this.flush();
    const cell = this.#column(column)?.cell;
    if (!cell) return;
    const { host } = this.#context;
    const { order, last, sortedBy } = this.#state;
    void this.sort(
      nextOrder(order, {
        column,
        adds,
        first: firstDirectionOf(host, cell),
        remembered: last.find((key) => key.column === column)?.direction,
        // Resetting to the order that is already there would do nothing.
        resettable: host.resettable && sortedBy !== 'author',
      }),
    );
  }

  /**
   * Call before the rows take an order that was chosen, which is empty after a reset. The result announces and remembers it.
   * The columns' names are read now, since reading them after the rows have moved would restyle the table once more.
   */
  #prepareToPublish(order: SortKey[]): () => void {
    const { host, announce } = this.#context;
    const named = order.map(({ column, direction }) => [this.#column(column)!, direction] as const);
    const description = describeOrder(host, this.#table, named);
    this.#model.announceReordering();
    return () => {
      announce(this.#table, description);
      this.#remember(order);
    };
  }

  #recall(header: Header): SortKey[] | undefined {
    const { host } = this.#context;
    const store = orderStoreOf(host, this.#table);
    return store && orderFrom(this.#memory.read(store, header), host, this.#table, header);
  }

  #remember(order: SortKey[]): void {
    const [{ host }, { header }] = [this.#context, this.#offer];
    const store = orderStoreOf(host, this.#table);
    if (store && header)
      this.#memory.write(store, header, keptOf(order, host, this.#table, header));
  }

  #column(column: number): HeaderColumn | undefined {
    return this.#offer.header?.columns.find(({ index }) => index === column);
  }

  #describe(order: SortKey[]): SortColumn[] {
    return order.flatMap((key) => {
      const header = this.#column(key.column)?.cell;
      return header ? { ...key, header } : [];
    });
  }

  #settle(): void {
    if (this.#model.isBusy) return;
    const event = this.#owedEvent;
    this.#owedEvent = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (event) this.#dispatch(event);
  }

  /** Says whether to go ahead. */
  #dispatch(event: Event): boolean {
    const dispatch = (): void => {
      if (!this.#table.dispatchEvent(event))
        this.#state = next(this.#state, { type: 'cancelled' }).state;
    };
    this.#rivals.ignoreDuring(dispatch, () => this.flush(), this.#offer.header);
    if (!event.defaultPrevented) return true;
    this.flush();
    this.#render({ state: this.#state });
    return false;
  }
}

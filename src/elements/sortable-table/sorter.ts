import { warn } from '../../base/element/warn.js';
import { mark } from '../../base/marks.js';
import type { TableChange } from '../../table/changes.js';
import { leadingRows, type Header, type HeaderColumn } from '../../table/header.js';
import type { SortKey } from '../../table/rows/order.js';
import { RowModel, type RowClient } from '../../table/rows/row-model.js';
import { rootOf } from '../../toolkit/nodes/tree.js';
import type { Direction } from '../../values/direction.js';
import { describeOrder, type Announcer } from './announcer.js';
import { Controls, statedOrder } from './controls.js';
import { TableSortedEvent, TableSortEvent, type SortColumn } from './events.js';
import type { Host } from './host.js';
import { firstDirectionOf, initialOrder } from './state/first-order.js';
import { recall, remember, signatureOf } from './state/memory.js';
import { nextOrder } from './state/sort-order.js';
import { isSameOrder, needsSorting, type SortState } from './state/sort-state.js';
import { formatOrder, parseOrder } from './state/stored-order.js';
import { stickHeader } from './sticky-header.js';

const RECORD = 'data-ue-sorter';
/** The order that we applied, for whoever next enhances a snapshot of the table. */
const APPLIED = 'data-ue-sorted';

function isTypingIn(table: Element): boolean {
  const focused = rootOf(table).activeElement as HTMLElement | null;
  return table.contains(focused) && focused!.isContentEditable;
}

/** Holds one table's sort state, and keeps its header and rows true to it. */
export class Sorter {
  readonly table: HTMLTableElement;

  readonly #host: Host;
  readonly #announcer: Announcer;
  readonly #controls: Controls;
  readonly #mayAnswer: () => boolean;
  readonly #client: RowClient;
  readonly #model: RowModel;
  readonly #abortController = new AbortController();
  readonly #lastDirections = new Map<number, Direction>();
  #state: SortState = { name: 'served', order: [] };
  /** What the author's `aria-sort` said when we last looked. */
  #stated: SortKey[] = [];
  #hasStarted = false;
  #hasControls = false;
  /** What is owed once the rows have settled: the event, and the callers' promises. */
  #owedEvent?: TableSortedEvent;
  #waiting: (() => void)[] = [];
  #unstick?: () => void;

  /** `mayAnswer` is asked before each answer to a change, in case another script is fighting us. */
  constructor(host: Host, table: HTMLTableElement, announcer: Announcer, mayAnswer: () => boolean) {
    this.#mayAnswer = mayAnswer;
    this.table = table;
    this.#host = host;
    this.#announcer = announcer;
    this.#controls = new Controls(host);
    this.#client = {
      host,
      changed: (change) => this.#respondTo(change),
      settled: () => this.#settle(),
    };
    this.#model = RowModel.join(table, this.#client);
    this.#controls.watch(table, this.#abortController.signal, {
      choose: (column, adds) => this.#choose(column, adds),
      approach: (column) => this.#approach(column),
    });
  }

  get header(): Header | undefined {
    return this.#model.header;
  }

  get order(): SortKey[] {
    return this.#state.order;
  }

  /** Finds the header afresh and brings the controls up to date. */
  refresh(): void {
    this.flush();
    this.#model.refresh();
    this.#readStatedOrder();
    this.#followHeader();
  }

  flush(): void {
    this.#model.flush();
  }

  /** Sorts, or resets for an empty order. Resolves to false if that was cancelled or impossible. */
  async sort(wanted: SortKey[], isQuiet = false): Promise<boolean> {
    const { table } = this;
    if (!table.dispatchEvent(new TableSortEvent(table, this.#describe(wanted)))) {
      if (!this.#model.hasMoved) this.#becomeExternal(this.order);
      return false;
    }
    // A handler may have changed the table.
    this.flush();
    if (!this.header) return false;
    const order = this.#sortable(wanted);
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
    this.#model.acceptOrder();
    this.#becomeExternal(order);
    this.#noteChoice(order, false);
  }

  /** Undoes everything. */
  stop(): void {
    this.flush();
    this.#abortController.abort();
    this.#model.restoreOrder(true);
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

  #enter(state: SortState): void {
    this.#state = state;
    this.#render();
  }

  // What the author does.

  #respondTo(change: TableChange): void {
    if (!this.#mayAnswer()) return;
    const isRestated = this.#readStatedOrder();
    this.#followHeader();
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

  #followHeader(): void {
    const { table, header } = this;
    const snapshot = table.getAttribute(APPLIED);
    const dataRows = leadingRows(table).filter((row) => !header?.rows.includes(row));
    if (header) {
      this.#hasControls ||= dataRows.length > 1;
      this.#state.order = this.#sortable(this.order);
    } else if (!this.#model.isPastLimit && dataRows.length > 2) {
      warn(
        this.#host,
        'This table has no header row, so it is left as it is. Put its headers in a thead.',
        table,
      );
    }

    this.#unstick?.();
    this.#unstick = header && this.#host.stickyHeader ? stickHeader(table, header) : undefined;
    this.#render();
    if (header && !this.#hasStarted) this.#start(header, snapshot);
  }

  #start(header: Header, snapshot: string | null): void {
    this.#hasStarted = true;
    const order = this.#sortable(
      parseOrder(snapshot, signatureOf(header)) ??
        recall(this.#host, this.table, header) ??
        initialOrder(this.#host, header),
    );
    if (order.length > 0) void this.sort(order, true);
  }

  // What the visitor does.

  #approach(column: number): void {
    this.flush();
    if (this.#column(column) && this.#state.name !== 'external') this.#model.prepare(column);
  }

  #choose(column: number, adds: boolean): void {
    this.flush();
    const order = nextOrder(this.order, {
      column,
      adds,
      first: firstDirectionOf(this.#host),
      remembered: this.#lastDirections.get(column),
      // Resetting to the order that is already there would do nothing.
      resettable: this.#host.resettable && this.#state.name !== 'served',
    });
    void this.sort(this.#sortable(order));
  }

  /** Remembers and announces an order that was chosen, which is empty after a reset. */
  #noteChoice(order: SortKey[], isQuiet: boolean): void {
    if (order.length === 0) this.#lastDirections.clear();
    for (const { column, direction } of order) this.#lastDirections.set(column, direction);
    if (isQuiet) return;
    const named = order.map(({ column, direction }) => [this.#column(column)!, direction] as const);
    this.#announcer.say(this.table, describeOrder(this.#host, this.table, named));
    remember(this.#host, this.table, this.header, order);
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
    if (event) this.table.dispatchEvent(event);
  }
}

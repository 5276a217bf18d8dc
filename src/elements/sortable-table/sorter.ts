import { warn } from '../../base/element/warn.js';
import { mark } from '../../base/marks.js';
import { rootOf } from '../../toolkit/nodes/tree.js';
import { describeOrder, type Announcer } from './announcer.js';
import { editedCells, WATCHED } from '../../table/changes.js';
import { Controls, statedOrder } from './controls.js';
import { TableSortedEvent, TableSortEvent, type SortColumn } from './events.js';
import type { Host } from './host.js';
import { Mover } from '../../table/rows/writer.js';
import { firstDirectionOf, initialOrder } from './state/first-order.js';
import { recall, remember, signatureOf } from './state/memory.js';
import { nextOrder, type Direction, type SortKey } from './state/sort-order.js';
import { formatOrder, parseOrder } from './state/stored-order.js';
import { stickHeader } from './sticky-header.js';
import { LimitError } from '../../table/grid.js';
import { findHeader, leadingRows, type Header, type HeaderColumn } from '../../table/header.js';

const RECORD = 'data-ue-table';
/** The order that we applied, for whoever next enhances a snapshot of the table. */
const APPLIED = 'data-ue-sorted';

/** Holds one table's sort order, and keeps its header and rows true to it. */
export class Sorter {
  readonly table: HTMLTableElement;
  header?: Header;
  order: SortKey[] = [];

  readonly #host: Host;
  readonly #announcer: Announcer;
  readonly #controls: Controls;
  readonly #mover: Mover;
  readonly #abortController = new AbortController();
  readonly #observer = new MutationObserver((records) => this.#changed(records));
  readonly #lastDirections = new Map<number, Direction>();
  #stated: SortKey[] = [];
  #hasStarted = false;
  #hasControls = false;
  /** Set while a server or framework does the sorting. */
  #isExternal = false;
  /** What is owed once the rows have settled: the event, and the callers' promises. */
  #sorted?: TableSortedEvent;
  #waiting: (() => void)[] = [];
  #unstick?: () => void;

  constructor(host: Host, table: HTMLTableElement, announcer: Announcer) {
    this.table = table;
    this.#host = host;
    this.#announcer = announcer;
    this.#controls = new Controls(host);
    this.#mover = new Mover(host, table, () => queueMicrotask(() => this.#settle()));
    this.#observer.observe(table, WATCHED);

    this.#controls.watch(table, this.#abortController.signal, {
      choose: (column, adds) => this.#choose(column, adds),
      approach: (column) => {
        this.flush();
        const { header } = this;
        if (header?.columns.some(({ index }) => index === column) && !this.#isExternal)
          this.#write(() => this.#mover.read(header, [column]));
      },
    });
  }

  /** Finds the header afresh and brings the controls up to date. */
  refresh(): void {
    const { table } = this;
    const snapshot = table.getAttribute(APPLIED);
    this.flush();
    const found = this.#write(() => [
      findHeader(table, this.#mover.isSorted ? this.header : undefined),
    ]);
    const header = (this.header = found?.[0]);
    const rows = leadingRows(table).filter((row) => !header?.rows.includes(row));
    if (header) {
      this.#hasControls ||= rows.length > 1;
      const stated = statedOrder(header).slice(0, 1);
      // The author changed aria-sort, so the rows are in the author's order.
      if (
        JSON.stringify(stated) !== JSON.stringify(this.#stated) &&
        (stated[0] || !this.#mover.isSorted)
      ) {
        this.#mover.abandon();
        this.order = stated;
      }
      this.#stated = stated;
      this.order = this.#sortable(this.order);
    } else if (found && rows.length > 2) {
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

  /** Takes in any changes that the observer has yet to report. */
  flush(): void {
    this.#changed(this.#observer.takeRecords());
  }

  /** Sorts, or resets for an empty order. Resolves to false if that was cancelled or impossible. */
  async sort(order: SortKey[], isQuiet?: boolean): Promise<boolean> {
    const { table } = this;
    const columns = order.map((key): SortColumn => ({ ...key, header: this.#column(key).cell }));
    if (!table.dispatchEvent(new TableSortEvent(table, columns))) {
      this.#isExternal = !this.#mover.isSorted;
      return false;
    }
    // A handler may have changed the table.
    this.flush();
    order = this.#sortable(order);
    const kinds = this.#apply(order);
    if (!kinds) return false;

    this.#isExternal = false;
    this.#adopt(order[0] ? order : this.#stated, order, isQuiet);
    this.#sorted = new TableSortedEvent(
      table,
      columns.map((column, i) => ({ ...column, kind: kinds[i] })),
    );
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#settle();
    });
    return true;
  }

  /** Shows an order that someone else has put the rows in. */
  show(order: SortKey[]): void {
    this.#isExternal = true;
    this.#write(() => this.#mover.abandon());
    this.#adopt(order, order);
  }

  /** Undoes everything. */
  stop(): void {
    this.flush();
    this.#observer.disconnect();
    this.#abortController.abort();
    this.#sorted = undefined;
    this.#mover.reset();
    this.#controls.render();
    this.#unstick?.();
    mark(this.table, RECORD);
  }

  #column({ column }: SortKey): HeaderColumn {
    return this.header?.columns.find(({ index }) => index === column) as HeaderColumn;
  }

  #sortable(order: SortKey[]): SortKey[] {
    return order.filter((key) => this.#column(key));
  }

  #start(header: Header, snapshot: string | null): void {
    this.#hasStarted = true;
    const order = this.#sortable(
      parseOrder(snapshot, signatureOf(header)) ??
        recall(this.#host, this.table, header) ??
        initialOrder(this.#host, header),
    );
    if (order[0]) void this.sort(order, true);
  }

  #choose(column: number, adds: boolean): void {
    this.flush();
    const first = firstDirectionOf(this.#host);
    // Resetting to the order that is already there would do nothing.
    const resettable = this.#host.resettable && (this.#mover.isSorted || this.#isExternal);
    const remembered = this.#lastDirections.get(column);
    void this.sort(
      this.#sortable(nextOrder(this.order, { column, adds, first, remembered, resettable })),
    );
  }

  /** Moves the rows, and gives each column's kind; nothing if the table is past a limit. */
  #apply(order: SortKey[]): string[] | undefined {
    const { header } = this;
    return (
      header &&
      this.#write(() => {
        if (order[0]) return this.#mover.sort(header, order);
        this.#mover.reset(header);
        return [];
      })
    );
  }

  /** Makes `order` the state. `chosen` is what to announce and remember: empty after a reset. */
  #adopt(order: SortKey[], chosen: SortKey[], isQuiet?: boolean): void {
    this.order = order;
    if (!chosen[0]) this.#lastDirections.clear();
    for (const { column, direction } of chosen) this.#lastDirections.set(column, direction);
    this.#render();
    if (isQuiet) return;

    this.#announcer.say(
      this.table,
      describeOrder(
        this.#host,
        this.table,
        chosen.map((key) => [this.#column(key), key.direction]),
      ),
    );
    remember(this.#host, this.table, this.header, chosen);
  }

  #render(): void {
    this.#write(() => {
      const header = this.#hasControls ? this.header : undefined;
      this.#controls.render(header, this.order);
      mark(
        this.table,
        RECORD,
        this.header && {
          'aria-busy': this.#mover.isBusy && 'true',
          [APPLIED]: this.#mover.isSorted && formatOrder(this.order, signatureOf(this.header)),
        },
      );
    });
  }

  #settle(): void {
    if (this.#mover.isBusy) return;
    const event = this.#sorted;
    this.#sorted = undefined;
    if (!this.#abortController.signal.aborted) {
      this.flush();
      this.#render();
    }
    for (const resolve of this.#waiting.splice(0)) resolve();
    if (event) this.table.dispatchEvent(event);
  }

  #changed(records: MutationRecord[]): void {
    const { table } = this;
    const cells = editedCells(table, records);
    if (!cells) return;
    // A morph has put back the server's markup, rows included.
    const isMorphed = this.header && !table.hasAttribute(RECORD);
    const wasSorted = this.#mover.isSorted;
    this.#write(() => {
      if (isMorphed) this.#mover.abandon();
      this.#mover.absorb(records, cells, this.header?.visibleWidth ?? 0);
    });
    const stated = JSON.stringify(this.#stated);
    this.refresh();

    // Served rows are left in the server's order until new ones need a place in it.
    const hasNewRows = records.some(({ addedNodes }) =>
      [...addedNodes].some((node) => /^T(?:R|BODY)$/.test(node.nodeName)),
    );
    const isRestated = stated !== JSON.stringify(this.#stated) && this.#stated[0];
    // A row must not jump away from someone who is typing in it.
    const focused = rootOf(table).activeElement as HTMLElement | null;
    const isTyping = !hasNewRows && focused?.isContentEditable && table.contains(focused);
    if (
      !this.#isExternal &&
      !isRestated &&
      !isTyping &&
      (wasSorted || (hasNewRows && this.order[0]))
    ) {
      this.#apply(this.order);
      this.#render();
    }
  }

  /** Works on the table unheard by our observer, so flush first. Past a limit, it warns instead. */
  #write<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      warn(this.#host, `${error.message}; until then it is not sorted.`, this.table);
    } finally {
      this.#observer.takeRecords();
    }
  }
}

import { mark } from '../../base/element/marks.js';
import { signOf } from '../../values/direction.js';
import { LimitError, warnOfLimit } from '../cells/grid.js';
import { bodiesOf, isBig, rowsOf, type Row } from '../cells/parts.js';
import { watchHistory } from '../frameworks/page-history.js';
import { searchHeader, type Header, type HeaderSearch } from '../header/header.js';
import { describeChange, type TableChange } from '../structure/changes.js';
import { dataBlocks, orderBlocks, type Block, type SortKey } from '../structure/order.js';
import { TableReader } from '../structure/reader.js';
import { MODEL, TABLE_RECORD, WATCHED } from '../watch/table-watch.js';
import { readColumnsAhead } from './read-ahead.js';
import { RowScheduler } from './scheduler.js';
import type { RowFilter } from './selection.js';

/** An element that works on a table through its model. */
export interface RowClient {
  host: Element;
  /** Whether it has taken the table on. Until one has, the model writes nothing and warns of nothing. */
  isAtWork(): boolean;
  /** The author has changed the table. The model has taken that in, and has moved nothing. */
  changed(change: TableChange): void;
  /** Rows that were being shown in slices are all there. */
  settled?(): void;
  /** The visitor has chosen another order, which the rows are about to take. */
  reordering?(): void;
  /** Counts an answer to another script, and says whether to give it. */
  mayAnswer?(): boolean;
}

type Modelled = HTMLTableElement & { [MODEL]?: RowModel };

/** Which of a table's rows are shown, and in what order. All elements on one table share one. */
export class RowModel implements HeaderSearch {
  readonly table: HTMLTableElement;
  readonly reader: TableReader;
  header?: Header;
  limit?: LimitError;
  readonly #scheduler: RowScheduler;
  readonly #clients = new Set<RowClient>();
  readonly #observer = new MutationObserver((records) => this.takeChanges(records));
  readonly #abortController = new AbortController();
  #filter?: RowFilter;
  /** The records in our order, for as long as the reader's structure holds. */
  #sorted?: Block<Row>[];
  /** Changes that were taken in amid a framework's work, and are to be reported after it. */
  #unreported: MutationRecord[] = [];
  #isWriting = false;
  #hasReadAhead = false;

  static join(table: Modelled, client: RowClient): RowModel {
    const model = (table[MODEL] ??= new RowModel(table, client.host));
    model.addClient(client);
    return model;
  }

  /** Warnings about cells are given in the name of `host`. */
  private constructor(table: HTMLTableElement, host: Element) {
    this.table = table;
    this.#scheduler = new RowScheduler(table, {
      later: (work) => {
        this.flush();
        this.#change(work);
      },
      settled: () => queueMicrotask(() => this.#settled()),
      walked: () => this.#walked(),
    });
    this.reader = new TableReader(host, table, this.#scheduler.original);
    watchHistory(table, this.#abortController.signal, {
      suspend: () => this.#suspend(),
      resume: () => this.#resume(),
    });
    this.#observer.observe(table, WATCHED);
    this.refresh();
  }

  /** Whether the rows are in an order of ours. */
  get hasMoved(): boolean {
    return this.#scheduler.hasMoved;
  }

  /** Whether some rows are still waiting to be laid out. */
  get isBusy(): boolean {
    return this.#scheduler.isBusy;
  }

  /** @internal */
  addClient(client: RowClient): void {
    this.#clients.add(client);
  }

  /** When the last client leaves, the table is as the author wrote it. */
  leave(client: RowClient): void {
    this.flush();
    this.#clients.delete(client);
    if (this.#clients.size > 0) return this.markTable();
    this.#observer.disconnect();
    this.#abortController.abort();
    this.#scheduler.stop();
    mark(this.table, TABLE_RECORD);
    delete (this.table as Modelled)[MODEL];
  }

  /** Takes in any changes that the observer has yet to report. */
  flush(): void {
    if (!this.#isWriting) this.takeChanges(this.#observer.takeRecords());
  }

  /** Takes in the author's changes, and has the clients answer them. */
  takeChanges(records: MutationRecord[]): void {
    this.#absorb(records);
    const change = describeChange(this.table, this.#unreported.splice(0).concat(records));
    if (!change) return;
    this.refresh();
    for (const client of this.#clients) client.changed(change);
    this.#change(() => this.#select());
  }

  /** Finds the header afresh. */
  refresh(): void {
    const { header, limit } = searchHeader(
      this.table,
      this.#scheduler.isAtWork ? this.header : undefined,
    );
    [this.header, this.limit] = [header, limit];
    this.markTable();
  }

  /** Reads a column ahead of need. */
  prepare(column: number): void {
    this.write(() => this.reader.column(this.header!, column));
  }

  /** Reads the columns of a big table that sorts, in idle time. Call when the visitor comes near. */
  readAhead(): void {
    const { header, table } = this;
    const sorts = header?.columns[0]?.cell.hasAttribute('data-ue-header');
    if (this.#hasReadAhead || !header || !sorts || !isBig(table)) return;
    this.#hasReadAhead = true;
    readColumnsAhead(this.reader, header, (step) => {
      if (this.#abortController.signal.aborted) return false;
      this.flush();
      return this.header && this.write(step);
    });
  }

  /** Tells the other clients that the visitor has chosen another order. */
  announceReordering(): void {
    for (const client of this.#clients) client.reordering?.();
  }

  /** Sorts, and gives each sort column's kind. Past a limit, it moves and gives nothing. */
  sort(order: SortKey[]): string[] | undefined {
    const header = this.header!;
    return this.#change(() => {
      // Under a header that spans columns, the later ones break ties.
      const readings = order.map(({ column }) => {
        const { span } = header.columns.find(({ index }) => index === column)!;
        return Array.from({ length: span }, (_, x) => this.reader.column(header, column + x));
      });
      const criteria = readings.flatMap((spanned, i) =>
        spanned.map(({ ranks }) => ({ ranks, sign: signOf(order[i].direction) })),
      );
      const structure = this.reader.structure(header);
      const blocks = orderBlocks([...structure.sections.values()], criteria);
      this.#scheduler.arrange(structure, blocks);
      this.#sorted = dataBlocks(blocks);
      this.#select();
      return readings.map(([{ kind }]) => kind);
    });
  }

  /** Puts the rows back in their original order: a big table's in slices, unless `isImmediate`. */
  restoreOrder(isImmediate = false): void {
    this.#change(() => {
      this.#scheduler.restore(isImmediate ? undefined : this.header);
      this.#forget();
      this.#select();
    });
  }

  /** Takes the present order as the original one, unless that would leave the copies of spans behind. */
  acceptOrder(): void {
    if (this.hasMoved && this.#scheduler.hasCopies) return this.restoreOrder(true);
    this.#change(() => {
      this.#scheduler.catchUp();
      this.#scheduler.acceptOrder();
      this.#forget();
      if (this.#filter) this.#select();
    });
  }

  /** Shows only the records that `filter` picks, now and after any change; with none, all. */
  show(filter?: RowFilter): void {
    this.#filter = filter;
    this.#change(() => this.#select());
  }

  /** Shows now any rows that were to come back in slices. */
  finish(): void {
    this.#change(() => this.#scheduler.finish());
  }

  /** Works on the table unheard by the observer, so flush first. Past a limit, it warns instead. */
  write<Result>(work: () => Result): Result | undefined {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const host = this.#workingClient?.host;
      if (host) warnOfLimit(host, this.table, error);
    } finally {
      this.#isWriting = wasWriting;
      this.#observer.takeRecords();
    }
  }

  /** Call when a client takes the table on, or leaves it alone. */
  markTable(): void {
    const marks = this.header && this.#workingClient && { 'aria-busy': this.isBusy && 'true' };
    this.write(() => mark(this.table, TABLE_RECORD, marks));
  }

  get #workingClient(): RowClient | undefined {
    return [...this.#clients].find((client) => client.isAtWork());
  }

  #change<Result>(work: () => Result): Result | undefined {
    const result = this.write(work);
    this.markTable();
    return result;
  }

  /** Shows the rows that the filter picks. */
  #select(): void {
    const scheduler = this.#scheduler;
    if (!this.header || (!this.#filter && !scheduler.isAtWork)) return scheduler.showAll();
    const structure = this.reader.structure(this.header);
    const { records } = structure;
    const inOrder = this.hasMoved
      ? (this.#sorted ??= inPresentOrder(this.table, records))
      : records;
    const hadCopies = scheduler.hasCopies;
    scheduler.show(structure, this.#filter?.(inOrder, structure) ?? { shown: inOrder });
    if (hadCopies && !scheduler.hasCopies) this.#forget();
  }

  #forget(change?: TableChange): void {
    this.reader.forget(change);
    this.#sorted = undefined;
  }

  #absorb(records: MutationRecord[]): void {
    const change = describeChange(this.table, records);
    if (!change) return;
    this.write(() => {
      this.#forget(change);
      this.#scheduler.absorb(change, this.reader.noteDetails(change));
    });
  }

  #settled(): void {
    if (this.isBusy || this.#clients.size === 0) return;
    this.flush();
    this.markTable();
    for (const client of this.#clients) client.settled?.();
  }

  /** A framework is about to find its way along the rows, so it gets them in the order that it wrote. */
  #walked(): void {
    if (this.#isWriting) return;
    this.#suspend();
    queueMicrotask(() => this.#resume());
  }

  #suspend(): void {
    const records = this.#observer.takeRecords();
    this.#absorb(records);
    this.#unreported = this.#unreported.concat(records);
    this.write(() => this.#scheduler.suspend());
  }

  #resume(): void {
    this.flush();
    if (!this.#scheduler.isSuspended) return;
    // Another script may be walking the rows whenever they move.
    if ([...this.#clients].every((client) => client.mayAnswer?.() ?? true))
      this.write(() => this.#scheduler.resume(this.header));
  }
}

function inPresentOrder(table: HTMLTableElement, records: Block<Row>[]): Block<Row>[] {
  const byLead = new Map(records.map((record) => [record.rows[0], record]));
  return bodiesOf(table).flatMap((section) =>
    rowsOf(section).flatMap((row) => byLead.get(row) ?? []),
  );
}

import { warn } from '../../base/element/warn.js';
import { mark } from '../../base/marks.js';
import { signOf } from '../../values/direction.js';
import { describeChange, TABLE_RECORD, WATCHED, type TableChange } from '../changes.js';
import { LimitError } from '../grid.js';
import { findHeader, type Header } from '../header.js';
import { bodiesOf, rowsOf, type Row } from '../parts.js';
import { TableReader } from '../reader.js';
import { orderBlocks, type Block, type SortKey } from './order.js';
import { watchHistory } from './page-history.js';
import { hasCopies } from './spans.js';
import { RowWriter } from './writer.js';

/** An element that works on a table through its model. */
export interface RowClient {
  host: Element;
  /** Whether it has taken the table on. Until one has, the model writes nothing and warns of nothing. */
  isAtWork(): boolean;
  /** The author has changed the table. The model has taken that in, and has moved nothing. */
  changed(change: TableChange): void;
  /** Rows that were being shown in slices are all there. */
  settled?(): void;
  /** Counts an answer to another script, and says whether to give it. */
  mayAnswer?(): boolean;
}

/** Picks the records to show, from all of them in their present order. */
export type RowFilter = (records: Block<Row>[]) => Block<Row>[];

// Kept on the table, so that elements from separate scripts share it too.
const MODEL = Symbol.for('unobtrusive-elements.rows');
type Modelled = HTMLTableElement & { [MODEL]?: RowModel };

/** Which of a table's rows are shown, and in what order. All elements on one table share one. */
export class RowModel {
  readonly table: HTMLTableElement;
  header?: Header;
  /** Whether the table could not be read, since it is past a limit. */
  isPastLimit = false;

  readonly #clients = new Set<RowClient>();
  readonly #reader: TableReader;
  readonly #writer: RowWriter;
  readonly #observer = new MutationObserver((records) => this.#changed(records));
  readonly #abortController = new AbortController();
  #filter?: RowFilter;
  /** The records in our order, for as long as the reader's structure holds. */
  #sorted?: Block<Row>[];
  /** Changes that were taken in amid a framework's work, and are to be reported after it. */
  #unreported: MutationRecord[] = [];
  #isWriting = false;

  static join(table: Modelled, client: RowClient): RowModel {
    const model = (table[MODEL] ??= new RowModel(table, client.host));
    model.addClient(client);
    return model;
  }

  private constructor(table: HTMLTableElement, host: Element) {
    this.table = table;
    this.#writer = new RowWriter(table, {
      settled: () => queueMicrotask(() => this.#settled()),
      walked: () => this.#walked(),
    });
    this.#reader = new TableReader(host, table, this.#writer.served);
    watchHistory(table, this.#abortController.signal, {
      suspend: () => this.#suspend(),
      resume: () => this.#resume(),
    });
    this.#observer.observe(table, WATCHED);
  }

  /** Whether the rows are in an order of ours. */
  get hasMoved(): boolean {
    return this.#writer.hasMoved;
  }

  /** Whether some rows are still waiting to be laid out. */
  get isBusy(): boolean {
    return this.#writer.isBusy;
  }

  /** @internal */
  addClient(client: RowClient): void {
    this.#clients.add(client);
  }

  /** When the last client leaves, the table is as it was served. */
  leave(client: RowClient): void {
    this.flush();
    this.#clients.delete(client);
    if (this.#clients.size > 0) return;
    this.#observer.disconnect();
    this.#abortController.abort();
    this.#writer.restore();
    this.#writer.leaveOut(new Set());
    this.#writer.stripe();
    mark(this.table, TABLE_RECORD);
    delete (this.table as Modelled)[MODEL];
  }

  /** Takes in any changes that the observer has yet to report. */
  flush(): void {
    this.#changed(this.#observer.takeRecords());
  }

  /** Finds the header afresh. */
  refresh(): void {
    const known = this.hasMoved ? this.header : undefined;
    this.header = undefined;
    this.isPastLimit = false;
    this.write(() => (this.header = findHeader(this.table, known)));
    this.markTable();
  }

  /** Reads a column ahead of need. */
  prepare(column: number): void {
    this.write(() => this.#reader.column(this.header!, column));
  }

  /** Sorts, and gives each sort column's kind. Past a limit, it moves and gives nothing. */
  sort(order: SortKey[]): string[] | undefined {
    return this.write(() => {
      const header = this.header!;
      // Under a header that spans columns, the later ones break ties.
      const readings = order.map(({ column }) => {
        const { span } = header.columns.find(({ index }) => index === column)!;
        return Array.from({ length: span }, (_, x) => this.#reader.column(header, column + x));
      });
      const criteria = readings.flatMap((spanned, i) =>
        spanned.map(({ ranks }) => ({ ranks, sign: signOf(order[i].direction) })),
      );
      const structure = this.#reader.structure(header);
      const blocks = orderBlocks([...structure.sections.values()], criteria);
      this.#writer.arrange(structure, blocks);
      this.#sorted = blocks.flat().filter(({ role }) => role === 'data');
      this.#applyFilter();
      this.markTable();
      return readings.map(([{ kind }]) => kind);
    });
  }

  /** Puts the rows back in served order: a big table's in slices, unless `isImmediate`. */
  restoreOrder(isImmediate = false): void {
    this.write(() => {
      this.#writer.restore(isImmediate ? undefined : this.header);
      this.#forget();
      this.#applyFilter();
      this.markTable();
    });
  }

  /** Takes the rows' present order as the served one, unless that would leave the copies of spans behind. */
  acceptOrder(): void {
    if (this.hasMoved && hasCopies(this.table)) return this.restoreOrder(true);
    this.write(() => this.#writer.acceptOrder());
    this.#forget();
  }

  /** Shows only the records that `filter` picks, now and after any change; with none, all. */
  show(filter?: RowFilter): void {
    this.#filter = filter;
    this.write(() => this.#applyFilter());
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
      this.isPastLimit = true;
      if (host) warn(host, `${error.message}; until then it is left as it is.`, this.table);
    } finally {
      this.#isWriting = wasWriting;
      this.#observer.takeRecords();
    }
  }

  #forget(change?: TableChange): void {
    this.#reader.forget(change);
    this.#sorted = undefined;
  }

  #applyFilter(): void {
    if (!this.header || (!this.#filter && !this.hasMoved)) {
      this.#writer.leaveOut(new Set());
      return this.#writer.stripe();
    }
    const { records } = this.#reader.structure(this.header);
    const inOrder = this.hasMoved
      ? (this.#sorted ??= inPresentOrder(this.table, records))
      : records;
    const shown = this.#filter?.(inOrder) ?? inOrder;
    const isShown = new Set(this.#filter && shown);
    const leftOut = this.#filter ? records.filter((record) => !isShown.has(record)) : [];
    this.#writer.leaveOut(new Set(leftOut.flatMap(({ rows }) => rows)));
    this.#writer.stripe(records, shown);
  }

  get #workingClient(): RowClient | undefined {
    return [...this.#clients].find((client) => client.isAtWork());
  }

  /** Call when a client takes the table on, or leaves it alone. */
  markTable(): void {
    const marks = this.header && this.#workingClient && { 'aria-busy': this.isBusy && 'true' };
    this.write(() => mark(this.table, TABLE_RECORD, marks));
  }

  #settled(): void {
    if (this.isBusy || this.#clients.size === 0) return;
    this.flush();
    this.markTable();
    for (const client of this.#clients) client.settled?.();
  }

  /** A framework is about to find its way along the rows, so it gets them as it served them. */
  #walked(): void {
    if (this.#isWriting) return;
    this.#suspend();
    queueMicrotask(() => this.#resume());
  }

  #suspend(): void {
    const records = this.#observer.takeRecords();
    this.#absorb(records);
    this.#unreported = this.#unreported.concat(records);
    this.write(() => this.#writer.suspend());
  }

  #resume(): void {
    this.flush();
    if (!this.#writer.isSuspended) return;
    // Another script may be walking the rows whenever they move.
    if ([...this.#clients].every((client) => client.mayAnswer?.() ?? true))
      this.write(() => this.#writer.resume(this.header));
  }

  #absorb(records: MutationRecord[]): void {
    const change = describeChange(this.table, records);
    if (!change) return;
    this.write(() => {
      if (change.isMorphed) this.#writer.acceptOrder();
      this.#forget(change);
      this.#writer.absorb(change, this.#reader.noteDetails(change));
    });
  }

  #changed(records: MutationRecord[]): void {
    this.#absorb(records);
    const change = describeChange(this.table, this.#unreported.splice(0).concat(records));
    if (!change) return;
    this.refresh();
    for (const client of this.#clients) client.changed(change);
    this.write(() => this.#applyFilter());
  }
}

function inPresentOrder(table: HTMLTableElement, records: Block<Row>[]): Block<Row>[] {
  const byLead = new Map(records.map((record) => [record.rows[0], record]));
  return bodiesOf(table).flatMap((section) =>
    rowsOf(section).flatMap((row) => byLead.get(row) ?? []),
  );
}

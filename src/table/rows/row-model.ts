import { warn } from '../../base/element/warn.js';
import { mark } from '../../base/marks.js';
import { signOf } from '../../values/direction.js';
import { describeChange, TABLE_RECORD, WATCHED, type TableChange } from '../changes.js';
import { LimitError } from '../grid.js';
import { findHeader, type Header } from '../header.js';
import type { Row } from '../parts.js';
import { TableReader } from '../reader.js';
import { orderRows, type Block, type SortKey } from './order.js';
import { RowWriter } from './writer.js';

/** An element that works on a table through its model. */
export interface RowClient {
  host: Element;
  /** The author has changed the table. The model has taken that in, and has moved nothing. */
  changed(change: TableChange): void;
  /** Rows that were being shown in slices are all there. */
  settled?(): void;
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
  #filter?: RowFilter;

  static join(table: Modelled, client: RowClient): RowModel {
    const model = (table[MODEL] ??= new RowModel(table, client.host));
    model.addClient(client);
    return model;
  }

  private constructor(table: HTMLTableElement, host: Element) {
    this.table = table;
    this.#writer = new RowWriter(table, () => queueMicrotask(() => this.#settled()));
    this.#reader = new TableReader(host, table, (section) => this.#writer.servedRows(section));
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
    this.#writer.restore();
    this.#writer.leaveOut(new Set());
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
    this.#markTable();
  }

  /** Reads a column ahead of need. */
  prepare(column: number): void {
    this.write(() => this.#reader.column(this.header!, column));
  }

  /** Sorts, and gives each sort column's kind. Past a limit, it moves and gives nothing. */
  sort(order: SortKey[]): string[] | undefined {
    return this.write(() => {
      const header = this.header!;
      const readings = order.map(({ column }) => this.#reader.column(header, column));
      const criteria = readings.map(({ ranks }, i) => ({
        ranks,
        sign: signOf(order[i].direction),
      }));
      const structure = this.#reader.structure(header);
      this.#writer.arrange(structure, orderRows([...structure.sections.values()], criteria));
      this.#applyFilter();
      this.#markTable();
      return readings.map(({ kind }) => kind);
    });
  }

  /** Puts the rows back in served order: a big table's in slices, unless `isImmediate`. */
  restoreOrder(isImmediate = false): void {
    this.write(() => {
      this.#writer.restore(isImmediate ? undefined : this.header);
      this.#reader.forget();
      this.#applyFilter();
      this.#markTable();
    });
  }

  /** Takes the rows' present order as the served one. */
  acceptOrder(): void {
    this.write(() => this.#writer.acceptOrder());
    this.#reader.forget();
  }

  /** Shows only the records that `filter` picks, now and after any change; with none, all. */
  show(filter?: RowFilter): void {
    this.#filter = filter;
    this.write(() => this.#applyFilter());
  }

  /** Works on the table unheard by the observer, so flush first. Past a limit, it warns instead. */
  write<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const [{ host }] = this.#clients;
      this.isPastLimit = true;
      warn(host, `${error.message}; until then it is left as it is.`, this.table);
    } finally {
      this.#observer.takeRecords();
    }
  }

  #applyFilter(): void {
    const leftOut = new Set<Row>();
    if (this.#filter && this.header) {
      const { records } = this.#reader.structure(this.header);
      const inOrder = records.toSorted((a, b) => a.rows[0].rowIndex - b.rows[0].rowIndex);
      const shown = new Set(this.#filter(inOrder));
      for (const record of records) {
        if (!shown.has(record)) record.rows.forEach((row) => leftOut.add(row));
      }
    }
    this.#writer.leaveOut(leftOut);
  }

  #markTable(): void {
    const marks = this.header && { 'aria-busy': this.isBusy && 'true' };
    this.write(() => mark(this.table, TABLE_RECORD, marks));
  }

  #settled(): void {
    if (this.isBusy || this.#clients.size === 0) return;
    this.flush();
    this.#markTable();
    for (const client of this.#clients) client.settled?.();
  }

  #changed(records: MutationRecord[]): void {
    const change = describeChange(this.table, records);
    if (!change) return;
    const width = this.header?.visibleWidth ?? 0;
    this.write(() => {
      if (change.isMorphed) this.#writer.acceptOrder();
      this.#reader.forget(change);
      this.#writer.absorb(change, (row) => this.#reader.isNewDetail(row, change, width));
    });
    this.refresh();
    for (const client of this.#clients) client.changed(change);
    this.write(() => this.#applyFilter());
  }
}

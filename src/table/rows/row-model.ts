import { warn } from '../../base/element/warn.js';
import { mark } from '../../base/marks.js';
import { describeChange, TABLE_RECORD, WATCHED, type TableChange } from '../changes.js';
import { LimitError } from '../grid.js';
import { findHeader, type Header } from '../header.js';
import { enginePart } from './engine-part.js';
import type { RowEngine } from './engine.js';
import type { SortKey } from './order.js';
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

// Kept on the table, so that elements from separate scripts share it too.
const MODEL = Symbol.for('unobtrusive-elements.rows');
type Modelled = HTMLTableElement & { [MODEL]?: RowModel };

/** What a snapshot of a table that we had changed may hold. */
const LEFTOVERS = '[data-ue-out],[data-ue-wait],[data-ue-copy],[data-ue-stripe]';
const MAX_EARLY_CHANGES = 100;

/**
 * Which of a table's rows are shown, and in what order. All elements on one table share one.
 * It watches the table and knows its header; the work on rows is its engine's.
 */
export class RowModel {
  readonly table: HTMLTableElement;
  header?: Header;
  /** Whether the table could not be read, since it is past a limit. */
  isPastLimit = false;

  readonly #host: Element;
  readonly #clients = new Set<RowClient>();
  readonly #observer = new MutationObserver((records) => this.#changed(records));
  #engine?: RowEngine;
  /** Changes from before the engine's code arrived. They show which rows were opened as details. */
  #earlyChanges: TableChange[] = [];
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
    this.#host = host;
    if (enginePart.module) this.#startEngine();
    else if (table.querySelector(LEFTOVERS)) void this.load();
    this.#observer.observe(table, WATCHED);
  }

  /** Absent until its code has arrived, which in the one-file builds is from the start. */
  get engine(): RowEngine | undefined {
    return this.#engine;
  }

  /** Whether the rows are in an order of ours. */
  get hasMoved(): boolean {
    return this.#engine?.writer.hasMoved ?? false;
  }

  /** Whether some rows are still waiting to be laid out. */
  get isBusy(): boolean {
    return this.#engine?.writer.isBusy ?? false;
  }

  /** Gets the engine, and says whether that worked. */
  async load(): Promise<boolean> {
    const hasArrived = (await enginePart.load()) && this.#clients.size > 0;
    if (hasArrived && !this.#engine) {
      this.flush();
      this.write(() => this.#startEngine());
    }
    return hasArrived;
  }

  /** @internal */
  addClient(client: RowClient): void {
    this.#clients.add(client);
  }

  /** When the last client leaves, the table is as it was served. */
  leave(client: RowClient): void {
    this.flush();
    this.#clients.delete(client);
    if (this.#clients.size > 0) return this.markTable();
    this.#observer.disconnect();
    this.#engine?.stop();
    mark(this.table, TABLE_RECORD);
    delete (this.table as Modelled)[MODEL];
  }

  /** Takes in any changes that the observer has yet to report. */
  flush(): void {
    this.#changed(this.#observer.takeRecords());
  }

  /** Finds the header afresh. */
  refresh(): void {
    const known = this.#engine?.isAtWork ? this.header : undefined;
    this.header = undefined;
    this.isPastLimit = false;
    this.write(() => (this.header = findHeader(this.table, known)));
    this.markTable();
  }

  /** Reads a column ahead of need. */
  prepare(column: number): void {
    this.write(() => this.#engine?.reader.column(this.header!, column));
  }

  /** Tells the other clients that the visitor has chosen another order. */
  announceReordering(): void {
    for (const client of this.#clients) client.reordering?.();
  }

  /** Sorts, and gives each sort column's kind. Past a limit, it moves and gives nothing. */
  sort(order: SortKey[]): string[] | undefined {
    return this.#change((engine) => engine.sort(this.header!, order));
  }

  /** Puts the rows back in served order: a big table's in slices, unless `isImmediate`. */
  restoreOrder(isImmediate = false): void {
    this.#change((engine) => engine.restoreOrder(this.header, isImmediate));
  }

  /** Takes the rows' present order as the served one. */
  acceptOrder(): void {
    this.#change((engine) => engine.acceptOrder(this.header));
  }

  /** Shows only the records that `filter` picks, now and after any change; with none, all. */
  show(filter?: RowFilter): void {
    this.#change((engine) => {
      engine.filter = filter;
      engine.select(this.header);
    });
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

  /** Call when a client takes the table on, or leaves it alone. */
  markTable(): void {
    const marks = this.header && this.#workingClient && { 'aria-busy': this.isBusy && 'true' };
    this.write(() => mark(this.table, TABLE_RECORD, marks));
  }

  get #workingClient(): RowClient | undefined {
    return [...this.#clients].find((client) => client.isAtWork());
  }

  #startEngine(): void {
    this.#engine = new enginePart.module!.RowEngine(this.#host, this.table, {
      settled: () => queueMicrotask(() => this.#settled()),
      walked: () => this.#walked(),
      due: () => {
        this.flush();
        this.#change(({ writer }) => writer.catchUp());
      },
      suspend: () => this.#suspend(),
      resume: () => this.#resume(),
    });
    for (const change of this.#earlyChanges.splice(0)) this.#engine.absorb(change);
  }

  #change<Result>(work: (engine: RowEngine) => Result): Result | undefined {
    const engine = this.#engine;
    const result = engine && this.write(() => work(engine));
    this.markTable();
    return result;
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
    this.write(() => this.#engine?.writer.suspend());
  }

  #resume(): void {
    this.flush();
    if (!this.#engine?.writer.isSuspended) return;
    // Another script may be walking the rows whenever they move.
    if ([...this.#clients].every((client) => client.mayAnswer?.() ?? true))
      this.write(() => this.#engine?.writer.resume(this.header));
  }

  #absorb(records: MutationRecord[]): void {
    const change = describeChange(this.table, records);
    if (!change) return;
    if (this.#engine) this.write(() => this.#engine!.absorb(change));
    else this.#earlyChanges = [...this.#earlyChanges, change].slice(-MAX_EARLY_CHANGES);
  }

  #changed(records: MutationRecord[]): void {
    this.#absorb(records);
    const change = describeChange(this.table, this.#unreported.splice(0).concat(records));
    if (!change) return;
    this.refresh();
    for (const client of this.#clients) client.changed(change);
    this.#change((engine) => engine.select(this.header));
  }
}

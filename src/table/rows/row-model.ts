import { mark } from '../../base/element/marks.js';
import { ReplacedTexts } from '../appearance/replaced-texts.js';
import { LimitError, warnOfLimit } from '../cells/grid.js';
import { bodiesOf, rowsOf, type Row } from '../cells/parts.js';
import { searchHeader, type Header, type HeaderSearch } from '../header/header.js';
import { describeChange, type TableChange } from '../structure/changes.js';
import { dataBlocks, type Block, type SortKey } from '../structure/order.js';
import { TableReader, type Structure } from '../structure/reader.js';
import { DEAF_WATCH, MODEL, TABLE_RECORD, WATCHED, type TableWatch } from '../watch/table-watch.js';
import { LEFT_OUT } from './hider.js';
import type { RowMover } from './mover.js';
import { numberedColumns, numberRows } from './row-numbers.js';
import { RowScheduler } from './scheduler.js';
import type { RowSelection } from './selection.js';

/** An element that works on a table through its model. */
export interface RowClient {
  host: Element;
  /** Whether it has taken the table on. Until one has, the model writes nothing and warns of nothing. */
  isAtWork(): boolean;
  /** The author has changed the table. The model has taken that in, and has moved nothing. */
  changed(change: TableChange): void;
  /** The rows or their order have changed. A client that has called `show` with a selection must do so again. */
  rowsChanged?(): void;
  /** Rows that were being shown in slices are all there. */
  settled?(): void;
  /** The visitor has chosen another order, which the rows are about to take. */
  reordering?(): void;
  /** A server has taken over the rows, has failed, or has answered a request that `asked` for an order. */
  served?(asked?: SortKey[]): void;
  /** Counts an answer to another script, and says whether to give it. */
  mayAnswer?(): boolean;
}

/** Chooses and orders a table's rows, so that the model neither moves nor hides any. */
export interface RowServer {
  /** The order that the headers should show. */
  readonly order: SortKey[];
  /** Resolves when the rows are in that order, or to false if they won't be. */
  sort(order: SortKey[]): Promise<boolean>;
}

/** A morph that changes no text still takes our marks off the rows and cells. */
const WATCHED_BY_MODEL = {
  ...WATCHED,
  attributeFilter: [
    ...WATCHED.attributeFilter!,
    LEFT_OUT,
    'data-ue-off',
    'data-ue-order',
    'data-ue-search',
  ],
};

type Modelled = HTMLTableElement & { [MODEL]?: RowModel; [DEAF_WATCH]?: TableWatch };

/** Which of a table's rows are shown, and in what order. All elements on one table share one. */
export class RowModel implements HeaderSearch {
  readonly table: HTMLTableElement;
  readonly reader: TableReader;
  /** Write to these only inside `write`. They are restored before the table is read again. */
  readonly texts = new ReplacedTexts();
  header?: Header;
  limit?: LimitError;
  server?: RowServer;
  /** The order that the sorter last chose, for a server that comes later. */
  chosenOrder?: SortKey[];
  readonly #scheduler: RowScheduler;
  readonly #clients = new Set<RowClient>();
  readonly #observer = new MutationObserver((records) =>
    this.takeChanges(this.#takeRecords(records)),
  );
  readonly #abortController = new AbortController();
  #mover?: RowMover;
  #selection?: RowSelection;
  /** The records in our order, for as long as the reader's structure holds. */
  #sorted?: Block<Row>[];
  /** Changes that were taken in amid a framework's work, and are to be reported after it. */
  #unreported: MutationRecord[] = [];
  /** Changes that the observer had yet to report when we began to write. */
  #unheard: MutationRecord[] = [];
  #isWriting = false;
  /** Set while the clients hear of a change. The rows are selected once, when all have heard. */
  #isReporting = false;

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
      printing: () => this.#number(true),
    });
    this.reader = new TableReader(host, table, {
      sections: () => this.#mover?.original.sections(table) ?? bodiesOf(table),
      rows: (section) => this.#mover?.original.rows(section) ?? rowsOf(section),
    });
    this.#observe();
    this.refresh();
  }

  /** Whether the rows are in an order of ours. */
  get hasMoved(): boolean {
    return !!this.#mover?.hasMoved;
  }

  /** Whether some rows are still waiting to be laid out. */
  get isBusy(): boolean {
    return this.#scheduler.isBusy;
  }

  /** @internal */
  addClient(client: RowClient): void {
    this.#clients.add(client);
  }

  /** Lets the rows be sorted. A table that is only searched has no need of the code that moves them. */
  useMover(Mover: typeof RowMover): void {
    if (this.#mover) return;
    this.flush();
    const mover = this.write(
      () =>
        new Mover(this.table, this.#scheduler, this.#abortController.signal, {
          suspend: () => this.#suspend(),
          resume: () => this.#resume(),
          walked: () => this.#walked(),
        }),
    );
    this.#mover = this.#scheduler.mover = mover;
    if (!mover?.hasRecovered) return;
    this.write(() => this.#forget());
    this.refresh();
    this.#reselect();
  }

  /** When the last client leaves, the table is as the author wrote it. */
  leave(client: RowClient): void {
    this.flush();
    this.#clients.delete(client);
    if (this.#clients.size > 0) return this.markTable();
    this.#abortController.abort();
    this.write(() => {
      this.texts.restoreAll();
      this.#scheduler.stop();
      mark(this.table, TABLE_RECORD);
    });
    delete (this.table as Modelled)[MODEL];
  }

  /** Takes in any changes that the observer has yet to report. */
  flush(): void {
    if (!this.#isWriting) this.takeChanges(this.#takeRecords());
  }

  /** Takes in the author's changes, and has the clients answer them. */
  takeChanges(records: MutationRecord[]): void {
    this.#absorb(records);
    const change = describeChange(this.table, this.#unreported.splice(0).concat(records));
    if (!change) return;
    this.refresh();
    const wasReporting = this.#isReporting;
    this.#isReporting = true;
    try {
      for (const client of this.#clients) client.changed(change);
    } finally {
      this.#isReporting = wasReporting;
    }
    this.#reselect();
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

  /** The table's structure, and its records in their present order. Nothing, if it has no header or is past a limit. */
  rows(): { structure: Structure; records: Block<Row>[] } | undefined {
    return this.write(() => this.header && this.#rowsUnder(this.header));
  }

  /** Fills in any column of row numbers. */
  numberRows(): void {
    this.write(() => this.#number());
  }

  /** Tells the other clients that the visitor has chosen another order. */
  announceReordering(): void {
    for (const client of this.#clients) client.reordering?.();
  }

  useServer(server?: RowServer): void {
    this.server = server;
    if (server) this.announceServed();
  }

  announceServed(asked?: SortKey[]): void {
    for (const client of this.#clients) client.served?.(asked);
  }

  /** Gives each section's blocks the order that `arrange` returns, and says whether it could. Past a limit, it moves nothing. */
  sort(arrange: (sections: Block<Row>[][]) => Block<Row>[][]): boolean {
    const isSorted = this.write(() => {
      const structure = this.reader.structure(this.header!);
      const blocks = arrange([...structure.sections.values()]);
      this.#mover!.arrange(structure, blocks);
      this.#sorted = dataBlocks(blocks);
      return true;
    });
    if (isSorted) this.#reselect();
    return !!isSorted;
  }

  /** Puts the rows back in their original order: a big table's in slices, unless `isImmediate`. */
  restoreOrder(isImmediate = false): void {
    this.write(() => {
      this.#mover?.restore(isImmediate ? undefined : this.header);
      this.#forget();
    });
    this.#reselect();
  }

  /** Takes the present order as the original one, unless that would leave the copies of spans behind. */
  acceptOrder(): void {
    if (this.hasMoved && this.#scheduler.hasCopies) return this.restoreOrder(true);
    this.write(() => {
      this.#mover?.catchUp();
      this.#mover?.acceptOrder();
      this.#forget();
    });
    this.#reselect();
  }

  /** Shows only some of the records that `rows` gave; with no selection, all. */
  show(selection?: RowSelection): void {
    this.#selection = selection;
    const scheduler = this.#scheduler;
    this.#change(() => {
      if (this.header && (selection || scheduler.isAtWork)) {
        const { structure, records } = this.#rowsUnder(this.header);
        const hadCopies = scheduler.hasCopies;
        scheduler.show(structure, selection ?? { shown: records });
        if (hadCopies && !scheduler.hasCopies) this.#forget();
      } else scheduler.showAll();
      this.#number();
    });
  }

  /** Shows now any rows that were to come back in slices. */
  finish(): void {
    this.#change(() => this.#scheduler.finish());
  }

  /** Works on the table unheard by the observer. Past a limit, it warns instead. */
  write<Result>(work: () => Result): Result | undefined {
    const wasWriting = this.#isWriting;
    if (!wasWriting) this.#stopObserving();
    this.#isWriting = true;
    try {
      const watch = !wasWriting && (this.table as Modelled)[DEAF_WATCH];
      return watch ? watch.overlook(work) : work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const host = this.#workingClient?.host;
      if (host) warnOfLimit(host, this.table, error);
    } finally {
      this.#isWriting = wasWriting;
      if (!wasWriting) this.#observe();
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

  #observe(): void {
    if (!this.#abortController.signal.aborted) this.#observer.observe(this.table, WATCHED_BY_MODEL);
  }

  #stopObserving(): void {
    this.#unheard = this.#takeRecords();
    this.#observer.disconnect();
    if (this.#unheard.length > 0)
      queueMicrotask(() => this.#abortController.signal.aborted || this.flush());
  }

  #takeRecords(delivered: MutationRecord[] = []): MutationRecord[] {
    return this.#unheard.splice(0).concat(delivered, this.#observer.takeRecords());
  }

  #change<Result>(work: () => Result): Result | undefined {
    const result = this.write(work);
    this.markTable();
    return result;
  }

  #rowsUnder(header: Header): { structure: Structure; records: Block<Row>[] } {
    const structure = this.reader.structure(header);
    if (!this.hasMoved) return { structure, records: structure.records };
    return { structure, records: (this.#sorted ??= inPresentOrder(this.table, structure.records)) };
  }

  #reselect(): void {
    if (this.#isReporting) return;
    if (!this.#selection) return this.show();
    for (const client of this.#clients) client.rowsChanged?.();
  }

  /** Numbers the rows on show; or for print, those on all pages. */
  #number(isForPrint = false): void {
    const { header } = this;
    if (!header || !this.#workingClient || numberedColumns(header).length === 0) return;
    const { structure, records } = this.#rowsUnder(header);
    const { shown = records, matching = shown, earlier = 0 } = this.#selection ?? {};
    const first = earlier + 1 + (isForPrint ? 0 : Math.max(0, matching.indexOf(shown[0])));
    numberRows(structure.body, isForPrint ? matching : shown, first, this.texts);
  }

  #forget(change?: TableChange): void {
    this.texts.restoreAll();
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
    const records = this.#takeRecords();
    this.#absorb(records);
    this.#unreported = this.#unreported.concat(records);
    this.write(() => this.#mover?.suspend());
  }

  #resume(): void {
    this.flush();
    if (!this.#mover?.isSuspended) return;
    // Another script may be walking the rows whenever they move.
    if ([...this.#clients].every((client) => client.mayAnswer?.() ?? true))
      this.write(() => this.#mover?.resume(this.header));
  }
}

function inPresentOrder(table: HTMLTableElement, records: Block<Row>[]): Block<Row>[] {
  const byLead = new Map(records.map((record) => [record.rows[0], record]));
  return bodiesOf(table).flatMap((section) =>
    rowsOf(section).flatMap((row) => byLead.get(row) ?? []),
  );
}

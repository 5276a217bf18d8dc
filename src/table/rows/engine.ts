import { signOf } from '../../values/direction.js';
import type { TableChange } from '../changes.js';
import type { Header } from '../header.js';
import { bodiesOf, rowsOf, type Row } from '../parts.js';
import { TableReader } from '../reader.js';
import { dataBlocks, orderBlocks, type Block, type SortKey } from './order.js';
import { watchHistory } from './page-history.js';
import type { RowFilter } from './selection.js';
import { hasCopies } from './spans.js';
import { RowWriter, type WriterEvents } from './writer.js';

export interface EngineEvents extends WriterEvents {
  /** The visitor is leaving the page, or has come back to it. */
  suspend(): void;
  resume(): void;
}

/** Reads a table's rows, and puts them in order and on show. Call it only inside its model's `write`. */
export class RowEngine {
  readonly reader: TableReader;
  readonly writer: RowWriter;
  filter?: RowFilter;
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  /** The records in our order, for as long as the reader's structure holds. */
  #sorted?: Block<Row>[];

  /** Warnings are given in the name of `host`. */
  constructor(host: Element, table: HTMLTableElement, events: EngineEvents) {
    this.#table = table;
    this.writer = new RowWriter(table, events);
    this.reader = new TableReader(host, table, this.writer.served);
    watchHistory(table, this.#abortController.signal, events);
  }

  /** Whether the rows may differ from how they were served. */
  get isAtWork(): boolean {
    return this.writer.hasMoved || this.writer.isHiding;
  }

  /** Gives each sort column's kind. */
  sort(header: Header, order: SortKey[]): string[] {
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
    this.writer.arrange(structure, blocks);
    this.#sorted = dataBlocks(blocks);
    this.select(header);
    return readings.map(([{ kind }]) => kind);
  }

  restoreOrder(header: Header | undefined, isImmediate: boolean): void {
    this.writer.restore(isImmediate ? undefined : header);
    this.#forget();
    this.select(header);
  }

  /** Takes the present order as the served one, unless that would leave the copies of spans behind. */
  acceptOrder(header?: Header): void {
    if (this.writer.hasMoved && hasCopies(this.#table)) return this.restoreOrder(header, true);
    this.writer.catchUp();
    this.writer.acceptOrder();
    this.#forget();
    if (this.filter) this.select(header);
  }

  /** Shows the rows that the filter picks. */
  select(header?: Header): void {
    const { writer, filter } = this;
    if (!header || (!filter && !this.isAtWork)) return writer.showAll();
    const structure = this.reader.structure(header);
    const { records } = structure;
    const inOrder = writer.hasMoved
      ? (this.#sorted ??= inPresentOrder(this.#table, records))
      : records;
    const hadCopies = writer.isHiding && hasCopies(this.#table);
    writer.show(structure, filter?.(inOrder, structure) ?? { shown: inOrder });
    if (hadCopies && !hasCopies(this.#table)) this.#forget();
  }

  /** Takes in the author's changes. */
  absorb(change: TableChange): void {
    if (change.isMorphed) this.writer.acceptOrder();
    this.#forget(change);
    this.writer.absorb(change, this.reader.noteDetails(change));
    this.writer.catchUp();
  }

  /** Leaves the table as it was served. */
  stop(): void {
    this.#abortController.abort();
    this.writer.restore();
    this.writer.showAll();
  }

  #forget(change?: TableChange): void {
    this.reader.forget(change);
    this.#sorted = undefined;
  }
}

function inPresentOrder(table: HTMLTableElement, records: Block<Row>[]): Block<Row>[] {
  const byLead = new Map(records.map((record) => [record.rows[0], record]));
  return bodiesOf(table).flatMap((section) =>
    rowsOf(section).flatMap((row) => byLead.get(row) ?? []),
  );
}

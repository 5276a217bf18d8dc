import { columnsOf } from '../header/column-names.js';
import { signatureOf, type Header } from '../header/header.js';
import { TableLink, type Parameter } from './link.js';
import { access, tableName, type Store } from './storage.js';

/** What is kept of an order or a view: `parameters` in the address, and an `entry` anywhere else. */
export interface Kept {
  parameters: Parameter[];
  entry?: string | null;
}

/** Keeps what a visitor did to one table, on one topic, in the place that `remember` names. */
export class TableMemory {
  readonly #table: HTMLTableElement;
  readonly #topic: 'sort' | 'search';
  readonly #link: TableLink;
  /** The last header that was seen, and the table's name in the address as of then. */
  #seen?: { header: Header; name: string };

  constructor(table: HTMLTableElement, topic: 'sort' | 'search') {
    this.#table = table;
    this.#topic = topic;
    this.#link = new TableLink(table, {
      topic,
      name: () => this.#seen?.name ?? '',
      columns: () => (this.#seen ? columnsOf(this.#seen.header) : []),
      owns: (name) => (name === 'sort') === (topic === 'sort'),
    });
  }

  /** Calls `navigated` when the address has come to name another order or view. */
  watch(signal: AbortSignal, navigated: () => void): void {
    this.#link.watch(signal, navigated);
  }

  /** An address may hold an earlier release's entry. */
  read(store: Store, header: Header): Kept {
    if (store === 'url') return this.#linkFor(header).read();
    return { parameters: [], entry: access(store, this.#topic, this.#table, signatureOf(header)) };
  }

  /** Given nothing to keep, it forgets. The address is written only after the `wait`, if there is one. */
  write(store: Store, header: Header, kept: Kept | undefined, wait?: number): void {
    const { parameters = [], entry = null } = kept ?? {};
    if (store !== 'url') access(store, this.#topic, this.#table, signatureOf(header), entry);
    else if (wait) this.#linkFor(header).writeLater(parameters, wait);
    else this.#linkFor(header).write(parameters);
  }

  #linkFor(header: Header): TableLink {
    this.#seen = { header, name: tableName(this.#table, signatureOf(header)) };
    return this.#link;
  }
}

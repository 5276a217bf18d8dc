import { warn } from '../../../base/element/warn.js';
import { columnsOf } from '../../../table/header/column-names.js';
import { signatureOf, type Header } from '../../../table/header/header.js';
import { TableLink } from '../../../table/rows/link.js';
import { access, storeOf, tableName, type Store } from '../../../table/rows/storage.js';
import type { SortKey } from '../../../table/structure/order.js';
import type { Host } from '../host.js';
import { isInLinkedSearch } from '../offer.js';
import { initialOrder } from './first-order.js';
import { parametersOf, parseLinkedOrder } from './linked-order.js';
import { formatOrder, parseOrder } from './stored-order.js';

/** Keeps one table's order in the place that `remember` names. */
export class OrderMemory {
  readonly #host: Host;
  readonly #table: HTMLTableElement;
  readonly #link: TableLink;
  /** The table's name in the address, as of the last header that was seen. */
  #name = '';

  /** `navigated` is called when the address has come to name another order. */
  constructor(host: Host, table: HTMLTableElement, signal: AbortSignal, navigated: () => void) {
    this.#host = host;
    this.#table = table;
    this.#link = new TableLink(table, {
      topic: 'sort',
      name: () => this.#name,
      columns: () => [],
      owns: (name) => name === 'sort',
    });
    if (this.#store === 'url') this.#link.watch(signal, navigated);
  }

  /** The order that the visitor left the table in, or that a link asks for. */
  recall(header: Header): SortKey[] | undefined {
    const store = this.#store;
    const signature = signatureOf(header);
    if (store !== 'url')
      return store && parseOrder(access(store, 'sort', this.#table, signature), signature);
    this.#name = tableName(this.#table, signature);
    const { parameters, entry } = this.#link.read();
    if (parameters.length === 0) return parseOrder(entry, signature);
    const { order, unknown } = parseLinkedOrder(parameters, columnsOf(header), (column) =>
      header.columns.some(({ index }) => index === column),
    );
    for (const name of unknown)
      warn(
        this.#host,
        `The address sorts by "${name}", which names no sortable column, so that is ignored. Use a header's text.`,
        this.#table,
      );
    return order.length > 0 || unknown.length === 0 ? order : undefined;
  }

  remember(header: Header | undefined, order: SortKey[]): void {
    const store = this.#store;
    if (!store || !header) return;
    const table = this.#table;
    const signature = signatureOf(header);
    // A reset needs an entry only to outvote an initial order.
    const isWorthKeeping = order.length > 0 || initialOrder(this.#host, table, header).length > 0;
    if (store === 'url') {
      this.#name = tableName(table, signature);
      this.#link.write(isWorthKeeping ? parametersOf(order, columnsOf(header)) : []);
    } else
      access(
        store,
        'sort',
        table,
        signature,
        isWorthKeeping ? formatOrder(order, signature) : null,
      );
  }

  get #store(): Store | undefined {
    return storeOf(this.#host) ?? (isInLinkedSearch(this.#table) ? 'url' : undefined);
  }
}

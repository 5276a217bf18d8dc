import { signatureOf, type Header } from '../../../table/header/header.js';
import { access, storeOf } from '../../../table/rows/storage.js';
import type { SortKey } from '../../../table/structure/order.js';
import type { Host } from '../host.js';
import { initialOrder } from './first-order.js';
import { formatOrder, parseOrder } from './stored-order.js';

/** The order that the visitor left the table in, if the element remembers one. */
export function recall(host: Host, table: HTMLTableElement, header: Header): SortKey[] | undefined {
  const store = storeOf(host);
  const signature = signatureOf(header);
  return store && parseOrder(access(store, 'sort', table, signature), signature);
}

export function remember(
  host: Host,
  table: HTMLTableElement,
  header: Header | undefined,
  order: SortKey[],
): void {
  const store = storeOf(host);
  if (!store) return;
  const signature = signatureOf(header);
  // A reset needs an entry only to outvote an initial order.
  const isWorthKeeping =
    order.length > 0 || (!!header && initialOrder(host, table, header).length > 0);
  access(store, 'sort', table, signature, isWorthKeeping ? formatOrder(order, signature) : null);
}

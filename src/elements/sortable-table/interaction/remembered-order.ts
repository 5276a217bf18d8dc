// The order that a visitor left a table in, or that a link asks for.
import { warn } from '../../../base/element/warn.js';
import { columnsOf } from '../../../table/header/column-names.js';
import { signatureOf, type Header } from '../../../table/header/header.js';
import { parametersOf, parseLinkedOrder } from '../../../table/rows/linked-order.js';
import { storeOf, type Store } from '../../../table/rows/storage.js';
import type { Kept } from '../../../table/rows/table-memory.js';
import type { SortKey } from '../../../table/structure/order.js';
import type { Host } from '../host.js';
import { isInLinkedSearch } from '../offer.js';
import { initialOrder } from './first-order.js';
import { formatOrder, parseOrder } from './stored-order.js';

export const orderStoreOf = (host: Host, table: HTMLTableElement): Store | undefined =>
  storeOf(host) ?? (isInLinkedSearch(table) ? 'url' : undefined);

export function orderFrom(
  { parameters, entry }: Kept,
  host: Host,
  table: HTMLTableElement,
  header: Header,
): SortKey[] | undefined {
  if (parameters.length === 0) return parseOrder(entry, signatureOf(header));
  const { order, unknown } = parseLinkedOrder(parameters, columnsOf(header), (column) =>
    header.columns.some(({ index }) => index === column),
  );
  for (const name of unknown)
    warn(
      host,
      `The address sorts by "${name}", which names no sortable column, so that is ignored. Use a header's text.`,
      table,
    );
  return order.length > 0 || unknown.length === 0 ? order : undefined;
}

/** A reset is worth keeping only to outvote an initial order. */
export function keptOf(
  order: SortKey[],
  host: Host,
  table: HTMLTableElement,
  header: Header,
): Kept | undefined {
  if (order.length === 0 && initialOrder(host, table, header).length === 0) return;
  return {
    parameters: parametersOf(order, columnsOf(header)),
    entry: formatOrder(order, signatureOf(header)),
  };
}

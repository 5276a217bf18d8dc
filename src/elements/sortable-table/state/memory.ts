import { keyword } from '../../../base/element/attributes.js';
import { findHeader, type Header } from '../../../table/header.js';
import type { SortKey } from '../../../table/rows/order.js';
import { deleteCookie, getCookie, setCookie } from '../../../toolkit/cookies/cookies.js';
import { digest } from '../../../toolkit/digest.js';
import { rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import type { Host } from '../host.js';
import { formatOrder, parseOrder } from './stored-order.js';

const STORES = ['local', 'session', 'url', 'cookie'] as const;
type Store = (typeof STORES)[number];

const YEAR = 365 * 86400;

export const signatureOf = (header?: Header): string => digest(`${header?.labels}`);

/** A table is known by its id, or else by its headers and how many like it come before it. */
function nameOf(table: HTMLTableElement, signature: string): string {
  if (table.id) return table.id;
  const tables = [...rootOf(table).querySelectorAll('table')];
  const twins = tables
    .slice(0, tables.indexOf(table))
    .filter((other) => signatureOf(findHeader(other)) === signature);
  return `${signature}-${twins.length}`;
}

/** Reads the table's entry; or, given a `value`, writes it, or removes it for null. */
function access(
  store: Store,
  table: HTMLTableElement,
  signature: string,
  value?: string | null,
): string | null | undefined {
  try {
    const view = windowOf(table);
    const { document, history } = view;
    const url = new URL(view.location.href);
    const name = `sort-${nameOf(table, signature)}`;
    const key = `ue-${name}-${digest(url.pathname)}`;

    if (store === 'url') {
      if (value === undefined) return url.searchParams.get(name);
      // URLSearchParams would respell the page's other parameters.
      const prefix = `${new URLSearchParams({ [name]: '' })}`;
      const others = url.search
        .slice(1)
        .split('&')
        .filter((pair) => pair && !pair.startsWith(prefix));
      url.search = [...others, ...(value ? [prefix + value] : [])].join('&');
      history.replaceState(history.state, '', url);
    } else if (store === 'cookie') {
      // Only this page's requests need carry it.
      const options = {
        document,
        path: url.pathname.replace(/[^/]*;.*/, ''),
        sameSite: 'lax',
      } as const;
      if (value === undefined) return getCookie(key, options);
      if (value) setCookie(key, value, { ...options, expires: YEAR });
      else deleteCookie(key, options);
    } else {
      const storage = view[`${store}Storage`];
      if (value === undefined) return storage.getItem(key);
      if (value) storage.setItem(key, value);
      else storage.removeItem(key);
    }
  } catch {
    // Storage is blocked or full. Sorting works without it.
  }
}

const storeOf = (host: Host): Store | undefined => keyword(host, 'remember', host.remember, STORES);

/** The order that the visitor left the table in, if the element remembers one. */
export function recall(host: Host, table: HTMLTableElement, header: Header): SortKey[] | undefined {
  const store = storeOf(host);
  const signature = signatureOf(header);
  return store && parseOrder(access(store, table, signature), signature);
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
  // A reset needs an entry only to outvote data-sort-initial.
  const isWorthKeeping = order[0] ?? table.querySelector('[data-sort-initial]');
  access(store, table, signature, isWorthKeeping ? formatOrder(order, signature) : null);
}

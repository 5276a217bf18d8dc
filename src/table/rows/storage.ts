import { keyword } from '../../base/element/attributes.js';
import { deleteCookie, getCookie, setCookie } from '../../toolkit/cookies/cookies.js';
import { digest } from '../../toolkit/digest.js';
import { rootOf, windowOf } from '../../toolkit/nodes/tree.js';
import { searchHeader, signatureOf } from '../header/header.js';

// Keeps what a visitor did to a table, in the place that `remember` names.
const STORES = ['local', 'session', 'url', 'cookie'] as const;
export type Store = (typeof STORES)[number];

const YEAR = 365 * 86400;

/** The tables of a root as they were when last counted, with each one's place among those like it. */
interface TableIndex {
  size: number;
  entries: WeakMap<Element, { position: number; signature: string; ordinal: number }>;
}
const indexes = new WeakMap<Node, TableIndex>();

function indexTables(
  tables: Iterable<HTMLTableElement>,
  own: HTMLTableElement,
  ownSignature: string,
): TableIndex {
  const index: TableIndex = { size: 0, entries: new WeakMap() };
  const counts = new Map<string, number>();
  for (const table of tables) {
    const signature = table === own ? ownSignature : signatureOf(searchHeader(table).header);
    const ordinal = counts.get(signature) ?? 0;
    counts.set(signature, ordinal + 1);
    index.entries.set(table, { position: index.size++, signature, ordinal });
  }
  return index;
}

/** A table is known by its id, or else by its headers and how many like it come before it. */
export function tableName(table: HTMLTableElement, signature: string): string {
  if (table.id) return table.id;
  const root = rootOf(table);
  const tables =
    'getElementsByTagName' in root
      ? root.getElementsByTagName('table')
      : root.querySelectorAll('table');
  const index = indexes.get(root);
  const entry = index?.entries.get(table);
  const isCurrent =
    entry?.signature === signature &&
    index!.size === tables.length &&
    tables[entry.position] === table;
  if (!isCurrent) indexes.set(root, indexTables(tables, table, signature));
  return `${signature}-${indexes.get(root)!.entries.get(table)!.ordinal}`;
}

/** Reads the table's entry on a topic; or, given a `value`, writes it, or removes it for null. */
export function access(
  store: Exclude<Store, 'url'>,
  topic: 'sort' | 'search',
  table: HTMLTableElement,
  signature: string,
  value?: string | null,
): string | null | undefined {
  try {
    const view = windowOf(table);
    const { document } = view;
    const url = new URL(view.location.href);
    const name = `${topic}-${tableName(table, signature)}`;
    const key = `ue-${name}-${digest(url.pathname)}`;

    if (store === 'cookie') {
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
    // Storage is blocked or full. The table works without it.
  }
}

export const storeOf = (host: Element & { remember?: string | null }): Store | undefined =>
  keyword(host, 'remember', host.remember, STORES);

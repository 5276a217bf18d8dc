// What a table is searched by, and how that is remembered.
import { signatureOf, type Header } from '../../../table/header/header.js';
import { access, storeOf } from '../../../table/rows/storage.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import type { Host } from '../host.js';

export interface Criteria {
  query: string;
  /** The chosen value of each filter that has one, by its column's index. */
  choices: ReadonlyMap<number, string>;
}

export const NO_CRITERIA: Criteria = { query: '', choices: /* @__PURE__ */ new Map() };

export const isEmpty = ({ query, choices }: Criteria): boolean =>
  !query.trim() && choices.size === 0;

export interface Remembered extends Criteria {
  page: number;
  /** The size that the visitor chose, if any. Infinity is all rows. */
  pageSize?: number;
}

// Format 1 is `[query, choices, page]`. Format 2 adds the page size, with 0 for all, and is written only when there is one.
const ENTRY = /^([12])\.(\w+)\.(.*)$/s;

/** Servers refuse a request with a much longer address or cookie. */
const MAX_SENT_LENGTH = 3000;

const isChoice = (entry: unknown): boolean =>
  Array.isArray(entry) && Number.isInteger(entry[0]) && typeof entry[1] === 'string';

/** An entry that is damaged, in an unknown format or for other headers gives nothing. */
function recall(host: Host, table: HTMLTableElement, header: Header): Remembered | undefined {
  const store = storeOf(host);
  const signature = signatureOf(header);
  const [, format, stored, json] =
    ENTRY.exec((store && access(store, 'search', table, signature)) ?? '') ?? [];
  if (stored !== signature) return;
  try {
    const [query, choices, page, size] = JSON.parse(json) as [
      unknown,
      [number, string][],
      number,
      number?,
    ];
    const isSound =
      typeof query === 'string' &&
      choices.every(isChoice) &&
      Number.isInteger(page) &&
      page > 0 &&
      Number.isInteger(size) === (format === '2');
    if (isSound)
      return { query, choices: new Map(choices), page, pageSize: size === 0 ? Infinity : size };
  } catch {
    return;
  }
}

export function remember(
  host: Host,
  table: HTMLTableElement,
  header: Header,
  state: Remembered,
): void {
  const store = storeOf(host);
  if (!store) return;
  const signature = signatureOf(header);
  const { query, choices, page, pageSize } = state;
  const size = pageSize === undefined ? [] : [pageSize === Infinity ? 0 : pageSize];
  const text = `${size.length + 1}.${signature}.${JSON.stringify([query, [...choices], page, ...size])}`;
  // An empty entry is needed only to outvote a link's query.
  const isWorthKeeping =
    !isEmpty(state) || page > 1 || size.length > 0 || (store === 'url' && !!linkedQuery(host));
  const isSent = store === 'url' || store === 'cookie';
  const fits = !isSent || encodeURIComponent(text).length <= MAX_SENT_LENGTH;
  access(store, 'search', table, signature, isWorthKeeping && fits ? text : null);
}

/** The query that the page's address gives, under the name in `query-param`. */
const linkedQuery = (host: Host): string | null =>
  host.queryParam ? new URLSearchParams(windowOf(host).location.search).get(host.queryParam) : null;

/** What a table starts with. A link's query outranks what was stored, unless that is in the address too. */
export function firstState(
  host: Host,
  table: HTMLTableElement,
  header: Header,
): Remembered | undefined {
  const remembered = recall(host, table, header);
  const query = linkedQuery(host);
  if (!query || (remembered && storeOf(host) === 'url')) return remembered;
  return { ...NO_CRITERIA, query, page: 1, pageSize: remembered?.pageSize };
}

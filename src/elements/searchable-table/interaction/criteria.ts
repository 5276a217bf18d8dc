// What a table is searched by, and how that is remembered.
import { signatureOf, type Header } from '../../../table/header/header.js';
import { access, storeOf } from '../../../table/rows/storage.js';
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
}

const FORMAT = 1;

const isChoice = (entry: unknown): boolean =>
  Array.isArray(entry) && Number.isInteger(entry[0]) && typeof entry[1] === 'string';

/** An entry that is damaged, in an unknown format or for other headers gives nothing. */
export function recall(
  host: Host,
  table: HTMLTableElement,
  header: Header,
): Remembered | undefined {
  const store = storeOf(host);
  const signature = signatureOf(header);
  const start = `${FORMAT}.${signature}.`;
  const text = store && access(store, 'search', table, signature);
  if (!text?.startsWith(start)) return;
  try {
    const [query, choices, page] = JSON.parse(text.slice(start.length)) as [
      unknown,
      [number, string][],
      number,
    ];
    const isSound =
      typeof query === 'string' && choices.every(isChoice) && Number.isInteger(page) && page > 0;
    if (isSound) return { query, choices: new Map(choices), page };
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
  const text = `${FORMAT}.${signature}.${JSON.stringify([state.query, [...state.choices], state.page])}`;
  access(store, 'search', table, signature, isEmpty(state) && state.page === 1 ? null : text);
}

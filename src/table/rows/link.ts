// A table's part of the page's address: `?grants.Town=Leeds&grants.sort=-Price`.
import { on } from '../../toolkit/events/on.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { findColumn, type NamedColumn } from '../header/column-names.js';

export type Parameter = [name: string, value: string];

/** In a link, these names are never a column's. */
const RESERVED = ['search', 'sort', 'page', 'page-size', 'hide'];
/** Safari refuses to change the address more than a hundred times in ten seconds. */
const RETRY_MS = 2000;

export const isReserved = (name: string): boolean => RESERVED.includes(name);

const plain = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\s._:-]/g, '')
    .toLowerCase();

/** The column that a link names, however it is spaced and capitalised. */
export function linkedColumn(columns: NamedColumn[], name: string): NamedColumn | undefined {
  const number = /^column-(\d+)$/.exec(name)?.[1];
  if (number) return columns[+number - 1];
  if (!plain(name)) return;
  return (
    columns.find((column) => column.name === name) ??
    findColumn(columns, (other) => plain(other) === plain(name))
  );
}

/** A column's name in a link. One that would be mistaken for something else goes by its number. */
export function linkNameOf(columns: NamedColumn[], index: number): string {
  const { name } = columns[index];
  const isClear =
    !isReserved(name) && !name.startsWith('-') && linkedColumn(columns, name) === columns[index];
  return isClear ? name : `column-${index + 1}`;
}

const encode = (text: string): string =>
  `${new URLSearchParams({ '': text })}`.slice(1).replace(/%2C|%3A|%2F/g, decodeURIComponent);

/** A mail program takes a link's last signs for the sentence's, and cuts them off: `Price=10..` would mean 10. */
const withSafeEnd = (search: string): string =>
  search.replace(/[.,:*_-]$/, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/** A parameter's name as PHP passes it on. */
const asInPhp = (name: string): string => name.replace(/[. ]/g, '_');

/** Leaves the page's other parameters as they are spelled, which URLSearchParams would not. */
function rewritten(search: string, isOwn: (name: string) => boolean, own: Parameter[]): string {
  const others = search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !isOwn([...new URLSearchParams(pair).keys()][0] ?? ''));
  return [...others, ...own.map((pair) => pair.map(encode).join('='))].join('&');
}

/** Vue Router and Next keep their own copy of the address in the history's state, and go back to that. */
function withAddress(state: unknown, url: URL, rewrite: (search: string) => string): unknown {
  const isRoutedByHash = url.hash.startsWith('#/');
  if (!state || typeof state !== 'object' || isRoutedByHash) return state;
  const copies = Object.entries(state).flatMap(([key, value]) => {
    if (!['current', 'as', 'url'].includes(key) || !`${value}`.startsWith('/')) return [];
    const copy = new URL(`${value}`, url);
    if (!url.pathname.endsWith(copy.pathname)) return [];
    copy.search = rewrite(copy.search);
    return [[key, copy.pathname + copy.search + copy.hash]];
  });
  return copies.length > 0 ? { ...state, ...Object.fromEntries(copies) } : state;
}

export interface LinkOptions {
  /** The table's name, which comes before each parameter's. */
  name(): string;
  columns(): NamedColumn[];
  /** Whether a parameter is this link's. The sorter and the search share a table's. */
  owns(name: string): boolean;
  /** The topic of the one parameter that earlier releases wrote: `search-grants=…`. */
  topic: 'sort' | 'search';
}

/** Reads and writes some of a table's parameters. */
export class TableLink {
  readonly #window: Window;
  readonly #options: LinkOptions;
  /** What the address said when it was last read or written. */
  #known?: string;
  /** Parameters that are yet to be written. */
  #pending?: { timer: number; write(): void };

  constructor(table: Element, options: LinkOptions) {
    this.#window = windowOf(table);
    this.#options = options;
  }

  /** The parameters without the table's name, and the entry that an earlier release left, if any. */
  read(): { parameters: Parameter[]; entry: string | null } {
    const own = this.#own;
    this.#dropPending();
    this.#known = JSON.stringify(own);
    return {
      parameters: own
        .filter(([name]) => name !== this.#entryName)
        .map(([name, value]) => [this.#withoutTable(name)!, value]),
      entry: own.find(([name]) => name === this.#entryName)?.[1] ?? null,
    };
  }

  /** Another address, with these parameters in place of the table's. */
  addressFor(base: URL, parameters: Parameter[]): URL {
    return Object.assign(new URL(base), {
      search: this.#rewritten(base.search, this.#withTable(parameters)),
    });
  }

  write(parameters: Parameter[]): void {
    const { history, location } = this.#window;
    const url = new URL(location.href);
    const own = this.#withTable(parameters);
    const rewrite = (search: string): string => this.#rewritten(search, own);
    this.#dropPending();
    if (JSON.stringify(own) === JSON.stringify(this.#own)) return;
    url.search = rewrite(url.search);
    try {
      history.replaceState(withAddress(history.state, url, rewrite), '', url);
      this.#known = JSON.stringify(own);
    } catch {
      // A sandboxed frame's address can never be changed.
      if (/^https?:/.test(location.href) && this.#window.origin !== 'null')
        this.writeLater(parameters, RETRY_MS);
    }
  }

  /** Writes after a wait or when the focus moves, unless other parameters or another page come first. */
  writeLater(parameters: Parameter[], wait: number): void {
    const { location } = this.#window;
    const { pathname } = location;
    const write = (): void => {
      if (location.pathname === pathname) this.write(parameters);
    };
    this.#dropPending();
    this.#pending = { timer: setTimeout(write, wait), write };
  }

  /** Calls `changed` when Back, Forward or a router brings other parameters. */
  watch(signal: AbortSignal, changed: () => void): void {
    const check = (): void => {
      if (!signal.aborted && JSON.stringify(this.#own) !== this.#known) changed();
    };
    // A router may be about to remove the table, and our own write has yet to be noted.
    const checkSoon = (): unknown => setTimeout(check);
    on(this.#window, 'popstate', checkSoon, { signal });
    const { navigation } = this.#window as { navigation?: EventTarget };
    if (navigation) on(navigation, 'currententrychange', checkSoon, { signal });
    // The visitor may be on the way to a link, or to the address bar.
    on(this.#window, 'focusout', () => this.#pending?.write(), { signal, capture: true });
    signal.addEventListener('abort', () => this.#dropPending());
  }

  #withTable(parameters: Parameter[]): Parameter[] {
    return parameters.map(([name, value]) => [`${this.#options.name()}.${name}`, value]);
  }

  #rewritten(search: string, own: Parameter[]): string {
    const pairs = rewritten(search, this.#isOwn, own);
    const endsInOwn = pairs
      .split('&')
      .at(-1)!
      .startsWith(encode(`${this.#options.name()}.`));
    return endsInOwn ? withSafeEnd(pairs) : pairs;
  }

  #dropPending(): void {
    clearTimeout(this.#pending?.timer);
    this.#pending = undefined;
  }

  get #entryName(): string {
    return `${this.#options.topic}-${this.#options.name()}`;
  }

  get #own(): Parameter[] {
    return [...new URLSearchParams(this.#window.location.search)].filter(([name]) =>
      this.#isOwn(name),
    );
  }

  /** A parameter's name without the table's, if it has that. In PHP's form it could be the page's own, so it must mean something. */
  #withoutTable(name: string): string | undefined {
    const prefix = `${this.#options.name()}.`;
    const rest = name.slice(prefix.length);
    if (name.startsWith(prefix)) return rest;
    if (!name.startsWith(asInPhp(prefix))) return;
    if (isReserved(rest) || linkedColumn(this.#options.columns(), rest)) return rest;
  }

  readonly #isOwn = (name: string): boolean => {
    const rest = this.#withoutTable(name);
    return name === this.#entryName || (rest !== undefined && this.#options.owns(rest));
  };
}

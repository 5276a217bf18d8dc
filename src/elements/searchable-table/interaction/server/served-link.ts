// Requests, as addresses have them.
import { languageOf } from '../../../../base/element/language.js';
import { warn } from '../../../../base/element/warn.js';
import { resolved } from '../../../../base/links/link.js';
import type { NamedColumn } from '../../../../table/header/column-names.js';
import { TableLink, type Parameter } from '../../../../table/rows/link.js';
import {
  parametersOf as orderParameters,
  parseLinkedOrder,
} from '../../../../table/rows/linked-order.js';
import type { Host } from '../../host.js';
import { parametersOf, parseLinkedView, type FilterReader } from '../memory/linked-view.js';
import { firstPageSize, pageSizeOf } from '../page-sizes.js';
import type { View } from '../state.js';
import { withPlainEnds } from './plain-ends.js';
import { linkedFilter } from './served-facets.js';
import type { Request } from './source.js';

export class ServedLink {
  readonly #host: Host;
  readonly #table: HTMLTableElement;
  readonly #columns: () => NamedColumn[];
  readonly #link: TableLink;

  constructor(host: Host, table: HTMLTableElement, columns: () => NamedColumn[]) {
    this.#host = host;
    this.#table = table;
    this.#columns = columns;
    this.#link = new TableLink(table, {
      topic: 'search',
      name: () => table.id,
      columns,
      owns: () => true,
    });
  }

  /** Whether the server that is asked is the one that drew this page. */
  get asksOwnPage(): boolean {
    return this.#base?.pathname === this.#table.ownerDocument.location.pathname;
  }

  /** What the page's own address asks for. */
  read(): Request {
    return this.parse(this.#link.read().parameters);
  }

  /** Whether the address says its view in the words that a server is asked in. It need not know others, such as `ward` for `Ward`. */
  get isPlain(): boolean {
    const { parameters } = this.#link.read();
    const own = this.#parametersFor(this.parse(parameters));
    const defaults = [
      ['page', '1'],
      ['page-size', `${firstPageSize(this.#host)}`],
    ];
    const isKnown = (name: string, value: string): boolean =>
      [...own, ...defaults].some((pair) => pair[0] === name && pair[1] === value.trim());
    return parameters.every(
      ([name, value]) =>
        name === 'hide' ||
        /^(?:\s*|\.\.)$/.test(value) ||
        isKnown(name, value) ||
        (name === 'sort' && value.split(',').every((word) => isKnown(name, word))),
    );
  }

  /** A view as a server is told it. */
  sent(view: View): View {
    const language = languageOf(this.#table);
    const size = pageSizeOf(this.#host, view);
    return {
      query: view.query.trim(),
      filters: new Map(
        [...view.filters].map(([column, filter]) => [column, withPlainEnds(filter, language)]),
      ),
      page: view.page,
      pageSize: size === firstPageSize(this.#host) ? undefined : size,
    };
  }

  /** Two requests with the same key get the same rows. */
  keyOf(request: Request): string {
    return `${new URLSearchParams(this.#parametersFor(request))}`;
  }

  parse(parameters: Parameter[]): Request {
    const columns = this.#columns();
    const report = (mistake: string): void =>
      warn(this.#host, `In the address, ${mistake}.`, this.#table);
    const filterOf: FilterReader = (column, texts) =>
      linkedFilter(columns[column], texts, this.#host);
    const sorting = parameters.filter(([name]) => name === 'sort');
    return {
      view: parseLinkedView(parameters, columns, filterOf, report),
      order: parseLinkedOrder(sorting, columns, () => true).order,
    };
  }

  /** The address's other parameters stay, since they may say which page it is. */
  addressOf(request: Request): URL {
    const base = this.#base;
    if (!base) throw new Error('remote is not an address');
    const { queryParam } = this.#host;
    if (queryParam && base.searchParams.has(queryParam)) base.searchParams.delete(queryParam);
    return this.#link.addressFor(base, this.#parametersFor(request));
  }

  #parametersFor({ view, order }: Request): Parameter[] {
    const columns = this.#columns();
    const sorting = order.length > 0 ? orderParameters(order, columns) : [];
    return [...parametersOf(this.sent(view), columns, false), ...sorting];
  }

  get #base(): URL | undefined {
    const { URL: own, baseURI } = this.#table.ownerDocument;
    const given = this.#host.remote;
    // A framework may write a switch as "true".
    return resolved(
      typeof given === 'string' && !/^(?:|true|remote)$/.test(given) ? given : own,
      baseURI,
    );
  }
}

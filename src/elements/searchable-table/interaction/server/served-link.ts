// Requests, as addresses have them.
import { warn } from '../../../../base/element/warn.js';
import { resolved } from '../../../../base/links/link.js';
import type { NamedColumn } from '../../../../table/header/column-names.js';
import { TableLink, type Parameter } from '../../../../table/rows/link.js';
import { parseLinkedOrder } from '../../../../table/rows/linked-order.js';
import type { Host } from '../../host.js';
import { parseLinkedView, type FilterReader } from '../memory/linked-view.js';
import { linkedFilter } from './served-facets.js';
import { parametersFor, type Request } from './source.js';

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
    return this.#link.addressFor(base, parametersFor(request, this.#columns()));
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

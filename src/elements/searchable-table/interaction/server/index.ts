// A second source of rows behind the search's state. Only a page with `remote` or `loadRows` fetches this.
import { warn } from '../../../../base/element/warn.js';
import type { RowModel } from '../../../../table/rows/row-model.js';
import type { Host } from '../../host.js';
import type { Contents } from '../contents.js';
import type { Lookup, Matching } from '../matching.js';
import type { FilterReader } from '../memory/linked-view.js';
import { pageSizeOf } from '../page-sizes.js';
import { offeredFilters, type OfferedFilter } from '../rows/offered-filters.js';
import type { RecordBlock } from '../rows/record.js';
import type { SearchIndex } from '../rows/search-index.js';
import type { Selection } from '../view-model.js';
import { linkedFilter, listedIn, servedFacets } from './served-facets.js';
import { ServerRows, type ServerClient } from './server-rows.js';

/** Each of these would be worked out from one page of rows. */
const NEED_ALL_ROWS = {
  download:
    'download is left out, since it would save only one page of rows. Link to a file from your server.',
  liveTotals:
    'live-totals is left out, since it would add up only one page of rows. Have the server write the footer.',
  rowFilter:
    'rowFilter is left out, since it would test only one page of rows. Filter on the server.',
} as const;

/** Two figures or dates are a range's least and greatest. */
const isMenu = (listed?: { value: string }[]): boolean =>
  !!listed &&
  !(listed.length === 2 && listed.every(({ value }) => /^\P{L}*\d\P{L}*$/u.test(value)));

/** Says what a search shows of a table whose rows a server chooses. */
export class ServerSearch {
  readonly rows: ServerRows;
  readonly #host: Host;
  #offered?: { settings: string; filters: OfferedFilter[] };
  /** Without a `page-size`, the most rows that the server has put on a page. */
  #largestPage = 0;

  constructor(host: Host, model: RowModel, client: ServerClient) {
    this.#host = host;
    this.rows = new ServerRows(host, model, client);
  }

  filterReader({ columns }: Contents): FilterReader {
    return (column, texts) => linkedFilter(columns[column], texts, this.#host);
  }

  select(contents: Contents, records: RecordBlock[], matching?: Matching): Selection {
    const host = this.#host;
    const { shown, status, page } = this.rows;
    const { view } = shown.request;
    const { count, total } = shown;
    for (const [option, message] of Object.entries(NEED_ALL_ROWS))
      if (host[option as keyof typeof NEED_ALL_ROWS]) warn(host, message);
    if (count === undefined && status === 'settled') {
      const remedy = host.loadRows
        ? 'Have loadRows give { count, total }'
        : 'Give the table data-count and data-total';
      warn(host, `No count is shown, since the server has given none. ${remedy}.`, contents.table);
    }

    const rows = contents.present(records);
    this.#largestPage = Math.max(this.#largestPage, rows.length);
    const given = pageSizeOf(host, view);
    const isPagedAnyway = given === Infinity && count! > rows.length && rows.length > 0;
    const pageSize = isPagedAnyway ? this.#largestPage : given;
    const pageCount =
      count === undefined
        ? view.page + Number(rows.length >= pageSize)
        : Math.max(1, Math.ceil(count / pageSize));
    return {
      lookup: matching && this.#lookUp(contents, matching),
      result: {
        found: rows,
        matching: rows,
        shown: rows,
        total: rows.length,
        page,
        pageCount,
        pageSize,
      },
      counts: { count, total },
      served: {
        terms: view,
        status,
        earlier: view.page > 1 && pageSize < Infinity ? (view.page - 1) * pageSize : 0,
      },
    };
  }

  /** The rows on show are read only to mark the matches, and to tell a column of dates. */
  #lookUp(contents: Contents, matching: Matching): Lookup {
    const { query } = this.rows.shown.request.view;
    const { index, highlight } = matching.lookUpQuery(contents, query);
    return {
      index,
      highlight,
      filters: new Map(),
      // What a query may hold is the server's business.
      examples: [],
      facets: (entered) =>
        servedFacets(this.#host, contents.columns, this.#offeredIn(index), entered),
      queryWhileComposing: (typed) => typed,
    };
  }

  /** The controls must not come and go with the rows. */
  #offeredIn(index: SearchIndex): OfferedFilter[] {
    const host = this.#host;
    const { columns } = index;
    const hasList = (column: number): boolean => isMenu(listedIn(columns[column], host));
    const headers = columns.map(({ name, index: x }) => [name, hasList(x)]);
    const settings = JSON.stringify([
      host.filters,
      host.multiple,
      host.ranges,
      headers,
      this.#largestPage > 1,
    ]);
    if (this.#offered?.settings !== settings)
      this.#offered = { settings, filters: offeredFilters(host, index, hasList) };
    if (this.#offered.filters.length === 0 && [host.filters, host.multiple].includes(''))
      warn(
        host,
        'No column gets a filter, since one page of rows has only some of its values. Give a header data-values.',
      );
    return this.#offered.filters;
  }
}

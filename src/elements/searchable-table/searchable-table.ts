import type { PropertyDeclarations } from '@lit/reactive-element';
import { removeLeftovers } from '../../base/element/added.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { warn } from '../../base/element/warn.js';
import { Late } from '../../base/input/late.js';
import { Targets } from '../../base/targets/targets.js';
import { isBig } from '../../table/cells/parts.js';
import { searchHeader } from '../../table/header/header.js';
import { isSingledOut } from '../../table/verdict/asked.js';
import { isFit, updateWhenParsed } from '../../table/verdict/fits.js';
import { rowStyles } from '../../table/watch/row-styles.js';
import { hasLeftovers, TableWatch } from '../../table/watch/table-watch.js';
import { ENGLISH } from './host.js';
import type { Searching, SearchingContext } from './interaction/index.js';
import type { TableSearch } from './interaction/table-search.js';
import { isCandidate } from './offer.js';

export interface SearchOptions {
  /** Which table, where the element serves several. The first by default. */
  table?: HTMLTableElement;
  /** The value to choose in each filter, by its column's name. By default they stay as they are. */
  filters?: Record<string, string>;
}

/**
 * Gives the tables inside it a search field, and filters and pages if you ask.
 *
 * @tag searchable-table
 * @fires {TableSearchEvent} table-search - Before the rows are searched or filtered. Cancelable.
 * @fires {TableSearchedEvent} table-searched - When the matching rows are on show.
 * @fires {TablePageEvent} table-page - When another page is on show.
 * @csspart bar - The controls above the table.
 * @csspart label - The label of the field, and of each filter.
 * @csspart field - The search field.
 * @csspart filter - Each filter's `select`.
 * @csspart status - The count of rows.
 * @csspart clear - The button that clears the query and every filter.
 * @csspart hint - The example queries.
 * @csspart page-size - The `select` of page sizes.
 * @csspart download - The button that saves a CSV file.
 * @csspart ticks - The note about ticked rows that are hidden.
 * @csspart show-ticked - Its button.
 * @csspart note - The note about totals.
 * @csspart pager - The controls below the table.
 * @csspart previous - The button for the previous page.
 * @csspart next - The button for the next page.
 * @csspart page - Each numbered button.
 * @csspart current - The present page's button.
 * @csspart range - The words "26 to 50 of 312".
 * @cssprop [--searchable-table-font-size=0.9em] - Text size of the controls.
 * @cssprop [--searchable-table-border-color=#888] - Their border colour.
 * @cssprop [--searchable-table-radius=5px] - Their corner radius.
 * @cssprop [--searchable-table-match-background=#ffe066] - Background of a match.
 * @cssprop [--searchable-table-match-color=#000] - Text colour of a match.
 */
export class SearchableTable extends LocalizedElement<keyof typeof ENGLISH> {
  static override properties: PropertyDeclarations = {
    pageSize: { attribute: 'page-size' },
    pageSizes: { attribute: 'page-sizes' },
    queryParam: { attribute: 'query-param' },
    download: { type: Boolean },
    filters: {},
    minRows: { attribute: 'min-rows' },
    remember: {},
  };

  /**
   * Rows on a page. Without it there are no pages.
   * @attr page-size
   */
  declare pageSize?: number | string | null;

  /**
   * The sizes that visitors can choose from, such as `10, 25, all`. The first is the default, unless there is a `page-size`.
   * @attr page-sizes
   */
  declare pageSizes?: string | number[] | null;

  /**
   * The name under which the page's address may give a first query: `search` for `?search=oak`.
   * @attr query-param
   */
  declare queryParam?: string | null;

  /**
   * Adds a button that saves the matching rows as CSV.
   * @attr
   */
  declare download?: boolean;

  /**
   * The columns that get a filter, such as `Town, Kind`. With no value, those that have few distinct values.
   * @attr
   */
  declare filters?: string | null;

  /**
   * The fewest rows that get a search. 20 by default, or 0 for a table that is wrapped alone.
   * @attr min-rows
   */
  declare minRows?: number | string | null;

  /**
   * Where to keep the visitor's search, filters and page: `local`, `session`, `url` or `cookie`.
   * @attr
   */
  declare remember?: 'local' | 'session' | 'url' | 'cookie' | null;

  /** The tables that may yet grow long enough for a search. */
  readonly #watches = new Map<HTMLTableElement, TableWatch>();

  readonly #late: Late<SearchingContext, Searching> = new Late(this, {
    context: () => ({
      host: this,
      targets: this.#targets,
      loadDownload: (this.constructor as unknown as SearchingContext).loadDownload,
    }),
    // The controls are the first thing to approach, so a table that is to have them asks for the code.
    isNear: () => false,
  });

  readonly #targets: Targets<HTMLTableElement> = new Targets<HTMLTableElement>(this, {
    tag: 'searchable-table',
    styles: rowStyles,
    selector: () => 'table',
    fits: isFit,
    isCostly: true,
    // Changing the wrapper's display would lay out all the rows again.
    keepsBox: () =>
      this.pageSize == null &&
      this.pageSizes == null &&
      [...this.querySelectorAll('table')].some(isBig),
    start: (scope, signal) => {
      removeLeftovers(scope, 'search');
      updateWhenParsed(this);
      this.#late.begin(scope, signal);
    },
    serve: (tables) => tables.forEach((table) => this.#serve(table)),
    release: (table) => {
      this.#unwatch(table);
      this.#late.current?.release(table);
    },
  });

  constructor() {
    super(ENGLISH);
  }

  /** The first table's query. Setting it searches. */
  get query(): string {
    return this.#searchOf()?.criteria.query ?? '';
  }

  set query(query: string) {
    void this.search(query);
  }

  /** The first table's page, from 1. Setting it turns to that page. */
  get page(): number {
    return this.#searchOf()?.page ?? 1;
  }

  set page(page: number) {
    void this.showPage(page);
  }

  /** Searches. Resolves to false if that was cancelled, or the table has no search. */
  async search(query: string, options?: SearchOptions): Promise<boolean> {
    const search = this.#searchOf(options?.table) ?? (await this.#whenStarted(options?.table));
    if (!search) return false;
    return search.searchFor(`${query ?? ''}`, options?.filters);
  }

  /** Turns to a page, or to the nearest that there is. */
  async showPage(page: number, table?: HTMLTableElement): Promise<void> {
    const search = this.#searchOf(table) ?? (await this.#whenStarted(table));
    if (Number.isNaN(Number(page)))
      warn(this, `The page "${page}" is not a number. Count pages from 1.`);
    else search?.turnTo(Math.floor(page));
  }

  /** The rows that match, on every page, in the order shown. A table with no search gives none. */
  async matchingRows(table?: HTMLTableElement): Promise<HTMLTableRowElement[]> {
    return (this.#searchOf(table) ?? (await this.#whenStarted(table)))?.matchingRows ?? [];
  }

  #serve(table: HTMLTableElement): void {
    const isAlone = isSingledOut(table, this.#targets.scope);
    const isDue =
      this.#late.current?.has(table) ||
      hasLeftovers(table) ||
      isCandidate(this, table, searchHeader(table), isAlone);
    this.#unwatch(table);
    if (isDue) this.#late.call((searching) => searching.serve(table));
    else this.#watches.set(table, new TableWatch(table, () => this.#serve(table)));
  }

  #unwatch(table: HTMLTableElement): void {
    this.#watches.get(table)?.stop();
    this.#watches.delete(table);
  }

  async #whenStarted(table?: HTMLTableElement): Promise<TableSearch | undefined> {
    await this.#late.whenReady();
    return this.#searchOf(table);
  }

  #searchOf(table?: HTMLTableElement): TableSearch | undefined {
    for (const watch of [...this.#watches.values()]) watch.flush();
    return this.#late.current?.searchOf(table);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'searchable-table': SearchableTable;
  }
}

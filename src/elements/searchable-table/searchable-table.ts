import type { PropertyDeclarations } from '@lit/reactive-element';
import { removeLeftovers, SHOWS_CONTROLS } from '../../base/element/added.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { mark } from '../../base/element/marks.js';
import { warn } from '../../base/element/warn.js';
import { Late } from '../../base/input/late.js';
import { modulesOf } from '../../base/input/late-module.js';
import { LookAhead } from '../../base/input/look-ahead.js';
import { Targets } from '../../base/targets/targets.js';
import { isBig } from '../../table/cells/parts.js';
import { searchHeader } from '../../table/header/header.js';
import { isSingledOut } from '../../table/verdict/asked.js';
import { isFit, updateWhenParsed } from '../../table/verdict/fits.js';
import { rowStyles } from '../../table/watch/row-styles.js';
import { hasLeftovers, TableWatch } from '../../table/watch/table-watch.js';
import { ENGLISH, type LoadRows, type SearchOptions } from './host.js';
import type { TableRegistry } from './interaction/index.js';
import type { SearchContext } from './interaction/lifecycle.js';
import type { TableSearch } from './interaction/table-search.js';
import { modulesFor, type ModuleCode } from './modules.js';
import { isCandidate } from './offer.js';

/**
 * Gives the tables inside it a search field, and filters and pages if you ask.
 *
 * @tag searchable-table
 * @fires {TableSearchEvent} table-search - Before the rows are searched or filtered. Cancelable.
 * @fires {TableSearchedEvent} table-searched - When the matching rows are on show, after a search or a change of the rows.
 * @fires {TablePageEvent} table-page - When another page is on show.
 * @csspart bar - The controls above the table.
 * @csspart control - Each control with its label. It is also a `field-control`, `filter-control`, `range-control` or `page-size-control`.
 * @csspart label - Each control's label.
 * @csspart field - The search field.
 * @csspart more - The button behind which the controls fold on a narrow screen.
 * @csspart filter - Each filter's `select`, or with `multiple` the button that opens its list.
 * @csspart from - The `input` for a range's lower end.
 * @csspart to - The `input` for its upper end.
 * @csspart error - The words about a range that can't be read, or code or rows that failed to load.
 * @csspart retry - The button that asks the server again.
 * @csspart columns - The button that opens the list of columns.
 * @csspart list - A list of checkboxes.
 * @csspart find - The field that narrows a long list.
 * @csspart choice - Each checkbox's `label`.
 * @csspart chip - Each button that shows a chosen filter, and takes it off.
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
 * @csspart ellipsis - The "…" between them.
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
    downloadName: { attribute: 'download-name' },
    filters: {},
    multiple: {},
    ranges: {},
    liveTotals: { attribute: 'live-totals', type: Boolean },
    columnChooser: { attribute: 'column-chooser', type: Boolean },
    // Setting the same function again tests the rows afresh.
    rowFilter: { attribute: false, hasChanged: () => true },
    minRows: { attribute: 'min-rows' },
    remember: {},
    remote: {},
    loadRows: { attribute: false },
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
   * That file's name. By default, the table's caption or the page's title.
   * @attr download-name
   */
  declare downloadName?: string | null;

  /**
   * The columns that get a filter, such as `Town, Kind`. With no value, those that have few distinct values.
   * @attr
   */
  declare filters?: string | null;

  /**
   * The columns that get a list of checkboxes. With no value, those of `filters`, or those that have few distinct values.
   * @attr
   */
  declare multiple?: string | null;

  /**
   * The columns that get From and To fields. With no value, those of amounts and dates.
   * @attr
   */
  declare ranges?: string | null;

  /**
   * Makes sums, means and counts follow the matching rows.
   * @attr live-totals
   */
  declare liveTotals?: boolean;

  /**
   * Lets visitors hide columns.
   * @attr column-chooser
   */
  declare columnChooser?: boolean;

  /** A test of your own, from a record's first `tr` to whether it matches. Set it again to test the rows afresh. */
  declare rowFilter?: ((row: HTMLTableRowElement) => boolean) | null;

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

  /**
   * Asks the server for each view: at the page's own address, or at this one.
   * @attr
   */
  declare remote?: string | null;

  /** Draws a view's rows from data of your own, and resolves to `{ count, total }`. */
  declare loadRows?: LoadRows | null;

  /** The tables that may yet grow long enough for a search. */
  readonly #watches = new Map<HTMLTableElement, TableWatch>();

  readonly #modules = modulesOf<ModuleCode>(this);
  /** Set in the lazy builds. */
  #lookAhead?: LookAhead;

  readonly #late: Late<SearchContext, TableRegistry> = new Late(this, {
    context: () => ({ host: this, targets: this.#targets, modules: this.#modules }),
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
      // The element may be a snapshot of one that had controls.
      mark(this, SHOWS_CONTROLS);
      updateWhenParsed(this);
      this.#late.begin(scope, signal);
      const { matching, memory, multiple, ranges, columnChooser, liveTotals, server } =
        this.#modules;
      for (const module of [matching, memory, multiple, ranges, columnChooser, liveTotals, server])
        module.watch(signal, () => module.current && this.requestUpdate());
      const searched = (): Element[] =>
        [...this.#targets.enhanced].filter((table) => !this.#watches.has(table));
      const prepare = (table: Element): unknown =>
        this.#late.call((registry) => registry.searchOf(table as HTMLTableElement)?.prepare());
      this.#lookAhead = matching.current
        ? undefined
        : new LookAhead(this, signal, searched, prepare);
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
    return this.#searchOf()?.query ?? '';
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
    const { matching } = this.#modules;
    if (!matching.current) await Promise.all([matching.load(this), this.#loadModules('all')]);
    const search = this.#searchOf(options?.table) ?? (await this.#whenStarted(options?.table));
    if (!search) return false;
    return search.searchFor(`${query ?? ''}`, options?.filters) && search.whenShown();
  }

  /** Turns to a page, or to the nearest that there is. */
  async showPage(page: number, table?: HTMLTableElement): Promise<void> {
    const search = this.#searchOf(table) ?? (await this.#whenStarted(table));
    if (Number.isNaN(Number(page)))
      warn(this, `The page "${page}" is not a number. Count pages from 1.`);
    else search?.turnTo(Math.floor(page));
    await search?.whenShown();
  }

  /** The rows that match, on every page, in the order shown. A table with no search gives none. */
  async matchingRows(table?: HTMLTableElement): Promise<HTMLTableRowElement[]> {
    const search = this.#searchOf(table) ?? (await this.#whenStarted(table));
    if (search?.isServed)
      warn(this, 'matchingRows() gives only the page on show, since the server has the rest.');
    return search?.matchingRows ?? [];
  }

  #serve(table: HTMLTableElement): void {
    const isAlone = isSingledOut(table, this.#targets.scope);
    const isDue =
      this.#late.current?.has(table) ||
      hasLeftovers(table) ||
      isCandidate(this, table, searchHeader(table), isAlone);
    this.#unwatch(table);
    if (!isDue) this.#watches.set(table, new TableWatch(table, () => this.#serve(table)));
    else if (
      this.#late.current &&
      modulesFor(this, 'first').every((name) => this.#modules[name].current)
    )
      this.#serveNow(this.#late.current, table);
    else this.#serveWhenLoaded(table);
  }

  /** The value reader and the options' code follow the first rows, so that they don't hold those up. */
  #serveNow(registry: TableRegistry, table: HTMLTableElement): void {
    registry.serve(table);
    for (const name of modulesFor(this, 'all')) this.#modules[name].request(this);
    this.#lookAhead?.refresh();
  }

  /** An option whose code can't be had is left out, and the rest works. */
  #serveWhenLoaded(table: HTMLTableElement): void {
    const modules = this.#loadModules('first');
    void this.#late.call(async (registry) => {
      await modules;
      this.#serveNow(registry, table);
    });
  }

  #loadModules(when: 'first' | 'all'): Promise<unknown> {
    const modules = modulesFor(this, when).map((name) => this.#modules[name]);
    return Promise.all(modules.map((module) => module.hasFailed || module.load(this)));
  }

  #unwatch(table: HTMLTableElement): void {
    this.#watches.get(table)?.stop();
    this.#watches.delete(table);
  }

  async #whenStarted(table?: HTMLTableElement): Promise<TableSearch | undefined> {
    const registry = await this.#late.whenReady();
    await this.#loadModules('all');
    // Tables that were waiting for that code may be a moment behind.
    this.#targets.flush();
    for (const each of this.#targets.enhanced)
      if (!this.#watches.has(each) && !registry?.has(each)) registry?.serve(each);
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

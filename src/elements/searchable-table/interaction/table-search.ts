import { languageOf } from '../../../base/element/language.js';
import { warn } from '../../../base/element/warn.js';
import { runInSlices } from '../../../base/targets/slices.js';
import { labelOf } from '../../../table/cells/cell-text.js';
import { isBig } from '../../../table/cells/parts.js';
import { isTypingIn } from '../../../table/cells/typing.js';
import type { RowModel } from '../../../table/rows/row-model.js';
import type { RowFilter } from '../../../table/rows/selection.js';
import type { TableChange } from '../../../table/structure/changes.js';
import type { Structure } from '../../../table/structure/reader.js';
import { inDocumentOrder, rootOf } from '../../../toolkit/nodes/tree.js';
import { memo } from '../../../values/memo.js';
import {
  TablePageEvent,
  TableSearchedEvent,
  TableSearchEvent,
  type SearchTerms,
} from '../events.js';
import type { Host } from '../host.js';
import { pageSizeOf } from '../offer.js';
import { Appearance } from './appearance.js';
import { SearchControls } from './controls/search-controls.js';
import { isEmpty, NO_CRITERIA, recall, remember, type Criteria } from './criteria.js';
import { Filters, followColumns } from './rows/facets.js';
import { hasTotals } from './rows/groups.js';
import { RowTexts, SearchIndex, type RecordBlock } from './rows/search-index.js';
import { select, type Outcome } from './rows/select.js';
import { watchWantedRows } from './wanted-rows.js';

const READ_AHEAD_BATCH = 500;

const numberFormat = /* @__PURE__ */ memo((language) => new Intl.NumberFormat(language));

/** One table's search, filters and page, from when it gets its controls until they go. */
export class TableSearch {
  readonly controls: SearchControls;
  readonly #host: Host;
  readonly #table: HTMLTableElement;
  readonly #model: RowModel;
  readonly #filters: Filters;
  readonly #appearance: Appearance;
  readonly #texts = new RowTexts();
  readonly #abortController = new AbortController();
  /** What the controls show, and what the rows do. They differ once a search has been cancelled. */
  #entered = NO_CRITERIA;
  #applied = NO_CRITERIA;
  #page = 1;
  #announcedPage = 1;
  #index!: SearchIndex;
  #hasTotals = false;
  #outcome?: Outcome;
  #keepsClear = false;
  #isApproached = false;
  #isRequested = false;
  #owesEvent = false;
  #isDrawPending = false;

  constructor(host: Host, model: RowModel, isInHost: boolean) {
    const { signal } = this.#abortController;
    this.#host = host;
    this.#model = model;
    this.#table = model.table;
    this.#filters = new Filters(host, model.table);
    this.#appearance = new Appearance(model.table, signal);
    this.controls = new SearchControls(host, model.table, isInHost, {
      approach: () => this.#approach(),
      type: (query) => {
        if (query !== this.#entered.query) this.search({ ...this.#entered, query });
        this.controls.announce('status');
      },
      choose: (column, value) => {
        this.#choose(column, value);
        this.controls.announce('status');
      },
      clear: () => {
        // A screen reader loses the focus if the button that had it goes in the same moment.
        this.#keepsClear = true;
        setTimeout(() => {
          this.#keepsClear = false;
          this.#draw();
        }, 200);
        this.controls.focus();
        this.search(NO_CRITERIA);
        this.controls.announce('status');
      },
      turn: (page) => {
        this.controls.keepingPlace(() => this.turnTo(page));
        this.controls.announce('range');
      },
    });
    const remembered = recall(host, model.table, model.header!);
    this.#page = this.#announcedPage = remembered?.page ?? 1;
    this.refresh();
    if (remembered && !isEmpty(remembered))
      this.search(this.#filters.narrow(remembered), remembered.page);
    watchWantedRows(model.table, signal, (element) => this.#reveal(element));
  }

  get criteria(): Criteria {
    return this.#entered;
  }

  get page(): number {
    return this.#page;
  }

  /** Searches at a script's wish. `filters` gives values by their columns' names. */
  searchFor(query: string, filters?: Record<string, string>): boolean {
    const chosen = Object.entries(filters ?? {}).flatMap(([name, value]) => {
      const column = this.#index.columnNamed(name);
      if (!column)
        warn(this.#host, `There is no column "${name}" to filter by. Give its header's text.`);
      return column ? [[column.index, `${value}`] as const] : [];
    });
    return this.search({ query, choices: filters ? new Map(chosen) : this.#entered.choices });
  }

  /** Takes up the element's attributes afresh. */
  refresh(): void {
    if (this.#outcome) this.#filters.read(this.#index, this.#entered);
    this.#show();
  }

  /** Says whether the rows were searched, which a handler of `table-search` may prevent. */
  search(criteria: Criteria, page = 1): boolean {
    this.#entered = criteria;
    const isAllowed = this.#table.dispatchEvent(new TableSearchEvent(this.#table, this.#terms));
    // The handler may have removed the element.
    if (this.#abortController.signal.aborted) return false;
    if (isAllowed) {
      this.#applied = this.#entered;
      this.#filters.include(this.#applied);
      this.#owesEvent = true;
      this.controls.dropSlack();
      this.#request(page);
    } else {
      this.#draw();
      this.#remember();
    }
    return isAllowed;
  }

  turnTo(page: number): void {
    const wanted = Math.max(1, Math.min(page, this.#outcome?.pageCount ?? 1));
    if (wanted !== this.#page) this.#request(wanted);
  }

  /** Another order starts from its first page. */
  reordering(): void {
    this.#page = 1;
    this.controls.dropSlack();
  }

  changed(change: TableChange): void {
    this.#texts.forget(change);
  }

  /** Fires what is owed, once every row is in place. */
  settle(): void {
    if (this.#model.isBusy || !this.#outcome) return;
    const { matching, total, hidden } = this.#outcome;
    if (!hidden?.size && isEmpty(this.#applied)) this.#appearance.freeColumns();
    if (!this.#owesEvent) return;
    this.#owesEvent = false;
    this.#table.dispatchEvent(
      new TableSearchedEvent(this.#table, this.#terms, matching.length, total),
    );
  }

  /** Undoes everything. */
  stop(): void {
    this.#abortController.abort();
    this.#model.show();
    this.controls.remove();
  }

  get #terms(): SearchTerms {
    const { query, choices } = this.#entered;
    const named = [...choices].map(([column, value]) => [this.#index.columns[column]?.name, value]);
    return { query, filters: Object.fromEntries(named) as SearchTerms['filters'] };
  }

  #choose(column: number, value?: string): void {
    const choices = new Map(this.#entered.choices);
    if (value === undefined) choices.delete(column);
    else choices.set(column, value);
    this.search({ ...this.#entered, choices });
  }

  /** Shows what the visitor or a script has asked for. */
  #request(page: number): void {
    this.#model.flush();
    if (this.#model.header) this.#appearance.holdColumns(this.#model.header);
    this.#page = page;
    this.#isRequested = true;
    this.#show();
    this.#isRequested = false;
    this.#remember();
    this.settle();
  }

  #show(): void {
    this.#model.show(this.#filter);
    this.#draw();
  }

  /** The model also calls this by itself, after a sort or a change. */
  readonly #filter: RowFilter = (records, structure) => {
    if (structure !== this.#index?.structure) this.#takeStructure(structure);
    this.#index.refresh();
    const focused =
      !this.#isRequested && isTypingIn(this.#table) ? rootOf(this.#table).activeElement : null;
    this.#outcome = select(this.#index, records, {
      ...this.#applied,
      page: this.#page,
      pageSize: pageSizeOf(this.#host),
      kept: focused ? this.#recordOf(focused) : undefined,
      counted: this.#countsValues ? this.#filters.columns : [],
    });
    this.#page = this.#outcome.page;
    this.#isDrawPending = true;
    queueMicrotask(() => this.#isDrawPending && this.#draw());
    return this.#outcome;
  };

  /** A big table's filters are filled when the visitor comes near them. */
  get #countsValues(): boolean {
    return this.#isApproached || !isEmpty(this.#entered) || !isBig(this.#table);
  }

  #takeStructure(structure: Structure): void {
    const before = this.#index?.columns;
    this.#index = new SearchIndex(this.#table, this.#model.reader, structure, this.#texts);
    this.#hasTotals = hasTotals(this.#table, structure);
    this.#entered = followColumns(this.#entered, before, this.#index);
    this.#applied = followColumns(this.#applied, before, this.#index);
    this.#filters.read(this.#index, this.#entered);
  }

  #recordOf(element: Element): RecordBlock | undefined {
    return this.#index.structure.records.find(({ rows }) =>
      rows.some((row) => row.contains(element)),
    );
  }

  #approach(): void {
    if (this.#isApproached) return;
    this.#isApproached = true;
    this.#model.flush();
    if (this.#filters.columns.length > 0) this.#show();
    const index = this.#index;
    let done = 0;
    runInSlices(() => {
      const isCurrent = index === this.#index && !this.#abortController.signal.aborted;
      const batch = isCurrent
        ? index.structure.records.slice(done, (done += READ_AHEAD_BATCH))
        : [];
      for (const record of batch) index.textOf(record);
      return batch.length > 0;
    });
  }

  #reveal(element: Element): boolean {
    this.#model.flush();

    const record =
      this.#recordOf(element) ??
      this.#index.structure.records.find(({ rows }) => inDocumentOrder(element, rows[0]) < 0);
    if (!record || !this.#outcome) return false;
    const isAround = (row: Element): boolean => row.contains(element);
    const wasHidden =
      this.#model.isBusy || [...(this.#outcome.hidden?.keys() ?? [])].some(isAround);
    if (wasHidden && !this.#outcome.matching.includes(record)) this.search(NO_CRITERIA);
    const place = this.#outcome.matching.indexOf(record);
    if (wasHidden && place >= 0) this.turnTo(Math.floor(place / pageSizeOf(this.#host)) + 1);
    // It may be among the rows that come back in slices.
    if (wasHidden) this.#model.finish();
    return wasHidden;
  }

  #remember(): void {
    const { header } = this.#model;
    if (header) remember(this.#host, this.#table, header, { ...this.#entered, page: this.#page });
  }

  #draw(): void {
    this.#model.flush();
    this.#isDrawPending = false;
    const [table, outcome] = [this.#table, this.#outcome];
    if (!outcome || this.#abortController.signal.aborted) return;
    const language = languageOf(table);
    const { page, pageCount, total } = outcome;
    this.#appearance.update(this.#index, outcome);
    this.controls.render(
      {
        caption: table.caption ? labelOf(table.caption) : '',
        query: this.#entered.query,
        filters: this.#model.write(() => this.#filters.views(this.#entered, outcome.counts)) ?? [],
        isActive: !isEmpty(this.#entered),
        keepsClear: this.#keepsClear,
        count: outcome.matching.length,
        shownCount: outcome.shown.length,
        hasTotals: this.#hasTotals,
        pageSize: pageSizeOf(this.#host),
        page,
        pageCount,
        total,
        message: (key, blanks) => this.#host.message(key, table, blanks),
        format: numberFormat(language).format,
      },
      language,
    );
    if (page === this.#announcedPage) return;
    this.#announcedPage = page;
    this.#remember();
    table.dispatchEvent(new TablePageEvent(table, page, pageCount));
  }
}

import { warn } from '../../../base/element/warn.js';
import { forEachInSlices } from '../../../base/targets/slices.js';
import { labelOf } from '../../../table/cells/cell-text.js';
import { isBig, type Row } from '../../../table/cells/parts.js';
import { isTypingIn } from '../../../table/cells/typing.js';
import { RowModel } from '../../../table/rows/row-model.js';
import type { RowFilter } from '../../../table/rows/selection.js';
import { storeOf } from '../../../table/rows/storage.js';
import type { TableChange } from '../../../table/structure/changes.js';
import type { Structure } from '../../../table/structure/reader.js';
import { inDocumentOrder, rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { memo } from '../../../values/memo.js';
import {
  TablePageEvent,
  TableSearchedEvent,
  TableSearchEvent,
  type SearchTerms,
} from '../events.js';
import type { Host } from '../host.js';
import { Appearance } from './appearance.js';
import { Holders } from './controls/holders.js';
import { SearchControls } from './controls/search-controls.js';
import type { View } from './controls/view.js';
import { firstState, isEmpty, NO_CRITERIA, remember, type Criteria } from './criteria.js';
import type { SearchingContext } from './index.js';
import { firstPageSize, pageSizesOf } from './page-sizes.js';
import { queryWhileComposing } from './query/composition.js';
import { MAX_QUERY_LENGTH } from './query/parse.js';
import { examplesFor } from './rows/examples.js';
import { Filters, followColumns } from './rows/facets.js';
import { hasTotals } from './rows/groups.js';
import { RowTexts } from './rows/row-texts.js';
import { SearchIndex, type RecordBlock } from './rows/search-index.js';
import { select, type Outcome } from './rows/select.js';
import { Ticks } from './ticks.js';
import { isFreshVisit, watchWantedRows } from './wanted-rows.js';
const numberFormat = /* @__PURE__ */ memo((language) => new Intl.NumberFormat(language));
/** For this long, a table that a server's answer brings is not searched again for the same thing. */
const ANSWER_MS = 30_000;

/** What the searches of one element share. */
export interface SearchContext extends SearchingContext {
  /** The last search that a handler took over. */
  asked?: { terms: string; time: number };
}

/** One table's search, filters and page, from when it gets its controls until they go. */
export class TableSearch {
  readonly #context: SearchContext;
  readonly #host: Host;
  readonly #table: HTMLTableElement;
  readonly #model: RowModel;
  readonly #holders: Holders;
  readonly #controls: SearchControls;
  readonly #filters: Filters;
  readonly #appearance: Appearance;
  readonly #ticks: Ticks;
  readonly #texts = new RowTexts();
  readonly #abortController = new AbortController();
  /** What the controls show, and what the rows do. They differ once a search has been cancelled. */
  #entered = NO_CRITERIA;
  #applied = NO_CRITERIA;
  /** The query as it was before an input method began on its end. */
  #finishedQuery = '';
  #page = 1;
  #announcedPage = 1;
  /** Set until the visitor acts: a remembered page is waiting for its rows to arrive. */
  #awaitsPage = false;
  #chosenSize?: number;
  /** Set from "Show them" until the next search. */
  #showsAll = false;
  #index!: SearchIndex;
  #hasTotals = false;
  #examples?: string[];
  #outcome?: Outcome;
  #isApproached = false;
  #isRequested = false;
  #owesEvent = false;
  #isDrawPending = false;

  constructor(model: RowModel, context: SearchContext) {
    const { signal } = this.#abortController;
    const { table } = (this.#model = model);
    this.#context = context;
    this.#host = context.host;
    this.#table = table;
    this.#filters = new Filters(context.host, table);
    this.#appearance = new Appearance(table, signal);
    this.#ticks = new Ticks(
      table,
      (box) => !!this.#recordOf(box),
      signal,
      () => this.#draw(),
    );
    const holders = (this.#holders = new Holders(table, signal, () =>
      this.#appearance.freeColumns(),
    ));
    this.#controls = new SearchControls(holders, table, signal, {
      approach: () => this.#approach(),
      type: (query, isComposing) => holders.keepingPlace(() => this.#type(query, isComposing)),
      choose: (column, value) => holders.keepingPlace(() => this.#choose(column, value)),
      clear: () => holders.keepingPlace(() => this.search(NO_CRITERIA)),
      showTicked: () => this.#showAll(),
      resize: (size) => holders.keepingPlace(() => this.#resize(size)),
      download: () => this.#download(),
      turn: (page) => {
        holders.keepingPlace(() => this.turnTo(page), true);
        holders.bringIntoView(this.#outcome!.shown[0].rows[0]);
      },
    });
  }

  get criteria(): Criteria {
    return this.#entered;
  }

  get page(): number {
    return this.#outcome?.page ?? 1;
  }

  /** The first row of each record that matches, on every page, in the order shown. */
  get matchingRows(): Row[] {
    return this.#outcome?.matching.map(({ rows }) => rows[0]) ?? [];
  }

  /** Shows the first rows, as the visitor left them or as a link asks. */
  start(): void {
    const { signal } = this.#abortController;
    const first = firstState(this.#host, this.#table, this.#model.header!);
    this.#chosenSize = first?.pageSize;
    this.#page = this.#announcedPage = first?.page ?? 1;
    this.#awaitsPage = this.#page > 1;
    this.#show();
    if (first && !isEmpty(first) && this.#outcome) this.#resume(this.#filters.narrow(first));
    // A search that was made after following the address's `#row` outranks it.
    const followsAddress =
      !first || (isFreshVisit(windowOf(this.#table)) && storeOf(this.#host) !== 'url');
    if (!signal.aborted)
      watchWantedRows(this.#table, signal, followsAddress, (element) => this.#reveal(element));
  }

  /** Takes up the element's attributes afresh. */
  refresh(): void {
    if (this.#outcome) this.#filters.read(this.#index, this.#entered);
    this.#show();
  }

  /** Searches at a script's wish. `filters` gives values by their columns' names. */
  searchFor(query: string, filters?: Record<string, string>): boolean {
    const chosen = Object.entries(filters ?? {}).flatMap(([name, value]) => {
      const column = this.#index.columnNamed(name);
      if (!column)
        warn(this.#host, `There is no column "${name}" to filter by. Give its header's text.`);
      return column ? [[column.index, `${value}`] as const] : [];
    });
    this.#holders.dropSlack();
    return this.search({ query, choices: filters ? new Map(chosen) : this.#entered.choices });
  }

  /** Says whether the rows were searched, which a handler of `table-search` may prevent. */
  search({ query, choices }: Criteria, keepsPage = false): boolean {
    this.#entered = { query: query.slice(0, MAX_QUERY_LENGTH), choices };
    this.#finishedQuery = this.#entered.query;
    const terms = this.#terms;

    const isAllowed = this.#table.dispatchEvent(new TableSearchEvent(this.#table, terms));
    this.#context.asked = isAllowed
      ? undefined
      : { terms: JSON.stringify(terms), time: performance.now() };
    // The handler may have removed the element.
    if (this.#abortController.signal.aborted) return false;
    if (isAllowed) {
      this.#applied = this.#entered;
      this.#filters.include(this.#applied);
      this.#owesEvent = true;
      this.#showsAll = false;
      this.#request(keepsPage ? undefined : 1);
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
    this.#awaitsPage = false;
    this.#holders.dropSlack();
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
    this.#model.write(() => this.#abortController.abort());
    this.#model.show();
  }

  get #terms(): SearchTerms {
    const { query, choices } = this.#entered;
    const named = [...choices].map(([column, value]) => [this.#index.columns[column]?.name, value]);
    return { query, filters: Object.fromEntries(named) as SearchTerms['filters'] };
  }

  get #pageSize(): number {
    if (this.#showsAll) return Infinity;
    return pageSizesOf(this.#host).includes(this.#chosenSize!)
      ? this.#chosenSize!
      : firstPageSize(this.#host);
  }

  /** Takes up a remembered search, unless this table is the server's answer to it. */
  #resume(criteria: Criteria): void {
    const { asked } = this.#context;
    this.#entered = criteria;
    const isAnswer =
      asked?.terms === JSON.stringify(this.#terms) && performance.now() - asked.time < ANSWER_MS;
    if (isAnswer) this.#draw();
    else this.search(criteria, true);
  }

  #type(typed: string, isComposing: boolean): void {
    const finished = this.#finishedQuery;
    const query = isComposing ? queryWhileComposing(typed, finished, this.#index) : typed;
    if (query !== this.#entered.query) this.search({ ...this.#entered, query });
    this.#finishedQuery = isComposing ? finished : typed;
  }

  #choose(column: number, value?: string): void {
    const choices = new Map(this.#entered.choices);
    if (value === undefined) choices.delete(column);
    else choices.set(column, value);
    this.search({ ...this.#entered, choices });
  }

  /** The first row on show stays on show. */
  #resize(size: number): void {
    const { matching, shown } = this.#outcome!;
    this.#showsAll = false;
    this.#chosenSize = size === firstPageSize(this.#host) ? undefined : size;
    this.#request(Math.floor(Math.max(0, matching.indexOf(shown[0])) / size) + 1);
  }

  #showAll(): void {
    this.search(NO_CRITERIA);
    this.#showsAll = true;
    this.#request(1);
  }

  async #download(): Promise<void> {
    // The loader, or the browser, names a file that fails.
    const code = await this.#context.loadDownload().catch(() => undefined);
    this.#model.flush();
    const groupLabel = this.#host.message('group', this.#table);
    code?.download(this.#table, this.#index, this.#outcome!.matching, groupLabel);
  }

  /** Shows what the visitor or a script has asked for. With no `page`, it is the remembered one. */
  #request(page?: number): void {
    this.#model.flush();
    const { header } = this.#model;
    if (header) this.#appearance.holdColumns(header);
    this.#page = page ?? this.#page;
    this.#awaitsPage &&= page === undefined;
    this.#isRequested = true;
    this.#show();
    this.#isRequested = false;
    if (header) this.#appearance.makeRoom(header);
    if (page !== undefined) this.#remember();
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
    // A big table's filters are filled when the visitor comes near them.
    const countsValues = this.#isApproached || !isEmpty(this.#entered) || !isBig(this.#table);
    this.#outcome = select(this.#index, records, {
      ...this.#applied,
      page: this.#page,
      pageSize: this.#pageSize,
      kept: focused ? this.#recordOf(focused) : undefined,
      counted: countsValues ? this.#filters.columns : [],
    });
    if (!this.#awaitsPage) this.#page = this.#outcome.page;
    this.#isDrawPending = true;
    queueMicrotask(() => this.#isDrawPending && this.#draw());
    return this.#outcome;
  };

  #takeStructure(structure: Structure): void {
    const before = this.#index?.columns;
    this.#index = new SearchIndex(this.#table, this.#model.reader, structure, this.#texts);
    this.#hasTotals = hasTotals(this.#table, structure);
    this.#examples = undefined;
    this.#entered = followColumns(this.#entered, before, this.#index.columns);
    this.#applied = followColumns(this.#applied, before, this.#index.columns);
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
    else this.#draw();
    const index = this.#index;
    const isCurrent = (): boolean => index === this.#index && !this.#abortController.signal.aborted;
    if (this.#outcome?.isPaged && isBig(this.#table)) this.#appearance.prepareHighlights();
    const readColumns = (): void => this.#model.readAhead();
    forEachInSlices(
      index.structure.records,
      (record) => index.textOf(record),
      isCurrent,
      readColumns,
    );
  }

  #reveal(element: Element): boolean {
    this.#model.flush();
    const record =
      this.#recordOf(element) ??
      this.#index.structure.records.find(({ rows }) => inDocumentOrder(element, rows[0]) < 0);
    if (!record || !this.#outcome) return false;
    const wasHidden =
      this.#model.isBusy ||
      [...(this.#outcome.hidden?.keys() ?? [])].some((row) => row.contains(element));
    if (!wasHidden) return false;
    if (!this.#outcome.matching.includes(record)) this.search(NO_CRITERIA);
    const place = this.#outcome.matching.indexOf(record);
    if (place >= 0) this.turnTo(Math.floor(place / this.#pageSize) + 1);
    // It may be among the rows that come back in slices.
    this.#model.finish();
    return true;
  }

  #remember(page = this.#page): void {
    const { header } = this.#model;
    if (header)
      remember(this.#host, this.#table, header, {
        ...this.#entered,
        page,
        pageSize: this.#chosenSize,
      });
  }

  #viewOf(outcome: Outcome): View {
    const table = this.#table;
    const index = this.#index;
    const { page, pageCount, total, matching, shown, counts } = outcome;
    return {
      language: index.language,
      caption: table.caption ? labelOf(table.caption) : '',
      query: this.#entered.query,
      examples: this.#isApproached ? (this.#examples ??= examplesFor(index)) : [],
      filters: this.#filters.views(this.#entered, counts),
      isActive: !isEmpty(this.#entered),
      count: matching.length,
      shownCount: shown.length,
      hasTotals: this.#hasTotals,
      hiddenTicks: this.#ticks.countHidden(index.structure, outcome),
      pageSize: this.#pageSize,
      pageSizes: pageSizesOf(this.#host),
      offersDownload: !!this.#host.download,
      page,
      pageCount,
      total,
      message: (key, blanks) => this.#host.message(key, table, blanks),
      format: numberFormat(index.language).format,
    };
  }

  #draw(): void {
    this.#model.flush();
    this.#isDrawPending = false;
    const outcome = this.#outcome;
    if (!outcome || this.#abortController.signal.aborted) return;
    this.#appearance.update(this.#index, outcome);
    this.#model.write(() => this.#controls.render(this.#viewOf(outcome)));
    const { page, pageCount } = outcome;
    if (page === this.#announcedPage || this.#awaitsPage) return;
    this.#announcedPage = page;
    this.#remember();
    this.#table.dispatchEvent(new TablePageEvent(this.#table, page, pageCount));
  }
}

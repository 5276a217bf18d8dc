import { mark } from '../../../base/element/marks.js';
import type { Row } from '../../../table/cells/parts.js';
import { followColumn } from '../../../table/header/column-names.js';
import { HiddenByPage } from '../../../table/rows/hidden-by-page.js';
import type { RowModel } from '../../../table/rows/row-model.js';
import type { TableChange } from '../../../table/structure/changes.js';
import { inDocumentOrder } from '../../../toolkit/nodes/tree.js';
import type { Host } from '../host.js';
import type { Modules } from '../modules.js';
import type { SearchOptions } from '../host.js';
import { Appearance } from './appearance.js';
import { hiddenColumnsOf } from './chosen-columns.js';
import { Contents } from './contents.js';
import type { RecordBlock } from './rows/record.js';
import { SearchControls } from './controls/search-controls.js';
import { focusedFieldIn, focusedIn, watchFields } from './fields.js';
import type { Matching } from './matching.js';
import type { RememberedView } from './memory/remembered-view.js';
import { watchPageHiding } from './page-hiding.js';
import { firstPageSize } from './page-sizes.js';
import { Reporter } from './reporter.js';
import type { ServerSearch } from './server/index.js';
import { viewModelOf, type ViewModel } from './view-model.js';
import { enteredView, FIRST_VIEW, isEmpty, MAX_QUERY_LENGTH, next, NO_TERMS } from './state.js';
import type { SearchEvent, SearchState, Terms, View } from './state.js';
import { followAddress, watchWantedRows } from './wanted-rows.js';

/** Marks a table that has a search. */
const SEARCH_MARK = 'data-ue-search';

/**
 * One table's search, from when it gets its controls until they go. Whatever happens becomes an event for `next`,
 * and then `#render` draws the state.
 */
export class TableSearch {
  readonly #host: Host;
  readonly #modules: Modules;
  readonly #model: RowModel;
  readonly #abortController = new AbortController();
  readonly #appearance: Appearance;
  readonly #controls: SearchControls;
  readonly #reporter: Reporter;
  /** The fields that the visitor has worked in since they last asked for other rows. */
  readonly #visited = new Set<Element>();
  readonly #hiddenByPage = new HiddenByPage();
  #state: SearchState = { view: FIRST_VIEW };
  #contents?: Contents;
  /** What was last drawn. */
  #viewModel?: ViewModel;
  #matching?: Matching;
  #memory?: RememberedView;
  /** Present where a server chooses the rows. */
  readonly #server?: ServerSearch;

  constructor(model: RowModel, host: Host, modules: Modules, hasServer: boolean) {
    const { signal } = this.#abortController;
    this.#host = host;
    this.#modules = modules;
    this.#model = model;
    this.#reporter = new Reporter(host, model.table);
    this.#appearance = new Appearance(model, modules, signal);
    this.#controls = new SearchControls(model.table, host, modules, signal, {
      approach: () => this.#approach(),
      roomChanged: () => this.#appearance.freeColumns(),
      search: (terms) => this.#searchWhenReady(terms),
      showAll: () => this.search(NO_TERMS) && this.#send({ type: 'showed-all' }),
      turn: (page) => this.#step(page),
      resize: (size) => this.#resize(size),
      hideColumns: (columns) => this.#send({ type: 'hid-columns', columns }),
      download: () => this.#download(),
      retry: () => this.#server?.rows.retry(),
    });
    if (!hasServer) return;
    this.#server = new modules.server.current!.ServerSearch(host, model, {
      changed: () => this.#update(),
      answered: (change) => this.#answered(change),
      revert: (view) => this.#send({ type: 'reverted', view }),
    });
    signal.addEventListener('abort', () => this.#server!.rows.stop());
  }

  get isServed(): boolean {
    return !!this.#server;
  }

  get query(): string {
    return enteredView(this.#state).query;
  }

  get page(): number {
    return this.#viewModel?.result.page ?? 1;
  }

  /** The first row of each record that matches, on every page, in the order shown. */
  get matchingRows(): Row[] {
    return this.#viewModel?.result.matching.map(({ rows }) => rows[0]) ?? [];
  }

  /** Shows the first rows, as the visitor left them or as a link asks. */
  start(): void {
    const { table } = this.#model;
    const { signal } = this.#abortController;
    this.#takeModules();
    const first = this.#recall();
    if (first) this.#restore(first);
    // The visitor may have reached a row before the search has.
    else this.#update(focusedIn(table));
    if (signal.aborted) return;
    const reveal = (element: Element): boolean => this.#reveal(element);
    watchFields(table, signal, () => this.#fieldsChanged());
    watchWantedRows(table, signal, reveal);
    watchPageHiding(table, signal, (hasNewClasses) => {
      this.#model.flush();
      if (hasNewClasses) this.#hiddenByPage.forgetClasses();
      if (this.#takeHiddenRows(hasNewClasses)) this.#update();
    });
    if (!first || this.#memory?.yieldsToFragment) followAddress(table, reveal);
  }

  /** Takes up the element's attributes afresh. */
  refresh(): void {
    const isNewTest = !!this.#viewModel && this.#viewModel.rowFilter !== this.#host.rowFilter;
    if (isNewTest) this.reordering();
    this.#takeModules();
    this.#update();
  }

  /** Searches at a script's wish. `filters` are by their columns' names. */
  searchFor(query: string, filters: SearchOptions['filters']): boolean {
    this.#takeModules();
    const contents = this.#read()?.contents;
    if (!contents || !this.#matching) return false;
    this.#controls.dropSlack();
    return this.search({
      query,
      filters: filters
        ? this.#matching.filtersNamed(contents, filters)
        : enteredView(this.#state).filters,
    });
  }

  /** Says whether the rows were searched, which a handler of `table-search` may prevent. */
  search({ query, filters }: Terms): boolean {
    const terms = { query: query.slice(0, MAX_QUERY_LENGTH), filters };
    // The handler may ask for the query, or replace the table.
    this.#state = next(this.#state, { type: 'drafted', terms });
    const isAllowed = this.#reporter.ask(terms, this.#contents!.columns);
    this.#model.flush();
    const { draft } = this.#state;
    if (isAllowed && draft) this.#send({ type: 'searched', terms: draft });
    else this.#update();
    return isAllowed && !this.#abortController.signal.aborted;
  }

  /** Resolves when a server has answered, to whether the rows that were asked for are on show. */
  async whenShown(): Promise<boolean> {
    return this.#server?.rows.settled() ?? true;
  }

  /** Gets ready for the first key, before the visitor has come near. */
  prepare(): void {
    void this.#approach();
  }

  turnTo(page: number): void {
    const wanted = Math.max(1, Math.min(page, this.#viewModel?.result.pageCount ?? 1));
    if (wanted !== this.#state.view.page) this.#send({ type: 'turned', page: wanted });
    else this.#server?.rows.retry();
  }

  /** Another order starts from its first page. */
  reordering(): void {
    this.#state = next(this.#state, { type: 'turned', page: 1 });
    this.#visited.clear();
    this.#controls.dropSlack();
  }

  changed(change: TableChange): void {
    this.#matching?.forget(change);
  }

  /** The model is amid a sort or a change, so the page hears of the result afterwards. */
  rowsChanged(): void {
    this.#render(focusedFieldIn(this.#model.table));
    queueMicrotask(() => this.publish());
  }

  /** Rows that were left for later frames are all in place. */
  settled(): void {
    this.#appearance.restripe();
    this.publish();
  }

  /** Remembers the view, and fires the events that are owed. */
  publish(): void {
    const viewModel = this.#viewModel;
    if (!viewModel || this.#abortController.signal.aborted) return;
    const isInPlace = !this.#model.isBusy && (viewModel.served?.status ?? 'settled') === 'settled';
    if (
      isInPlace &&
      !viewModel.served &&
      viewModel.hidden.size === 0 &&
      isEmpty(viewModel.state.view)
    )
      this.#appearance.freeColumns();
    this.#memory?.remember(enteredView(this.#state), viewModel.contents, this.#controls.isTyping);
    this.#reporter.report(viewModel, isInPlace);
  }

  /** Undoes everything. */
  stop(): void {
    this.#model.write(() => this.#abortController.abort());
    this.#model.show();
    this.#model.write(() => mark(this.#model.table, SEARCH_MARK));
  }

  /** Does what the visitor or a script has asked for. */
  #send(event: SearchEvent): void {
    this.#model.flush();
    if (this.#abortController.signal.aborted) return;
    if (event.type === 'hid-columns') this.#appearance.freeColumns();
    else this.#appearance.holdColumns();
    this.#visited.clear();
    this.#state = next(this.#state, event);
    this.#render();
    this.#appearance.makeRoom();
    this.publish();
  }

  #answered(change: () => boolean): void {
    this.#controls.keepingPlace(() => {
      const hasFocus = change();
      const before = this.#viewModel;
      // Taking in the new rows draws them.
      this.#model.flush();
      if (this.#viewModel === before) this.#render();
      this.#appearance.makeRoom();
      if (!hasFocus) this.#controls.focus();
    });
    this.publish();
  }

  #update(focused = focusedFieldIn(this.#model.table)): void {
    this.#model.flush();
    this.#render(focused);
    this.publish();
  }

  #render(focused?: Element): void {
    this.#draw(focused);
    // Only now has our own rule for a table that awaits its pages let go of the rows.
    if (this.#takeHiddenRows(true)) this.#draw(focused);
  }

  /** Looks for records that the page has hidden or shown, and says whether there are any. */
  #takeHiddenRows(mayLift: boolean): boolean {
    const { table, isBusy } = this.#model;
    const structure = this.#contents?.structure;
    // A server's counts don't depend on what the page hides.
    const canLook =
      structure &&
      !this.#server &&
      !isBusy &&
      table.isConnected &&
      !this.#abortController.signal.aborted;
    if (!canLook || !this.#model.write(() => this.#hiddenByPage.look(structure.records, mayLift)))
      return false;
    this.#contents = new Contents(table, structure, this.#hiddenByPage);
    return true;
  }

  #draw(focused?: Element): void {
    // A table that has left the page is about to be released.
    const isAtWork = !this.#abortController.signal.aborted && this.#model.table.isConnected;
    const read = isAtWork && this.#read();
    if (!read) return;
    this.#server?.rows.want(this.#state.view, this.#controls.isTyping);
    const sources = {
      ...read,
      server: this.#server,
      host: this.#host,
      matching: this.#matching,
      focused,
      visited: [...this.#visited],
    };
    const viewModel = (this.#viewModel = viewModelOf(this.#state, sources));
    const { shown, matching, page } = viewModel.result;
    if (!this.#server) this.#state = next(this.#state, { type: 'shown', page });
    // A morph takes the mark off.
    this.#model.write(() => mark(this.#model.table, SEARCH_MARK, {}));
    this.#model.show({
      shown,
      matching,
      hidden: viewModel.hidden,
      earlier: viewModel.served?.earlier,
    });
    const totalsNote = this.#appearance.update(viewModel);
    this.#controls.render(viewModel, totalsNote);
  }

  /** The table as it is now. Filters follow their columns if those have moved. */
  #read(): { contents: Contents; records: RecordBlock[] } | undefined {
    const rows = this.#model.rows();
    if (!rows) return;
    const before = this.#contents;
    const isCurrent = before?.structure === rows.structure;
    const contents = isCurrent
      ? before
      : new Contents(this.#model.table, rows.structure, this.#hiddenByPage);
    this.#contents = contents;
    if (before && !isCurrent) {
      const follow = (column: number): number | undefined =>
        followColumn(before.columns[column], before.columns, contents.columns)?.index;
      this.#state = next(this.#state, { type: 'columns-moved', follow });
    }
    return { contents, records: rows.records };
  }

  #takeModules(): void {
    const { signal } = this.#abortController;
    const [matching, memory] = [this.#modules.matching.current, this.#modules.memory.current];
    this.#matching ??=
      matching && new matching.Matching(this.#host, this.#model, signal, () => this.#update());
    const navigated = (): void => this.#restore(this.#recall() ?? FIRST_VIEW);
    this.#memory ??=
      memory && new memory.RememberedView(this.#host, this.#model.table, signal, navigated);
  }

  #recall(): View | undefined {
    this.#model.flush();
    const contents = this.#read()?.contents;
    if (!contents || !this.#matching) return this.#server?.rows.linkedView;
    const filterOf = this.#server?.filterReader(contents);
    const recalled = this.#memory?.recall(contents, this.#matching, filterOf);
    // A server draws the view in its address, whatever `remember` says.
    const linked = this.#server?.rows.linkedView;
    const isLinked = linked && (!isEmpty(linked) || linked.page > 1 || !!linked.pageSize);
    return isLinked && !(recalled && this.#memory!.isInAddress) ? linked : recalled;
  }

  #restore(view: View): void {
    const columns = this.#contents!.columns;
    const isSearch = !isEmpty(view) || !isEmpty(enteredView(this.#state));
    const isCancelled =
      isSearch && (this.#reporter.isAnswerTo(view, columns) || !this.#reporter.ask(view, columns));
    this.#visited.clear();
    this.#state = next(this.#state, { type: 'restored', view, isCancelled });
    this.#model.flush();
    this.#render();
    this.publish();
  }

  async #approach(): Promise<void> {
    if (!this.#matching) await this.#modules.matching.load(this.#host);
    if (this.#abortController.signal.aborted) return;
    this.#takeModules();
    if (!this.#matching?.approach()) return;
    this.#update();
    this.#matching.readAhead();
  }

  /** Keys may come before the code that matches rows. The last of them is searched for when it arrives. */
  async #searchWhenReady(terms: Terms): Promise<void> {
    if (this.#matching || isEmpty(terms)) {
      this.search(terms);
      return;
    }
    this.#state = next(this.#state, { type: 'drafted', terms });
    await this.#approach();
    if (this.#state.draft?.query !== terms.query || this.#abortController.signal.aborted) return;
    if (this.#matching) this.search(terms);
    else this.#send({ type: 'failed', failure: 'searchFailed' });
  }

  #fieldsChanged(): void {
    const dependsOnFields =
      !isEmpty(this.#state.view) || this.#matching?.hasFacets || this.#host.rowFilter;
    const focused = focusedFieldIn(this.#model.table);
    if (focused) this.#visited.add(focused);
    if (dependsOnFields) this.#update();
  }

  /** A script may have set fields without a word. If that has brought new rows on to this page, they are the next ones. */
  #step(page: number): void {
    const before = this.#viewModel!;
    if (page === before.result.page + 1 && before.lookup?.index.isLive) {
      const seen = new Set(before.result.shown.map(({ rows }) => rows[0]));
      this.#update();
      if (this.#viewModel!.result.shown.some(({ rows }) => !seen.has(rows[0]))) return;
    }
    this.turnTo(page);
  }

  /** The first row on show stays on show. */
  #resize(size: number): void {
    const { result, served } = this.#viewModel!;
    const first = served?.earlier ?? Math.max(0, result.matching.indexOf(result.shown[0]));
    this.#send({
      type: 'resized',
      pageSize: size === firstPageSize(this.#host) ? undefined : size,
      page: Math.floor(first / size) + 1,
    });
  }

  /** The file has the rows that matched at the click, however long its code takes to come. */
  async #download(): Promise<void> {
    this.#model.flush();
    const viewModel = this.#viewModel!;
    const code = await this.#modules.download.load(this.#host);
    code?.download(viewModel);
    const failure = code ? undefined : 'downloadFailed';
    if (failure !== this.#state.failure) this.#send({ type: 'failed', failure });
  }

  /** Brings an element's row and column on show, and says whether either had been hidden. */
  #reveal(element: Element): boolean {
    this.#model.flush();
    const wasColumnHidden = this.#revealColumn(element);
    return this.#revealRow(element) || wasColumnHidden;
  }

  #revealColumn(element: Element): boolean {
    const { contents } = this.#viewModel!;
    const hidden = hiddenColumnsOf(this.#viewModel!);
    const own = hidden.length > 0 ? contents.columnsAt(element) : [];
    if (own.length === 0 || !own.every((column) => hidden.includes(column))) return false;
    this.#send({ type: 'hid-columns', columns: hidden.filter((column) => column !== own[0]) });
    return true;
  }

  #revealRow(element: Element): boolean {
    const { contents, hidden } = this.#viewModel!;
    const record =
      contents.recordOf(element) ??
      contents.structure.records.find(({ rows }) => inDocumentOrder(element, rows[0]) < 0);
    const wasHidden = this.#model.isBusy || [...hidden.keys()].some((row) => row.contains(element));
    if (!record || !wasHidden) return false;
    const place = (): number => this.matchingRows.indexOf(record.rows[0]);
    if (place() < 0) this.search(NO_TERMS);
    if (place() >= 0) this.turnTo(Math.floor(place() / this.#viewModel!.result.pageSize) + 1);
    // It may be among the rows that come back in slices.
    this.#model.finish();
    return true;
  }
}

import type { NamedColumn } from '../../../table/header/column-names.js';
import {
  TablePageEvent,
  TableSearchedEvent,
  TableSearchEvent,
  type Filter,
  type SearchTerms,
} from '../events.js';
import type { ViewModel } from './view-model.js';
import type { Terms } from './state.js';

/** For this long, a table that a server's answer brings is not searched again for the same thing. */
const ANSWER_MS = 30_000;

/** The last search that a handler took over, for each element. */
const takenOver = /* @__PURE__ */ new WeakMap<Element, { terms: string; time: number }>();

export const namedTerms = (
  { query, filters }: Terms,
  columns: NamedColumn[],
): SearchTerms<Filter> => ({
  query,
  filters: Object.fromEntries(
    [...filters].map(([column, filter]) => [columns[column]?.name, structuredClone(filter)]),
  ),
});

function haveSameMatches({ result: before, counts }: ViewModel, now: ViewModel): boolean {
  // A server's next page has other rows, of the same matches.
  if (now.served) return counts.count === now.counts.count && counts.total === now.counts.total;
  const after = now.result;
  if (before.total !== after.total || before.matching.length !== after.matching.length)
    return false;
  if (before.matching.every(({ rows }, y) => rows[0] === after.matching[y].rows[0])) return true;
  const known = new Set(before.matching.map(({ rows }) => rows[0]));
  return after.matching.every(({ rows }) => known.has(rows[0]));
}

/** Tells the page what a table's search does, through events. */
export class Reporter {
  readonly #host: Element;
  readonly #table: HTMLTableElement;
  /** The view models whose page and whose matches the page has heard of. */
  #paged?: ViewModel;
  #matched?: ViewModel;
  #owesResult = false;

  constructor(host: Element, table: HTMLTableElement) {
    this.#host = host;
    this.#table = table;
  }

  /** Fires `table-search`, and says whether to go ahead. */
  ask(terms: Terms, columns: NamedColumn[]): boolean {
    const asked = namedTerms(terms, columns);
    const isAllowed = this.#table.dispatchEvent(new TableSearchEvent(this.#table, asked));
    if (isAllowed) takenOver.delete(this.#host);
    else takenOver.set(this.#host, { terms: JSON.stringify(asked), time: performance.now() });
    this.#owesResult ||= isAllowed;
    return isAllowed;
  }

  /** Whether this table is a server's answer to these very terms. */
  isAnswerTo(terms: Terms, columns: NamedColumn[]): boolean {
    const last = takenOver.get(this.#host);
    return (
      last?.terms === JSON.stringify(namedTerms(terms, columns)) &&
      performance.now() - last.time < ANSWER_MS
    );
  }

  /** Fires what has changed since the last report. The matches wait until every row `isInPlace`. */
  report(viewModel: ViewModel, isInPlace: boolean): void {
    const table = this.#table;
    if (viewModel.served && !isInPlace) {
      this.#paged ??= viewModel;
      return;
    }
    const { page, pageCount } = viewModel.result;
    const { count = NaN, total = NaN } = viewModel.counts;
    const isNewPage =
      !!this.#paged &&
      (!viewModel.state.awaitsPage || !!viewModel.served) &&
      page !== this.#paged.result.page;
    const isNewResult =
      isInPlace &&
      (this.#owesResult || (!!this.#matched && !haveSameMatches(this.#matched, viewModel)));
    // A handler may search again, so the books are closed first.
    this.#paged = viewModel;
    if (isInPlace) [this.#matched, this.#owesResult] = [viewModel, false];
    if (isNewPage) table.dispatchEvent(new TablePageEvent(table, page, pageCount));
    if (!isNewResult) return;
    const terms = namedTerms(viewModel.entered, viewModel.contents.columns);
    table.dispatchEvent(new TableSearchedEvent(table, terms, count, total));
  }
}

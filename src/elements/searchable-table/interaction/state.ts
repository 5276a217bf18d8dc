// What happens to a table's view, as a pure function. It touches nothing.
import type { Filter, FilterRange } from '../events.js';

/** Far above any real query. It keeps a paste from making an address that servers refuse. */
export const MAX_QUERY_LENGTH = 1000;

/** What a visitor is looking for. */
export interface Terms {
  query: string;
  /** By the column's index. None of them is empty. */
  filters: ReadonlyMap<number, Filter>;
}

/** All that decides what a table shows. The address, storage, events and the saved file are read from it. */
export interface View extends Terms {
  page: number;
  /** The visitor's own choices, if any. A size of Infinity is all rows. */
  pageSize?: number;
  hiddenColumns?: readonly number[];
}

export interface SearchState {
  view: View;
  /** Terms that the controls show and the rows don't: a handler has cancelled the search, or its code has yet to arrive. */
  draft?: Terms;
  /** Set while a remembered page waits for its rows to arrive. */
  awaitsPage?: boolean;
  /** Set from "Show them" until the next search. */
  showsAll?: boolean;
  failure?: 'searchFailed' | 'downloadFailed' | 'rowsFailed';
}

export type SearchEvent =
  | { type: 'searched'; terms: Terms }
  | { type: 'drafted'; terms: Terms }
  /** Storage or the address has given a view. */
  | { type: 'restored'; view: View; isCancelled: boolean }
  | { type: 'turned'; page: number }
  /** A server's rows can't or won't follow the view, so it follows them. */
  | { type: 'reverted'; view: View }
  | { type: 'resized'; pageSize?: number; page: number }
  | { type: 'showed-all' }
  | { type: 'hid-columns'; columns: readonly number[] }
  /** The header was read afresh. `follow` gives a column's new index, unless it has gone. */
  | { type: 'columns-moved'; follow(column: number): number | undefined }
  /** The rows have been selected, and this is the page that they are on. */
  | { type: 'shown'; page: number }
  | { type: 'failed'; failure: SearchState['failure'] };

export const NO_TERMS: Terms = { query: '', filters: /* @__PURE__ */ new Map() };
export const FIRST_VIEW: View = { ...NO_TERMS, page: 1 };

export const isEmpty = ({ query, filters }: Terms): boolean => !query.trim() && filters.size === 0;

export const isRange = (filter?: Filter): filter is FilterRange =>
  typeof filter === 'object' && !Array.isArray(filter);

/** The values that a filter lets through. A range lists none. */
export const valuesOf = (filter?: Filter): readonly string[] =>
  filter === undefined || isRange(filter) ? [] : [filter].flat();

/** The terms with one column's filter replaced. An empty list or range is no filter. */
export function withFilter({ query, filters }: Terms, column: number, filter?: Filter): Terms {
  const hasEffect = isRange(filter) ? !!(filter.from || filter.to) : valuesOf(filter).length > 0;
  const changed = new Map(filters);
  if (hasEffect) changed.set(column, filter!);
  else changed.delete(column);
  return { query, filters: changed };
}

/** The view as the controls show it. */
export const enteredView = ({ view, draft }: SearchState): View => ({ ...view, ...draft });

const termsOf = ({ query, filters }: Terms): Terms => ({ query, filters });

function followTerms(
  { query, filters }: Terms,
  follow: (column: number) => number | undefined,
): Terms {
  const followed = [...filters].flatMap(([column, filter]) => {
    const moved = follow(column);
    return moved === undefined ? [] : [[moved, filter] as const];
  });
  return { query, filters: new Map(followed) };
}

export function next(state: SearchState, event: SearchEvent): SearchState {
  const { view, draft, showsAll } = state;
  switch (event.type) {
    case 'searched':
      return { view: { ...view, ...termsOf(event.terms), page: 1 } };
    case 'drafted':
      return { ...state, draft: termsOf(event.terms) };
    case 'restored': {
      const restored = { view: event.view, awaitsPage: event.view.page > 1 };
      return event.isCancelled
        ? { ...restored, view: { ...event.view, ...termsOf(view) }, draft: termsOf(event.view) }
        : restored;
    }
    case 'turned':
      return { view: { ...view, page: event.page }, draft, showsAll };
    case 'reverted':
      return { view: { ...event.view, hiddenColumns: view.hiddenColumns } };
    case 'resized':
      return { view: { ...view, page: event.page, pageSize: event.pageSize }, draft };
    case 'showed-all':
      return { view: { ...view, page: 1 }, draft, showsAll: true };
    case 'hid-columns':
      return { ...state, view: { ...view, hiddenColumns: event.columns } };
    case 'columns-moved': {
      const { follow } = event;
      const hiddenColumns = view.hiddenColumns?.flatMap((column) => follow(column) ?? []);
      return {
        ...state,
        view: { ...view, ...followTerms(view, follow), hiddenColumns },
        draft: draft && followTerms(draft, follow),
      };
    }
    case 'shown':
      if (event.page === view.page)
        return state.awaitsPage ? { ...state, awaitsPage: false } : state;
      return state.awaitsPage ? state : { ...state, view: { ...view, page: event.page } };
    case 'failed':
      return { ...state, failure: event.failure };
  }
}

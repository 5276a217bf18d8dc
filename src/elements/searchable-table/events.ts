import { ElementEvent } from '../../base/element/element-event.js';

/** Both ends are inside it, and either may be left out. They are written as the column's cells are. */
export interface FilterRange {
  from?: string;
  to?: string;
}

/** One value, any of several, or a range. */
export type Filter = string | string[] | FilterRange;

/** What a visitor is looking for. Where a table has `multiple` or `ranges`, give `Filter` as `Value`. */
export interface SearchTerms<Value extends Filter = string> {
  query: string;
  /** What is chosen in each filter that has a choice, by its column's name. */
  filters: Record<string, Value>;
}

class SearchEvent<Value extends Filter> extends ElementEvent implements SearchTerms<Value> {
  readonly table: HTMLTableElement;
  readonly query: string;
  readonly filters: Record<string, Value>;

  constructor(
    type: string,
    cancelable: boolean,
    table: HTMLTableElement,
    terms: SearchTerms<Value>,
  ) {
    super(type, cancelable);
    this.table = table;
    this.query = terms.query;
    this.filters = terms.filters;
  }
}

/** Fired on the table before its rows are searched or filtered. */
export class TableSearchEvent<Value extends Filter = string> extends SearchEvent<Value> {
  constructor(table: HTMLTableElement, terms: SearchTerms<Value>) {
    super('table-search', true, table, terms);
  }
}

/** Fired on the table when the matching rows are all on show, after a search or a change of the rows. */
export class TableSearchedEvent<Value extends Filter = string> extends SearchEvent<Value> {
  /** How many records match, and how many there are. */
  readonly count: number;
  readonly total: number;

  constructor(table: HTMLTableElement, terms: SearchTerms<Value>, count: number, total: number) {
    super('table-searched', false, table, terms);
    this.count = count;
    this.total = total;
  }
}

/** Fired on the table when it shows another page. Pages count from 1. */
export class TablePageEvent extends ElementEvent {
  readonly table: HTMLTableElement;
  readonly page: number;
  readonly pageCount: number;

  constructor(table: HTMLTableElement, page: number, pageCount: number) {
    super('table-page');
    this.table = table;
    this.page = page;
    this.pageCount = pageCount;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'table-search': TableSearchEvent;
    'table-searched': TableSearchedEvent;
    'table-page': TablePageEvent;
  }
}

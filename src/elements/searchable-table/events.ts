import { ElementEvent } from '../../base/element/element-event.js';

/** What a visitor is looking for. */
export interface SearchTerms {
  query: string;
  /** The chosen value of each filter that has one, by its column's name. */
  filters: Record<string, string>;
}

class SearchEvent extends ElementEvent implements SearchTerms {
  readonly table: HTMLTableElement;
  readonly query: string;
  readonly filters: Record<string, string>;

  constructor(type: string, cancelable: boolean, table: HTMLTableElement, terms: SearchTerms) {
    super(type, cancelable);
    this.table = table;
    this.query = terms.query;
    this.filters = terms.filters;
  }
}

/** Fired on the table before its rows are searched or filtered. */
export class TableSearchEvent extends SearchEvent {
  constructor(table: HTMLTableElement, terms: SearchTerms) {
    super('table-search', true, table, terms);
  }
}

/** Fired on the table when the matching rows are all on show. */
export class TableSearchedEvent extends SearchEvent {
  /** How many records match, and how many there are. */
  readonly count: number;
  readonly total: number;

  constructor(table: HTMLTableElement, terms: SearchTerms, count: number, total: number) {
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

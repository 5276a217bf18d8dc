import type { LocalizedElement } from '../../base/element/localized-element.js';
import type { Direction } from '../../values/direction.js';
import type { Filter, SearchTerms } from './events.js';

export const ENGLISH = {
  search: 'Search this table',
  all: 'All',
  blank: '(blank)',
  rowCount: '{count} of {total} rows',
  rowTotal: '{total} rows',
  rowRange: '{first} to {last} of {count}',
  noMatches: 'No rows match.',
  clear: 'Clear search',
  totalsNote: 'Totals include rows that are not shown.',
  pages: 'Pages',
  page: 'Page {number}',
  previous: 'Previous',
  next: 'Next',
  hint: 'Try {examples}',
  pageSize: 'Rows per page',
  download: 'Download CSV',
  group: 'Group',
  details: 'Details',
  ticked: 'Ticked',
  unticked: 'Not ticked',
  hiddenTicks: 'Ticked rows that are hidden: {count}.',
  showTicked: 'Show them',
  filters: 'Filters',
  options: 'Options',
  from: 'From',
  to: 'To',
  unreadable: 'Can’t read “{value}”.',
  reversed: 'From is above To.',
  chosenCount: '{count} chosen',
  findValue: 'Find in this list',
  noValues: 'Nothing matches.',
  removeFilter: 'Remove the filter {filter}',
  columns: 'Columns',
  column: 'Column {number}',
  liveTotals: 'Totals are for the matching rows.',
  markedTotals: 'Totals marked * are for the matching rows.',
  searchFailed: 'The search could not be loaded. Try again.',
  downloadFailed: 'The file could not be made. Try again.',
  rowsFailed: 'The rows could not be loaded.',
  retry: 'Try again',
  discard: 'What you have entered in these rows will be lost. Continue?',
};

export type MessageKey = keyof typeof ENGLISH;

/** The view that `loadRows` is to draw. */
export interface RowRequest extends SearchTerms<Filter> {
  /** The sort columns, the main one first. */
  order: { column: number; header: HTMLTableCellElement; direction: Direction }[];
  /** From 1. */
  page: number;
  /** Infinity for all rows. */
  pageSize: number;
  table: HTMLTableElement;
}

/** How many records match, and how many there are. Either is absent where it is not known. */
export interface RowCounts {
  count?: number;
  total?: number;
}

export type LoadRows = (request: RowRequest, signal: AbortSignal) => Promise<RowCounts> | RowCounts;

/** The element, as the parts that work for it see it. */
export interface Host extends LocalizedElement<MessageKey> {
  pageSize?: number | string | null;
  minRows?: number | string | null;
  filters?: string | null;
  remember?: string | null;
  pageSizes?: string | number[] | null;
  queryParam?: string | null;
  download?: boolean;
  downloadName?: string | null;
  multiple?: string | null;
  ranges?: string | null;
  liveTotals?: boolean;
  columnChooser?: boolean;
  rowFilter?: ((row: HTMLTableRowElement) => boolean) | null;
  remote?: string | boolean | null;
  loadRows?: LoadRows | null;
}

export interface SearchOptions {
  /** Which table, where the element serves several. The first by default. */
  table?: HTMLTableElement;
  /** A value, a list of values or a range for each column that is to be filtered, by its name. By default the filters stay as they are. */
  filters?: Record<string, Filter>;
}

export const hasFilters = (host: Host): boolean =>
  (host.filters ?? host.multiple ?? host.ranges) != null;

export const hasServer = (host: Host): boolean =>
  !!host.loadRows || (host.remote != null && host.remote !== false);

import type { LocalizedElement } from '../../base/element/localized-element.js';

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
  ticked: 'Ticked',
  unticked: 'Not ticked',
  hiddenTicks: 'Ticked rows that are hidden: {count}.',
  showTicked: 'Show them',
};

/** The element, as the parts that work for it see it. */
export interface Host extends LocalizedElement<keyof typeof ENGLISH> {
  pageSize?: number | string | null;
  minRows?: number | string | null;
  filters?: string | null;
  remember?: string | null;
  pageSizes?: string | number[] | null;
  queryParam?: string | null;
  download?: boolean;
}

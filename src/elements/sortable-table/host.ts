import type { LocalizedElement } from '../../base/element/localized-element.js';

export const ENGLISH = {
  sortBy: 'Sort by {column}',
  column: 'Column {number}',
  ascending: 'Sorted by {column}, ascending',
  descending: 'Sorted by {column}, descending',
  thenAscending: 'then by {column}, ascending',
  thenDescending: 'then by {column}, descending',
  unsorted: 'Original order restored',
};

/** The element, as the parts that work for it see it. */
export interface Host extends LocalizedElement<keyof typeof ENGLISH> {
  firstDirection?: string | null;
  resettable?: boolean;
  remember?: string | null;
  stickyHeader?: boolean;
}

/** A column's index from 0, its header's text, or its header cell. */
export type ColumnName = number | string | Element;

export interface SortOptions {
  /** Which table, where the element serves several. The first by default. */
  table?: HTMLTableElement;
  /** Keeps the present sort columns and adds this one after them. */
  add?: boolean;
}

/** As much of it as a table's arrows need. */
export type OfferHost = Pick<Host, 'message' | 'remember' | 'stickyHeader'>;

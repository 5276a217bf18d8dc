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

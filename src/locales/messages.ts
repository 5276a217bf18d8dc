/** Every string that the elements show or announce. Words in braces are filled in. */
export interface Messages {
  /** Names a header's button: `{column}`. */
  sortBy: string;
  /** Stands in for a blank header: `{number}`. */
  column: string;
  /** Announces the first sort column: `{column}`. */
  ascending: string;
  descending: string;
  /** Announces each further sort column: `{column}`. */
  thenAscending: string;
  thenDescending: string;
  unsorted: string;
  newWindow: string;
  newTab: string;
  close: string;
  loading: string;
  openPage: string;
  // The rest are optional, so that a translation written for fewer elements still type-checks.
  imageFailed?: string;
  /** Names a footnote's preview: `{number}`. */
  note?: string;
  goToNote?: string;
  /** Leads from a preview to its target: `{name}`. */
  goTo?: string;
  search?: string;
  /** A filter's choices of every value, and of none. */
  all?: string;
  blank?: string;
  /** How many rows match: `{count}`, `{total}`. */
  rowCount?: string;
  /** Which are on this page: `{first}`, `{last}`, `{count}`. */
  rowRange?: string;
  noMatches?: string;
  clear?: string;
  totalsNote?: string;
  pages?: string;
  /** Names a page's button: `{number}`. */
  page?: string;
  previous?: string;
  next?: string;
}

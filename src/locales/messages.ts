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
  videoFailed?: string;
  /** Names a picture that has no alt text. */
  picture?: string;
  /** Describes a picture that opens. */
  enlarges?: string;
  /** A picture's place in its gallery: `{number}`, `{total}`. */
  pictureCount?: string;
  /** Describe a link to a document (`{type}`), to a mail address and to a phone number. */
  fileLink?: string;
  mailLink?: string;
  phoneLink?: string;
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
  /** How many rows there are, when nothing is searched for: `{total}`. */
  rowTotal?: string;
  /** Shows what can be typed: `{examples}`. */
  hint?: string;
  pageSize?: string;
  download?: string;
  /** Heads the saved file's column of group headings. */
  group?: string;
  /** A filter's choices in a column of checkboxes. */
  ticked?: string;
  unticked?: string;
  /** After "select all": `{count}`. */
  hiddenTicks?: string;
  showTicked?: string;
  /** The button that unfolds a card, and the saved file's column of detail rows. */
  details?: string;
  /** The button behind which the controls fold: where there are filters, and where there are none. */
  filters?: string;
  options?: string;
  /** The ends of a range. */
  from?: string;
  to?: string;
  /** An end that is no value of its column: `{value}`. */
  unreadable?: string;
  reversed?: string;
  /** How many of a filter's values are ticked: `{count}`. */
  chosenCount?: string;
  findValue?: string;
  noValues?: string;
  /** Names the button that takes a filter off: `{filter}`. */
  removeFilter?: string;
  columns?: string;
  /** Said when all the totals follow the matching rows, and when only some do. */
  liveTotals?: string;
  markedTotals?: string;
  searchFailed?: string;
  downloadFailed?: string;
  /** A server's rows have failed to come, and the button that asks again. */
  rowsFailed?: string;
  retry?: string;
  /** Asked before a server's rows replace some that the visitor has typed or ticked in. */
  discard?: string;
  /** Names a table that scrolls and has no caption. */
  scrollingTable?: string;
  /** The button that shows a dialog's picture at its own size. */
  fullSize?: string;
  /** Asked where `confirm` has no words of its own, and its two answers. */
  question?: string;
  confirm?: string;
  cancel?: string;
}

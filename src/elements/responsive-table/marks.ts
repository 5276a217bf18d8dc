// The attributes by which the styles know a table's parts. No other feature may use these names, since a snapshot is cleared of them all.
import { removeLeftovers } from '../../base/element/added.js';
import { mark } from '../../base/element/marks.js';

/** On a table that doesn't fit: `scroll` or `cards`. */
export const LAYOUT = 'data-ue-layout';

export const MARKS = {
  /** A table, section or row whose `display` from the theme is overruled. */
  forced: 'data-ue-forced',
  /** How a cell's text may wrap. */
  wrap: 'data-ue-wrap',
  /** A cell that wraps as the theme has it, so that its column is narrow enough to stick. */
  narrowed: 'data-ue-narrowed',
  /** A sticky cell's place among the sticky columns. */
  stuck: 'data-ue-stuck',
  /** A spanning cell whose text is kept in view. */
  pinned: 'data-ue-pinned',
  /** How much of a cell has gone under the sticky columns. */
  cut: 'data-ue-cut',
  /** A sticky cell, or its row, that inherits its background. */
  backed: 'data-ue-backed',
  /** Public: what a row or a cell is to its card. */
  part: 'data-card-part',
  label: 'data-ue-card-label',
  /** A value's width in its card. */
  field: 'data-ue-field',
  /** What holds the line of headers. It is also the undo record of that element's `tabindex`. */
  line: 'data-ue-line',
  /** A card whose details are on show. */
  open: 'data-ue-open',
} as const;

/** Clears a snapshot of a table that we had changed. */
export function removeLeftoverMarks(table: Element): void {
  const names = Object.values(MARKS);
  for (const part of table.querySelectorAll(names.map((name) => `[${name}]`).join())) {
    if (part.closest('table') !== table) continue;
    mark(part, MARKS.line);
    for (const name of names) part.removeAttribute(name);
  }
  table.removeAttribute(MARKS.forced);
  removeLeftovers(table, 'details');
}

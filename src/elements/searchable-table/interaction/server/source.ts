// What a source of rows is asked, and what it answers.
import type { SortKey } from '../../../../table/structure/order.js';
import type { RowCounts } from '../../host.js';
import type { View } from '../state.js';

/** One page of one search, in one order. An empty order is the server's own. */
export interface Request {
  view: View;
  order: SortKey[];
}

export interface Answer extends RowCounts {
  /** The order that the rows say they are in. */
  stated?: SortKey[];
  /** Puts the rows into the table. Absent if the site has drawn them itself. */
  show?(): void;
}

/** A count from an attribute or a script. A database may give it as text, or a template with separators. */
export function countIn(value: unknown): number | undefined {
  const text = `${value}`.trim();
  const isCount = /^(?:\d+|\d{1,3}(?:[\s,.'’]\d{3})+)$/.test(text);
  return isCount ? Number(text.replace(/\D/g, '')) : undefined;
}

export const countsOn = (table: Element): RowCounts => ({
  count: countIn(table.getAttribute('data-count')),
  total: countIn(table.getAttribute('data-total')),
});

import type { Row } from '../cells/parts.js';
import type { Block } from '../structure/order.js';

/** Why a row is hidden: it is on another page, which print shows too, or it does not match. */
export type HiddenReason = 'page' | 'search';

export interface RowSelection {
  /** The records on show, in order. */
  shown: Block<Row>[];
  /** The records on all pages, where those are more. */
  matching?: Block<Row>[];
  /** How many records come before all those in the table, on a server's earlier pages. */
  earlier?: number;
  hidden?: Map<Element, HiddenReason>;
}

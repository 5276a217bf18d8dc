import type { Row } from '../cells/parts.js';
import type { Block } from '../structure/order.js';
import type { Structure } from '../structure/reader.js';

/** Why a row is hidden: it is on another page, which print shows too, or it does not match. */
export type Absence = 'page' | 'search';

export interface RowSelection {
  /** The records on show, in order. */
  shown: Block<Row>[];
  hidden?: Map<Element, Absence>;
}

/** Picks the rows to show, given all the records in their present order. */
export type RowFilter = (records: Block<Row>[], structure: Structure) => RowSelection;

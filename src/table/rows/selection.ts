import type { Row } from '../parts.js';
import type { Structure } from '../reader.js';
import type { Block } from './order.js';

/** Why a row is hidden: it is on another page, which print shows too, or it does not match. */
export type Absence = 'page' | 'search';

export interface RowSelection {
  /** The records on show, in order. */
  shown: Block<Row>[];
  hidden?: Map<Element, Absence>;
}

/** Picks the rows to show, given all the records in their present order. */
export type RowFilter = (records: Block<Row>[], structure: Structure) => RowSelection;

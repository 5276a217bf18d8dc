import type { Row } from '../../../../table/cells/parts.js';
import type { Block } from '../../../../table/structure/order.js';

/** One record: its row, and the detail rows that go with it. */
export type RecordBlock = Block<Row>;

/** The values of a cell that holds only a checkbox. */
export const TICKED = '☑';
export const UNTICKED = '☐';

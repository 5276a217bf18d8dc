// All of this reads layout.
import type { Row } from '../../../table/cells/parts.js';
import { isRendered, windowOf } from '../../../toolkit/nodes/tree.js';

/** Distances along a line of text, from the edge of the table's visible room. */
export interface Extent {
  start: number;
  end: number;
}

export interface Ruler {
  isRightToLeft: boolean;
  extentOf(part: Element | Range): Extent;
}

export function rulerOf(table: Element): Ruler {
  const isRightToLeft = windowOf(table).getComputedStyle(table).direction === 'rtl';
  const origin = table.getBoundingClientRect().left + table.clientLeft;
  const far = origin + table.clientWidth;
  return {
    isRightToLeft,
    extentOf(part) {
      const { left, right } = part.getBoundingClientRect();
      return isRightToLeft
        ? { start: far - right, end: far - left }
        : { start: left - origin, end: right - origin };
    },
  };
}

/** The first row whose top is below `y`. A row that is not drawn goes by the next one that is. */
function indexBelow(rows: Row[], y: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    let drawn = middle;
    while (drawn < high && !isRendered(rows[drawn])) drawn++;
    if (drawn < high && rows[drawn].getBoundingClientRect().top <= y) low = drawn + 1;
    else high = middle;
  }
  return low;
}

/** Headers may be in view wherever the others are. */
const HEADER_ROWS = 5;

/** The rows in the window, and those within a window's height of it. */
export function rowsNearWindow(rows: Row[]): Row[] {
  const { innerHeight } = windowOf(rows[0]);
  const others = rows.slice(HEADER_ROWS).filter((row) => !row.hasAttribute('data-ue-wait'));
  const first = Math.max(0, indexBelow(others, -innerHeight) - 1);
  const near = others.slice(first, indexBelow(others, 2 * innerHeight));
  return [...rows.slice(0, HEADER_ROWS), ...near];
}

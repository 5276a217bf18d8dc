// What is around a table may already deal with its width. All of this reads layout.
import { ADDED } from '../../../base/element/added.js';
import { boxesAround, excessOf, scrollsSideways } from '../../../table/watch/room.js';
import { flatAncestry, isText, windowOf } from '../../../toolkit/nodes/tree.js';

/** A box that scrolls and has no more text than this beside a table is there for that table. */
const CAPTION_LENGTH = 300;
/** A narrower box is a sidebar or a phone's screen, and no column of text between margins. */
const LEAST_COLUMN = 480;
/** How many of a box's siblings, on each side, may be standing in the margin. */
const NEIGHBOURS = 15;

/** It reads no further than it must, since the box may hold the whole page. */
function hasLittleBeside(table: Element, box: Element): boolean {
  const walker = box.ownerDocument.createTreeWalker(box, NodeFilter.SHOW_ALL, (node) =>
    node === table ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT,
  );
  let length = 0;
  while (length <= CAPTION_LENGTH && walker.nextNode())
    if (isText(walker.currentNode)) length += walker.currentNode.length;
  return length <= CAPTION_LENGTH;
}

/** Whether the theme, or a table around this one, has already made it scroll. A whole pane that scrolls does not count. */
export function isScrolledAlready(table: Element): boolean {
  const scroller = [table, ...boxesAround(table)].find(scrollsSideways);
  if (!scroller) return false;
  return scroller.localName === 'table' || hasLittleBeside(table, scroller);
}

function* neighboursOf(box: Element): Generator<Element> {
  for (const side of ['previousElementSibling', 'nextElementSibling'] as const) {
    let sibling = box[side];
    for (let count = 0; sibling && count < NEIGHBOURS; count++, sibling = sibling[side])
      if (!sibling.matches(ADDED)) yield sibling;
  }
}

/** Whether all that a table has run into is the page's empty margin, within the window. */
export function isInFreeMargin(table: Element): boolean {
  const view = windowOf(table);
  const boxes = boxesAround(table);
  const own = table.getBoundingClientRect();
  const isInWindow =
    own.left + view.scrollX >= 0 &&
    own.right + view.scrollX <= table.ownerDocument.documentElement.clientWidth;
  const isInColumn = boxes[0]?.clientWidth >= LEAST_COLUMN && excessOf(boxes[0]) === 0;
  if (!isInWindow || !isInColumn || scrollsSideways(table)) return false;

  const column = boxes[0].getBoundingClientRect();
  const crossesEdgeOf = (box: Element): boolean => {
    const { left, right } = box.getBoundingClientRect();
    if (box.matches('html,body') || (own.left >= left && own.right <= right)) return false;
    const { overflowX, borderInlineEndWidth, backgroundColor } = view.getComputedStyle(box);
    const isPainted = borderInlineEndWidth !== '0px' || backgroundColor !== 'rgba(0, 0, 0, 0)';
    return isPainted || overflowX !== 'visible';
  };
  const isInTheWay = (other: Element): boolean => {
    const { left, right, top, bottom, height } = other.getBoundingClientRect();
    const isBeside = left >= column.right - 1 || right <= column.left + 1;
    if (!isBeside || height === 0 || left >= own.right || right <= own.left) return false;
    const movesAlong = /fixed|sticky/.test(view.getComputedStyle(other).position);
    return movesAlong || (top < own.bottom && bottom > own.top);
  };
  return (
    !boxes.some(crossesEdgeOf) &&
    !flatAncestry(table).some((box) => [...neighboursOf(box)].some(isInTheWay))
  );
}

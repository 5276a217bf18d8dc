// How a table fits into the page around it. All of this reads layout.
import { flatAncestry, isRendered, windowOf } from '../../toolkit/nodes/tree.js';

/** An element's ancestors that have a box of their own, the nearest first. */
export const boxesAround = (element: Element): Element[] =>
  flatAncestry(element)
    .slice(1)
    .filter((box) => box.clientWidth > 0);

/** The body's overflow belongs to the window. */
export const scrollsSideways = (box: Element): boolean =>
  !box.matches('html,body') && /auto|scroll/.test(windowOf(box).getComputedStyle(box).overflowX);

/** How far a table, and the boxes that it has stretched, stick out of the boxes around them, up to one that scrolls. */
export function excessOf(table: Element): number {
  const view = windowOf(table);
  // A table that could scroll may not have to, because a shrink-to-fit box around it overflows in its place.
  const ownExcess = scrollsSideways(table) ? table.scrollWidth - table.clientWidth : 0;
  if (ownExcess > 0) return ownExcess;
  let excess = 0;
  let inner = table;
  for (const box of boxesAround(table)) {
    const { paddingLeft, paddingRight, display } = view.getComputedStyle(box);
    const { marginLeft, marginRight, position } = view.getComputedStyle(inner);
    // In a row of boxes, it may be a neighbour that is pushed out.
    const row = /flex|grid/.test(display)
      ? [
          inner,
          ...[box.firstElementChild!, box.lastElementChild!].filter(
            (end) =>
              /static|relative|sticky/.test(view.getComputedStyle(end).position) && isRendered(end),
          ),
        ]
      : [inner];
    const left = Math.min(...row.map((each) => each.getBoundingClientRect().left));
    const right = Math.max(...row.map((each) => each.getBoundingClientRect().right));
    const start = box.getBoundingClientRect().left + box.clientLeft;
    const scrolls = scrollsSideways(box);
    // A negative margin is the theme's own way out of a box.
    const before =
      start +
      parseFloat(paddingLeft) -
      left +
      (inner === table ? 0 : Math.min(0, parseFloat(marginLeft)));
    const after =
      right -
      (start + box.clientWidth - parseFloat(paddingRight)) +
      (inner === table ? 0 : Math.min(0, parseFloat(marginRight)));
    if (scrolls) return excess + box.scrollWidth - box.clientWidth;
    if (position === 'fixed') break;
    if (position !== 'absolute')
      excess += Math.max(0, Math.floor(before)) + Math.max(0, Math.floor(after));
    inner = box;
  }
  return excess;
}

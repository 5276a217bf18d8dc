// Works out the `top` at which a sticky header stays in view. All of this reads layout.
import { flatAncestry, rootOf, styleOf, windowOf } from '../../../toolkit/nodes/tree.js';

/** A fixed box that takes more of the window's height than this is an overlay, and no bar. */
const MOST_BAR_SHARE = 1 / 3;
/** Such as an announcement, the site's navigation and a page's own. */
const MOST_BARS = 3;

/** Whether `position: sticky` inside a box is measured from that box. The body's overflow belongs to the window. */
const isScrollContainer = (box: Element): boolean =>
  !box.matches('html,body') && box.clientHeight > 0 && !/visible|clip/.test(styleOf(box).overflowY);

const scrollsDown = (box: Element): boolean =>
  box.scrollHeight > box.clientHeight + 1 && styleOf(box).overflowY !== 'hidden';

const topOf = (box?: Element): number =>
  box ? box.getBoundingClientRect().top + box.clientTop : 0;

/** The height of the site's own fixed or sticky bars over the table, from the window's top. */
function heightOfBars(table: Element): number {
  const { innerWidth, innerHeight } = windowOf(table);
  const { left, right } = table.getBoundingClientRect();
  const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2;
  const around = flatAncestry(table);
  const isBar = (box: Element): boolean =>
    /fixed|sticky/.test(styleOf(box).position) && !around.includes(box) && !box.closest('table');
  let height = 0;
  for (let count = 0; count < MOST_BARS; count++) {
    const hit = rootOf(table).elementFromPoint(x, height + 1);
    const bottom = (hit && flatAncestry(hit).find(isBar))?.getBoundingClientRect().bottom ?? 0;
    if (bottom <= height || bottom > innerHeight * MOST_BAR_SHARE) break;
    height = bottom;
  }
  return height;
}

/**
 * A CSS length for the header's `top`. The browser measures that from the nearest scroll container, and many themes
 * make one of the table or its wrapper just to scroll it sideways. Such a box moves up with the page, so the length
 * has to grow by as much as the box has gone out of view.
 */
export function stickyOffsetOf(table: Element): string {
  const containers = flatAncestry(table).filter(isScrollContainer);
  const pane = containers.find((box) => box !== table && scrollsDown(box));
  const room = `var(--sortable-table-sticky-top, ${pane ? 0 : heightOfBars(table)}px)`;
  if (containers[0] === pane) return room;
  return `max(0px, ${room} + ${topOf(pane) - topOf(containers[0])}px)`;
}

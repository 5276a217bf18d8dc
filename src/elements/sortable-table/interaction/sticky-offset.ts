// Works out where a sticky header has to stop to stay in view. All of this reads layout.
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

/** The box that sticks: a `thead`, or a row's first cell, since WebKit can't make a row stick. */
const stickyBoxOf = (part: Element): Element =>
  part.localName === 'tr' ? (part.firstElementChild ?? part) : part;

/** Where a box would be without our shift. */
function unshiftedBox(box: Element): { top: number; bottom: number } {
  const shift = parseFloat(styleOf(box).translate.split(' ')[1]) || 0;
  const { top, bottom } = box.getBoundingClientRect();
  return { top: top - shift, bottom: bottom - shift };
}

export interface Offsets {
  /** A CSS length for `top`. */
  top: string;
  /** A CSS value for `translate`. */
  shift: string;
}

/**
 * The browser sticks a header to the nearest scroll container, and many themes make one of the table or its wrapper
 * just to scroll it sideways. Such a box leaves with the page, so the header is shifted down by as much as is out of view.
 * That is a `translate`, because each change of `top` would lay the whole table out again.
 */
export function stickyOffsetsOf(table: Element, parts: Element[]): Offsets {
  const containers = flatAncestry(table).filter(isScrollContainer);
  const pane = containers.find((box) => box !== table && scrollsDown(box));
  const room = `var(--sortable-table-sticky-top, ${pane ? 0 : heightOfBars(table)}px)`;
  const [first, last] = [parts[0], parts.at(-1)!].map(stickyBoxOf);
  // In cards, the header does not stick at all.
  const isLeftBehind = containers[0] !== pane && styleOf(first).position === 'sticky';
  if (!isLeftBehind) return { top: room, shift: 'none' };
  const lost = topOf(pane) - unshiftedBox(first).top;
  const toEnd = topOf(table) + table.clientHeight - unshiftedBox(last).bottom;
  return { top: '0px', shift: `0 clamp(0px, ${room} + ${lost}px, ${Math.floor(toEnd)}px)` };
}

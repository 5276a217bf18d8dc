import { heldStyles, sharedAttributes } from '../../../base/element/mark-set.js';
import { backdropOf, watchTheme } from '../../../base/floating/backdrop.js';
import type { Header } from '../../../table/header/header.js';
import { inNextRound, type LayoutTask } from '../../../table/watch/rounds.js';
import { STICKY_HEADER } from '../../../table/watch/table-watch.js';
import { on } from '../../../toolkit/events/on.js';
import { flatAncestry, windowOf } from '../../../toolkit/nodes/tree.js';
import { stickyOffsetsOf } from './sticky-offset.js';

const FOCUS_MARGIN = 4;

/** Scrolls back until the header no longer covers an element. */
function uncover(element: Element, header: Element): void {
  const covered =
    header.getBoundingClientRect().bottom + FOCUS_MARGIN - element.getBoundingClientRect().top;
  if (covered <= FOCUS_MARGIN) return;
  const scroller = flatAncestry(header).find((box) => box.scrollTop > 0);
  (scroller ?? windowOf(element)).scrollBy({ top: -covered, behavior: 'instant' });
}

/** Reads layout. */
function isInWindow(table: Element): boolean {
  const { top, bottom } = table.getBoundingClientRect();
  return bottom > 0 && top < windowOf(table).innerHeight;
}

/** Keeps the header in view until the returned function is called. */
export function stickHeader(table: HTMLTableElement, { rows, columns }: Header): () => void {
  const first = rows.findIndex((row) => columns.some(({ cell }) => cell.parentNode === row));
  // A thead sticks as one box. Header rows in the body stick one below another.
  const parts: HTMLElement[] =
    rows.at(-1)!.parentNode === table.tHead ? [table.tHead!] : rows.slice(first);
  const abortController = new AbortController();
  const { signal } = abortController;
  const [marks, backdrops, offsets] = [sharedAttributes(STICKY_HEADER), heldStyles(), heldStyles()];

  const place: LayoutTask = function* () {
    if (!isInWindow(table)) return;
    const { top, shift } = stickyOffsetsOf(table, parts);
    let above = 0;
    const styles = parts.map((part, i): [Element, Keyframe] => {
      if (i > 0) above += parts[i - 1].offsetHeight;
      return [part, { '--ue-sticky-top': `calc(${top} + ${above}px)`, '--ue-sticky-shift': shift }];
    });
    yield;
    if (!signal.aborted) offsets.set(styles);
  };
  const follow = (): void => inNextRound(place);
  // A scroll event does not leave its shadow root.
  for (const root of new Set(flatAncestry(table).map((box) => box.getRootNode())))
    on(root, 'scroll', follow, { capture: true, passive: true, signal });
  on(windowOf(table), 'resize', follow, { signal });

  const paint = (): void =>
    backdrops.set(
      parts.map((part) => [part, { '--ue-backdrop': backdropOf(part.parentElement!) }]),
    );
  watchTheme(table, signal, paint);
  const observer = new ResizeObserver(() => {
    paint();
    follow();
  });

  const focused = ({ target }: FocusEvent): void => {
    const element = target as Element;
    if (!element.matches('tr :focus-visible') || rows.some((row) => row.contains(element))) return;
    // The browser does its own scrolling after this event.
    requestAnimationFrame(() => uncover(element, rows.at(-1)!.lastElementChild ?? parts[0]));
  };
  on(table, 'focusin', focused, { signal });

  marks.set(parts.map((part) => [part, {}]));
  for (const box of [table, ...parts]) observer.observe(box);
  paint();
  follow();
  return () => {
    abortController.abort();
    observer.disconnect();
    for (const each of [marks, backdrops, offsets]) each.set();
  };
}

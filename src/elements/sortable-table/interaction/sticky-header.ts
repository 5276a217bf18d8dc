import { mark } from '../../../base/element/marks.js';
import { backdropOf, watchTheme } from '../../../base/floating/backdrop.js';
import type { Header } from '../../../table/header/header.js';
import { STICKY_HEADER } from '../../../table/watch/table-watch.js';
import { on } from '../../../toolkit/events/on.js';
import { holdStyle } from '../../../toolkit/nodes/hold-style.js';
import { flatAncestry, windowOf } from '../../../toolkit/nodes/tree.js';

const FOCUS_MARGIN = 4;

/** Scrolls back until the header no longer covers an element. */
function uncover(element: Element, header: Element): void {
  const covered =
    header.getBoundingClientRect().bottom + FOCUS_MARGIN - element.getBoundingClientRect().top;
  if (covered <= FOCUS_MARGIN) return;
  const scroller = flatAncestry(header).find((box) => box.scrollTop > 0);
  (scroller ?? windowOf(element)).scrollBy({ top: -covered, behavior: 'instant' });
}

/** Keeps the header in view until the returned function is called. */
export function stickHeader(table: HTMLTableElement, { rows, columns }: Header): () => void {
  const first = rows.findIndex((row) => columns.some(({ cell }) => cell.parentNode === row));
  // A thead sticks as one box. Header rows in the body stick one below another.
  const parts: HTMLElement[] =
    rows.at(-1)!.parentNode === table.tHead ? [table.tHead!] : rows.slice(first);
  const abortController = new AbortController();
  const { signal } = abortController;
  let releases: (() => void)[] = [];
  const release = (): void => releases.splice(0).forEach((undo) => undo());

  const update = (): void => {
    release();
    let top = 0;
    const styles = parts.map((part, i) => {
      if (i > 0) top += parts[i - 1].offsetHeight;
      return { '--ue-above': `${top}px`, '--ue-backdrop': backdropOf(part.parentElement!) };
    });
    releases = parts.map((part, i) => holdStyle(part, styles[i]));
  };
  const observer = new ResizeObserver(update);
  watchTheme(table, signal, update);

  const focused = ({ target }: FocusEvent): void => {
    const element = target as Element;
    if (!element.matches('tr :focus-visible') || rows.some((row) => row.contains(element))) return;
    // The browser does its own scrolling after this event.
    requestAnimationFrame(() => uncover(element, rows.at(-1)!.lastElementChild ?? parts[0]));
  };
  on(table, 'focusin', focused, { signal });

  for (const part of parts) {
    mark(part, STICKY_HEADER, {});
    observer.observe(part);
  }
  update();
  return () => {
    abortController.abort();
    observer.disconnect();
    release();
    for (const part of parts) mark(part, STICKY_HEADER);
  };
}

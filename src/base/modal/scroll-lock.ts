import { viewportSize } from '../../toolkit/geometry/measure.js';
import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';

/** Stops the page from scrolling, until the returned function is called. */
export function lockScrolling(view: Window, { needsWholeScreen = false } = {}): () => void {
  // A gutter keeps the page from widening when its scrollbar goes, but nothing can be drawn over it.
  const hasScrollbar = view.innerWidth > viewportSize(view).width;
  const { width } = view.getComputedStyle(view.document.documentElement);
  const sameWidth = needsWholeScreen
    ? `scrollbar-gutter:auto!important;width:${width}!important`
    : 'scrollbar-gutter:stable';
  // While the root's overflow is visible, the body's stands for the viewport's. Changing the root's
  // would make the body a scroller of its own, which loses the reader's place and unsticks headers.
  const { documentElement, body } = view.document;
  const isVisible = (element: Element): boolean =>
    view.getComputedStyle(element).overflow === 'visible';
  const isBodyInCharge = isVisible(documentElement) && !isVisible(body);
  const scroller = isBodyInCharge ? 'body' : ':root';
  return adoptStyles(
    view.document,
    `${scroller}{overflow:hidden!important}:root{${hasScrollbar ? sameWidth : ''}}`,
  );
}

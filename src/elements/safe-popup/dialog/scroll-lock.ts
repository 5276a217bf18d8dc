import { viewportSize } from '../../../toolkit/geometry/measure.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';

/** Stops the page from scrolling, until the returned function is called. */
export function lockScrolling(view: Window): () => void {
  // The gutter keeps the page from widening when its scrollbar goes.
  const hasScrollbar = view.innerWidth > viewportSize(view).width;
  const gutter = hasScrollbar ? 'scrollbar-gutter:stable' : '';
  return adoptStyles(view.document, `:root{overflow:hidden!important;${gutter}}`);
}

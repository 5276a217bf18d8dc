import { flatParent, windowOf } from '../nodes/tree.js';
import { viewportSize, type Rect } from './measure.js';

/** The part of the viewport that is on screen, in a fixed box's coordinates. */
export function visibleViewport(view: Window): Rect {
  // It is less than the whole under pinch zoom, above an on-screen keyboard, and on a phone whose page is too wide.
  const visual = view.visualViewport;
  return visual
    ? { x: visual.offsetLeft, y: visual.offsetTop, width: visual.width, height: visual.height }
    : { x: 0, y: 0, ...viewportSize(view) };
}

export const overlaps = (a: Rect, b: Rect): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

/** Whether any of an element shows: it is rendered, and not scrolled out of any box that clips it. */
export function isInView(element: Element): boolean {
  const view = windowOf(element);
  const box = element.getBoundingClientRect();
  let style = view.getComputedStyle(element);
  if (!element.getClientRects().length || style.visibility !== 'visible') return false;

  let { position } = style;
  for (let node = element; position !== 'fixed' && !node.matches(':modal,:popover-open');) {
    node = flatParent(node)!;
    // The body's overflow belongs to the viewport.
    if (!node || node === view.document.body) break;
    style = view.getComputedStyle(node);
    // An absolute box escapes the clipping of ancestors that don't contain it.
    if (position === 'absolute' && style.position === 'static') continue;
    position = style.position;
    const clips = style.overflow !== 'visible' && !/^(?:inline|contents)$/.test(style.display);
    if (clips && !overlaps(box, node.getBoundingClientRect())) return false;
  }
  return overlaps(box, { x: 0, y: 0, width: view.innerWidth, height: view.innerHeight });
}

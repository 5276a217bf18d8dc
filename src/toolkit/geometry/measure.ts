export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

/** How far the page is scrolled. `x` is negative on a scrolled right-to-left page. */
export const scrollPosition = (view: Window = window): Point => ({
  x: view.scrollX,
  y: view.scrollY,
});

/** The size of the layout viewport, without scrollbars. Pinch zoom does not change it. */
export function viewportSize(view: Window = window): Size {
  const { compatMode, body, documentElement } = view.document;
  // In quirks mode the body reports the viewport, and the root element reports its own height.
  const { clientWidth, clientHeight } = (compatMode === 'BackCompat' && body) || documentElement;
  return { width: clientWidth, height: clientHeight };
}

/** An element's border box as it is drawn, measured from the origin of its own page. */
export function pageRect(element: Element): Rect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const scroll = scrollPosition(element.ownerDocument.defaultView!);
  return { x: x + scroll.x, y: y + scroll.y, width, height };
}

/** Where on its page a mouse, pointer or touch event happened. */
export function cursorPosition(event: MouseEvent | TouchEvent): Point {
  const { pageX, pageY } = 'changedTouches' in event ? event.changedTouches[0] : event;
  return { x: pageX, y: pageY };
}

export const windowOf = (node: Node): Window & typeof globalThis =>
  node.ownerDocument!.defaultView!;

export const styleOf = (element: Element, pseudo?: string): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element, pseudo);

/** How the visitor came to a document, and when it loaded. */
export const navigationOf = (doc: Document): PerformanceNavigationTiming | undefined =>
  doc.defaultView!.performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming;

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

// `instanceof` would fail for a node from another window.
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
export const isComment = (node: Node): node is Comment => node.nodeType === Node.COMMENT_NODE;

/** Orders two nodes of one tree as the document does. */
export const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Like `closest`, but it also looks past the shadow roots that hold the element. */
export function closestDeep(element: Element | undefined, selector: string): Element | undefined {
  if (element?.closest)
    return element.closest(selector) ?? closestDeep((rootOf(element) as ShadowRoot).host, selector);
}

/** An element's parent as the page is drawn: its slot, its parent, or its shadow root's host. */
export const flatParent = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (rootOf(element) as ShadowRoot).host;

/** An element and its ancestors as the page is drawn, the nearest first. */
export function flatAncestry(element: Element): Element[] {
  const ancestry = [];
  for (let node: Element | undefined = element; node; node = flatParent(node)) ancestry.push(node);
  return ancestry;
}

/** Whether the element has a box. Reads layout. */
export const isRendered = (element: Element): boolean => element.getClientRects().length > 0;

/** A new element in the same document as `near`. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  near: Node,
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = near.ownerDocument!.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

/** Sets an attribute, or removes it for no value. Observers hear nothing when nothing changes. */
export function setAttribute(element: Element, name: string, value?: string | null): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

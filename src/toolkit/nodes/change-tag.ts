import { rootOf } from './tree.js';

/**
 * Replaces an element with one of another type, which gets its attributes and its very child nodes,
 * and returns the new one. Listeners on the element itself can't be carried over.
 */
export function changeTag<Tag extends string>(
  element: Element,
  tag: Tag,
): Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : Element;
export function changeTag(element: Element, tag: string): Element {
  const { ownerDocument, namespaceURI } = element;
  const isHtml = namespaceURI?.endsWith('xhtml');
  const replacement = ownerDocument.createElementNS(
    namespaceURI,
    isHtml ? tag.toLowerCase() : tag,
  ) as HTMLElement;
  for (const attribute of element.attributes) {
    // A strict content policy refuses the style attribute, but not the same styles from script.
    if (attribute.name === 'style')
      replacement.style.cssText = (element as HTMLElement).style.cssText;
    // setAttribute would reject names that the parser accepts, such as @click.
    else replacement.setAttributeNode(attribute.cloneNode() as Attr);
  }

  const focused = rootOf(element).activeElement as HTMLElement | null;
  replacement.append(...element.childNodes);
  element.replaceWith(replacement);
  if (focused === element || replacement.contains(focused)) {
    (focused === element ? replacement : focused!).focus({ preventScroll: true });
  }
  return replacement;
}

import { ADDED } from './added.js';
import { isElement } from '../toolkit/nodes/tree.js';

/** The words that the author's content gives an element: its text, and its images' names. */
export function contentName(node: Node): string {
  let name = '';
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === Node.TEXT_NODE) name += child.nodeValue;
    if (!isElement(child) || child.matches(`${ADDED},script,style,[hidden],[aria-hidden=true]`))
      continue;
    name += child.getAttribute('aria-label') ?? child.getAttribute('alt') ?? contentName(child);
  }
  return name;
}

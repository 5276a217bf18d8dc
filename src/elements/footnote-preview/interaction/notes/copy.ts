// Makes the copy of a note that a preview shows. The note itself is never touched.
import { isText, windowOf } from '../../../../toolkit/nodes/tree.js';
import { wordsOf } from './extent.js';
import { isBackLink, linksIn } from './links.js';
import type { Note } from './reference.js';

const UNSEEN = 'script,style,link,template,noscript,dialog,[data-ue-added=portal]';
const PLAYERS = 'iframe,frame,object,embed,video,audio,canvas';
const FIELDS = 'input,select,textarea,button,output,fieldset';
/** A form would take fields, and the others make sense only in their own parents. */
const BECOMES_DIV = 'form,main';
const NEEDS_PARENT = 'li,dt,dd,td,th,tr';
const OURS = /^(?:has-tooltip|offsite-links|safe-popup)$/;
const IDENTIFYING = /^(?:id|name|for|autofocus|accesskey|on.*)$/;

const originals = /* @__PURE__ */ new WeakMap<Element, HTMLAnchorElement>();

/** The link on the page that a link in a preview was copied from; any other link is its own original. */
export const originalOf = (link: HTMLAnchorElement): HTMLAnchorElement =>
  originals.get(link) ?? link;

export interface Copy {
  nodes: Node[];
  /** Whether something that the note shows had to be left out. */
  isPartial: boolean;
}

/** Also takes what was only there for the link, such as its brackets. */
function removeBackLink(link: Element, root: Element): void {
  let outer = link;
  const holdsMore = (parent: Element): boolean =>
    wordsOf(parent) !== wordsOf(link) ||
    [...parent.querySelectorAll('img,svg,math')].some((image) => !link.contains(image));
  while (outer.parentElement && outer.parentElement !== root && !holdsMore(outer.parentElement))
    outer = outer.parentElement;
  const { nextSibling, previousSibling } = outer;
  if (nextSibling && isText(nextSibling))
    nextSibling.data = nextSibling.data.replace(/^[.:\])]+(?=\s|$)/, '');
  if (previousSibling && isText(previousSibling))
    previousSibling.data = previousSibling.data.replace(/[[(]$/, '');
  outer.remove();
}

function replaceTag(element: Element, tag: string): void {
  const plain = element.ownerDocument.createElement(tag);
  if (element.localName === 'dt') plain.style.fontWeight = 'bold';
  for (const name of ['lang', 'dir'].filter((name) => element.hasAttribute(name)))
    plain.setAttribute(name, element.getAttribute(name)!);
  plain.append(...element.childNodes);
  element.replaceWith(plain);
}

export function copyOf({ nodes, isFetched }: Note, reference: Element): Copy {
  // In a document with no window, nothing loads or runs before it has been taken out.
  const inert = reference.ownerDocument.implementation.createHTMLDocument();
  const root = inert.body;
  root.append(...nodes.map((node) => inert.importNode(node, true)));

  const links = linksIn(nodes);
  linksIn([root]).forEach((link, i) => {
    if (!isFetched) originals.set(link, links[i]);
    if (isBackLink(links[i])) removeBackLink(link, root);
  });
  const isPartial = !!root.querySelector(`${PLAYERS},${FIELDS}`);
  for (const element of root.querySelectorAll(`${UNSEEN},${PLAYERS}`)) element.remove();

  const { customElements } = windowOf(reference);
  for (const element of root.querySelectorAll('*')) {
    const { localName } = element;
    for (const name of element.getAttributeNames())
      if (IDENTIFYING.test(name)) element.removeAttribute(name);
    if (element.matches(FIELDS)) {
      // An empty `form` attribute keeps the copy from belonging to any form.
      element.setAttribute('form', '');
      element.setAttribute('disabled', '');
    }
    const isOrphan = element.parentNode === root && element.matches(NEEDS_PARENT);
    if (isOrphan || element.matches(BECOMES_DIV)) replaceTag(element, 'div');
    else if (customElements.get(localName) && !OURS.test(localName)) replaceTag(element, 'span');
  }
  // A glossary's entry may be hidden until it is asked for.
  const entry = nodes.length === 1 ? root.firstElementChild : null;
  entry?.removeAttribute('hidden');
  if (entry?.matches('details')) entry.toggleAttribute('open', true);
  return { nodes: [...root.childNodes], isPartial };
}

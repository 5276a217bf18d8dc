// Copies a part of the page for a shadow root, where the page's style sheets don't reach.
import { isElement, isText, rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { ADDED } from '../../element/added.js';

/** The CSS properties that a copy takes along. */
export interface Looks {
  inherited: string[];
  others: string[];
}

const LEFT_OUT = `${ADDED},script,style,link,template,noscript,slot,iframe,object,embed,video,audio,button,input,select,textarea`;
/** These would act, mean something else in our own box, or break a content policy. */
const DROPPED = /^(?:on|data-)|^(?:style|class|part|slot|tabindex|autofocus|aria-describedby)$/;

/** `adjust` has the last word on each element's copy. */
export function copyOf(
  original: Element,
  looks: Looks,
  adjust: (copy: HTMLElement, original: Element) => Element = (copy) => copy,
  parentStyle?: CSSStyleDeclaration,
): Element {
  const { ownerDocument, namespaceURI, localName } = original;
  const isCustom = localName.includes('-') && namespaceURI!.endsWith('xhtml');
  const copy = ownerDocument.createElementNS(
    namespaceURI,
    isCustom ? 'span' : localName,
  ) as HTMLElement;
  for (const attribute of original.attributes) {
    const isScript = /^\s*javascript:/i.test(attribute.value);
    if (!DROPPED.test(attribute.name) && !isScript)
      copy.setAttributeNode(attribute.cloneNode() as Attr);
  }

  const style = windowOf(original).getComputedStyle(original);
  // What is only inherited stays so, since a <use> gives its content another parent.
  const isOwn = (name: string): boolean =>
    original.hasAttribute(name) ||
    style.getPropertyValue(name) !== parentStyle?.getPropertyValue(name);
  for (const name of [...looks.inherited.filter(isOwn), ...looks.others])
    copy.style?.setProperty(name, style.getPropertyValue(name));

  for (const child of original.childNodes) {
    if (isText(child)) copy.append(child.data);
    else if (isElement(child) && !child.matches(LEFT_OUT))
      copy.append(copyOf(child, looks, adjust, style));
  }
  return adjust(copy, original);
}

/** Gives a drawing's copy the symbols, gradients and markers that it takes from elsewhere on the page. */
export function addDefinitions(copy: Element, original: Element, looks: Looks): void {
  const definitions = copy.ownerDocument.createElementNS(copy.namespaceURI, 'defs');
  const users = [...copy.querySelectorAll('*')];
  const known = new Set(users.map(({ id }) => id));
  for (const user of users) {
    const values = [...user.attributes].map(({ value }) => value).join(' ');
    for (const [, id] of values.matchAll(/#([\w:.-]+)/g)) {
      const source = !known.has(id) && rootOf(original).getElementById(id);
      known.add(id);
      if (!source || !source.matches('svg *')) continue;
      const around = windowOf(source).getComputedStyle(source.parentElement!);
      const added = definitions.appendChild(copyOf(source, looks, undefined, around));
      users.push(added, ...added.querySelectorAll('*'));
    }
  }
  if (definitions.firstChild) copy.append(definitions);
}

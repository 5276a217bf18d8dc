// Makes nodes of a fetched page fit to stand in this one.
import { rootOf, windowOf } from '../../toolkit/nodes/tree.js';
import { resolved, withoutHash } from '../links/link.js';
import { decoded } from '../links/same-page.js';
import { parseSrcset } from '../pictures/srcset.js';
import { separateIds } from './ids.js';

/** These would run, or act on the whole page. An SVG animation can write a script's address into a link. */
const LEFT_OUT =
  'script,noscript,template,base,meta,link,:is(style,title):not(svg *),:is(set,animate)[attributeName$=href i]';
const HANDLER = /^(?:on|srcdoc$)/i;
const ASKING = /confirm\w*\((?:\s*(['"])((?:\\.|(?!\1).)*)\1\s*\))?/i;
const ADDRESS = /^(?:(?:xlink:)?href|(?:data-(?:lazy-)?)?src|(?:form)?action|poster|cite|data)$/;
const ADDRESS_LIST = /^(?:data-(?:lazy-)?)?srcset$/;
const CSS_ADDRESS = /url\(\s*(['"]?)(?!#|data:)([^'")]+)\1\s*\)/g;

const resolvedSet = (srcset: string, base: string): string =>
  parseSrcset(srcset)
    .map(({ address, width, density }) =>
      [resolved(address, base), width ? `${width}w` : `${density}x`].join(' '),
    )
    .join(', ');

function resolveAddress(element: Element, name: string, page: Document): void {
  const value = element.getAttribute(name)!;
  // An icon's sprite is in every page of the site.
  if (value.startsWith('#') && !element.matches('a,area,form')) return;
  const url = resolved(value, value ? page.baseURI : page.URL);
  // A frame would run the scripts of a `data:` page.
  const allowed = element.matches('iframe,object,embed') ? /^https?:/ : /^(?!javascript:)/;
  if (url && allowed.test(url.protocol)) element.setAttribute(name, url.href);
  else element.removeAttribute(name);
}

/** Without its handler, a link or a form that asked first would act at once. The question is taken over as text. */
function keepQuestion(element: Element): void {
  for (const type of ['click', 'submit']) {
    const asking = ASKING.exec(element.getAttribute(`on${type}`) ?? '');
    if (!asking) continue;
    const question =
      asking[2]?.replaceAll('\\n', '\n').replace(/\\(.)/g, '$1') ??
      `${element.textContent!.trim()}?`;
    element.addEventListener(
      type,
      (event) => windowOf(element).confirm(question) || event.preventDefault(),
    );
  }
}

function disarm(element: Element, page: Document): void {
  keepQuestion(element);
  if (element.matches('form:not([action])')) element.setAttribute('action', '');
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name)!;
    if (HANDLER.test(name)) element.removeAttribute(name);
    else if (ADDRESS.test(name)) resolveAddress(element, name, page);
    else if (ADDRESS_LIST.test(name)) element.setAttribute(name, resolvedSet(value, page.baseURI));
    else if (name === 'style' && value.includes('url(')) {
      const absolute = (_: string, __: string, address: string): string =>
        `url("${resolved(address, page.baseURI)}")`;
      (element as HTMLElement).style.cssText = value.replace(CSS_ADDRESS, absolute);
    }
  }
}

/**
 * Copies nodes of a page from `fetchPage`. No script or handler is left in them, and their addresses lead where they did.
 * Nothing loads until the copy is put into this page.
 */
export function disarmedCopyOf(nodes: Node[], page: Document): DocumentFragment {
  const copy = page.createDocumentFragment();
  for (const node of nodes) copy.append(node.cloneNode(true));
  for (const element of copy.querySelectorAll(LEFT_OUT)) element.remove();
  for (const element of copy.querySelectorAll('*')) disarm(element, page);
  return copy;
}

export interface ImportOptions {
  /** By default, whether this page has the id. */
  isTaken?(id: string): unknown;
  /** Set if the page is another view of this one, so that its `#fragment` links mean places here. */
  isSamePage?: boolean;
}

/** A disarmed copy for the page that holds `near`, in which each id that is taken has another name. */
export function importPart(
  nodes: Node[],
  page: Document,
  near: Node,
  { isTaken = (id) => rootOf(near).getElementById(id), isSamePage }: ImportOptions = {},
): DocumentFragment {
  const part = disarmedCopyOf(nodes, page);
  // A link to a place within the part stays within it.
  const ids = separateIds([...part.querySelectorAll('*')], isTaken);
  const [there, here] = [page.URL, near.ownerDocument!.URL].map(withoutHash);
  for (const link of part.querySelectorAll('a[href*="#"]')) {
    const { href, hash } = new URL(link.getAttribute('href')!);
    if (withoutHash(href) !== there) continue;
    const id = ids.get(decoded(hash.slice(1)));
    if (id) link.setAttribute('href', `${isSamePage ? '' : here}#${encodeURIComponent(id)}`);
    else if (isSamePage) link.setAttribute('href', hash || '#');
    // Its note was left behind, and can be previewed from there.
    else if (link.matches('sup a,a:has(sup),[role~=doc-noteref]'))
      link.toggleAttribute('data-preview', true);
  }
  return part;
}

// A part of another page, for the dialog. Only a page with `select` fetches this.
import { decoded, elementIn } from '../../../../base/links/same-page.js';
import { fetchPage } from '../../../../base/pages/fetch-page.js';
import { importPart } from '../../../../base/pages/import-part.js';
import { isRendered } from '../../../../toolkit/nodes/tree.js';
import type { PopupRequest } from '../../popup.js';
import { extentOf } from './extent.js';
import { AROUND, inSurroundings } from './surroundings.js';

export interface PagePart {
  /** The element of this page to show it in. */
  home: Element;
  /** The part, inside boxless copies of the elements that were around it. */
  root: HTMLElement;
  /** The innermost of those. */
  parent: HTMLElement;
  /** What the link's `#fragment` names, where that is only a place in the part. */
  place?: Element;
}

const MAIN = 'main,[role=main]';

/** Fetches the part that a request selects. An error's message gives the cause. */
export async function fetchPart(
  { link, url, select }: PopupRequest,
  signal: AbortSignal,
): Promise<PagePart> {
  const page = await fetchPage(url, link, signal);
  const named = elementIn(page, url.hash);
  const selector = select || (url.hash ? '' : MAIN);
  const target = selector ? page.querySelector(selector) : named;
  const nodes = extentOf(target);
  const isBlank = (node: Node): boolean =>
    !node.textContent!.trim() && !(node as Element).matches?.(':not(:empty),img,iframe,video');
  if (nodes.every(isBlank)) throw new Error(`it has nothing at "${selector || decoded(url.hash)}"`);

  if (target!.matches('details')) target!.toggleAttribute('open', true);
  if (selector) named?.setAttribute('data-ue-place', '');
  const { twin, outermost } = inSurroundings(nodes, (ancestor) => twinOf(ancestor, link));
  const root = importPart([outermost], page, link).firstElementChild as HTMLElement;
  const copies = [root, ...root.querySelectorAll<HTMLElement>(`[${AROUND}]`)];
  for (const { style } of copies) style.setProperty('display', 'contents', 'important');
  return {
    home: twin ?? link.ownerDocument.body,
    root,
    parent: copies.at(-1)!,
    place: root.querySelector('[data-ue-place]') ?? undefined,
  };
}

/** The element of this page that is the same part of the site's template. A copy of it could not keep its id or role. */
function twinOf(ancestor: Element, near: Element): Element | undefined {
  const { ownerDocument } = near;
  const id = ancestor.getAttribute('id');
  const twin = ancestor.matches(MAIN)
    ? ownerDocument.querySelector(MAIN)
    : id && ownerDocument.getElementById(id);
  const isUsable =
    twin &&
    twin.localName === ancestor.localName &&
    isRendered(twin) &&
    !twin.closest('[inert],[aria-hidden=true],table,form');
  return isUsable ? twin : undefined;
}

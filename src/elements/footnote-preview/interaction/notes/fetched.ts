// Notes on other pages of the site. Only a page that links to one fetches this.
import { withoutHash } from '../../../../base/links/link.js';
import { decoded, elementIn } from '../../../../base/links/same-page.js';
import { fetchPage } from '../../../../base/pages/fetch-page.js';
import { disarmedCopyOf } from '../../../../base/pages/import-part.js';

/** A page is asked for once, whatever comes of it. */
const pages = /* @__PURE__ */ new Map<string, Promise<Document>>();

/**
 * What a link's fragment names, or with none the page's main heading, and a copy of the nodes that `extentOf` gives for it.
 * An error's message gives the cause.
 */
export async function fetchNote(
  link: HTMLAnchorElement,
  extentOf: (target: Element) => Node[],
): Promise<{ target: Element; nodes: Node[] }> {
  const address = withoutHash(link.href);
  if (!pages.has(address)) pages.set(address, fetchPage(new URL(address), link));
  const page = await pages.get(address)!;
  const target = link.hash
    ? elementIn(page, link.hash)
    : (page.querySelector(':is(main,article) h1') ?? page.querySelector('h1'));
  if (!target) throw new Error(`it has nothing at "${decoded(link.hash) || 'h1'}"`);
  return { target, nodes: [...disarmedCopyOf(extentOf(target), page).childNodes] };
}

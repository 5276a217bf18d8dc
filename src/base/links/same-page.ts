import { rootOf } from '../../toolkit/nodes/tree.js';
import { warn } from '../element/warn.js';
import { addressOf, withoutHash, type Link } from './link.js';

/** Whether a link leads to a part of its own page. */
export function isSamePage(link: Link): boolean {
  const url = addressOf(link);
  return !!url?.hash && withoutHash(url.href) === withoutHash(link.ownerDocument.URL);
}

export function decoded(id: string): string {
  try {
    return decodeURIComponent(id);
  } catch {
    // A stray percent sign is part of the id.
    return id;
  }
}

/** What a hash such as `#caf%C3%A9` names, looked for as the browser does. */
export function elementIn(root: Document | ShadowRoot, hash: string): HTMLElement | undefined {
  for (const id of [hash.slice(1), decoded(hash.slice(1))]) {
    const found =
      root.getElementById(id) ?? root.querySelector<HTMLElement>(`a[name="${CSS.escape(id)}"]`);
    if (id && found) return found;
  }
}

/** What a hash names, first in the root of `near`, and then in its document. */
export const elementAt = (hash: string, near: Node): HTMLElement | undefined =>
  elementIn(rootOf(near), hash) ?? elementIn(near.ownerDocument!, hash);

/** The element on this page that a link leads to, if it does. */
export const targetOf = (link: Link): HTMLElement | undefined =>
  isSamePage(link) ? elementAt(addressOf(link)!.hash, link) : undefined;

export const warnOfMissingTarget = (host: Element, link: Link): void =>
  warn(
    host,
    `Nothing on this page has the id of "${addressOf(link)?.hash}". Correct the link.`,
    link,
  );

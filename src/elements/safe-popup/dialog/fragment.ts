import { createAdded } from '../../../base/added.js';
import { toggle } from '../../../toolkit/nodes/toggle.js';
import { rootOf, setAttribute } from '../../../toolkit/nodes/tree.js';
import type { PopupRequest } from '../popup.js';

/** Whether a link leads to a part of its own page. */
export function isFragment({ link, url }: PopupRequest): boolean {
  return !!url.hash && url.href.split('#')[0] === link.ownerDocument.URL.split('#')[0];
}

export function fragmentOf({ link, url }: PopupRequest): HTMLElement | null {
  let id = url.hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // A stray percent sign is part of the id.
  }
  return rootOf(link).getElementById(id) ?? link.ownerDocument.getElementById(id);
}

/**
 * Moves a part of the page into `host`, for the dialog's slot, and returns the way to put it back.
 * It stays in the light DOM, where the page's styles and scripts still reach it.
 */
export function borrow(fragment: HTMLElement, host: Element): () => void {
  const place = fragment.ownerDocument.createComment('');
  const holder = createAdded(host, 'div', 'fragment', { slot: 'dialog' });
  const { cssText } = fragment.style;
  const hadStyle = fragment.hasAttribute('style');
  const hidden = fragment.getAttribute('hidden');
  fragment.replaceWith(place);
  host.appendChild(holder).append(fragment);
  toggle(fragment, true);
  const isRestyled = fragment.style.cssText !== cssText;

  return () => {
    if (isRestyled) fragment.style.cssText = cssText;
    // Reading the attribute first makes Chromium commit the change, which would otherwise return.
    if (!hadStyle && fragment.getAttribute('style') === '') fragment.removeAttribute('style');
    setAttribute(fragment, 'hidden', hidden);
    place.replaceWith(...holder.childNodes);
    holder.remove();
  };
}

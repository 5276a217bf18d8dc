import { ADDED, BORROWED, createAdded, EDITABLE } from '../../../base/added.js';
import { languageOf } from '../../../base/language/language.js';
import { type Link, addressOf } from '../../../base/links/link.js';
import { targetOf } from '../../../base/links/same-page.js';
import { toggle } from '../../../toolkit/nodes/toggle.js';
import { flatAncestry, isElement, setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import { noteLook } from './look.js';

/** These are the page's frame, or make sense only in their own parent. */
const IMMOVABLE =
  'html,head,head *,body,main,[role=main],dialog,slot,caption,colgroup,col,thead,tbody,tfoot,tr,td,th,option,optgroup,legend,summary,svg *,math *';

/** Whether a link leads to the top of the page, or to something that holds the link. That is no dialog's to show. */
export function leadsOutward(link: Link): boolean {
  const target = targetOf(link);
  if (target)
    return flatAncestry(link).includes(target) && !target.parentElement?.matches(BORROWED);
  return (
    /#(?:top)?$/i.test(link.getAttribute('href') ?? '') &&
    addressOf(link)?.pathname === link.ownerDocument.location.pathname
  );
}

export function canBorrow(fragment: Element): boolean {
  const isBareAnchor =
    fragment.matches('a,span') && !fragment.firstElementChild && !fragment.textContent!.trim();
  const isOnShow = !!fragment.parentElement?.matches(BORROWED);
  return !fragment.matches(IMMOVABLE) && !fragment.closest(EDITABLE) && !isBareAnchor && !isOnShow;
}

/**
 * Moves a part of the page into `host`, for the dialog's slot, and returns the way to put it back.
 * It stays in the light DOM, where the page's styles and scripts still reach it.
 */
export function borrow(fragment: HTMLElement, host: Element, slot: string): () => void {
  const place = fragment.ownerDocument.createComment('');
  const { direction } = windowOf(fragment).getComputedStyle(fragment);
  const holder = createAdded(host, 'div', 'fragment', {
    slot,
    lang: languageOf(fragment),
    dir: direction,
  });
  const keepLook = noteLook(fragment, host);
  const { cssText } = fragment.style;
  const hadStyle = fragment.hasAttribute('style');
  const hidden = fragment.getAttribute('hidden');
  fragment.replaceWith(place);
  host.appendChild(holder).append(fragment);
  toggle(fragment, true);
  const releaseLook = keepLook();
  const isRestyled = fragment.style.cssText !== cssText;

  return () => {
    for (const media of holder.querySelectorAll<HTMLMediaElement>('video,audio')) media.pause();
    releaseLook();
    if (isRestyled) fragment.style.cssText = cssText;
    // Reading the attribute first makes Chromium commit the change, which would otherwise return.
    if (!hadStyle && fragment.getAttribute('style') === '') fragment.removeAttribute('style');
    setAttribute(fragment, 'hidden', hidden);
    place.replaceWith(
      ...[...holder.childNodes].filter((node) => !isElement(node) || !node.matches(ADDED)),
    );
    holder.remove();
  };
}

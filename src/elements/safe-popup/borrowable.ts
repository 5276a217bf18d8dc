// Which parts of the page a dialog may show.

import { BORROWED, EDITABLE } from '../../base/element/added.js';
import { type Link, addressOf } from '../../base/links/link.js';
import { targetOf } from '../../base/links/same-page.js';
import { flatAncestry } from '../../toolkit/nodes/tree.js';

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

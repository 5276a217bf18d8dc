// A popup gives away no more than its link would. `ping` is not sent, and `download` is left alone.
import { authored } from '../../base/element/marks.js';
import type { Link } from '../../base/links/link.js';
import { referrerPolicyOf } from '../../base/links/referrer.js';
import type { PopupRequest } from './popup.js';

/** Whether the author has a link open in a tab of its own, which gets no opener unless the link asks for one. */
export function opensNewTab(link: Link): boolean {
  const base = link.ownerDocument.querySelector('base[target]');
  return (authored(link, 'target') ?? base?.getAttribute('target'))?.toLowerCase() === '_blank';
}

/** `isVouchedFor` spares a link what its `target` implies. Being on our own origin is not enough, since it may redirect. */
export const privacyOf = (
  link: Link,
  isVouchedFor: boolean,
): Pick<PopupRequest, 'referrerPolicy' | 'cutsOpener'> => ({
  referrerPolicy: referrerPolicyOf(link),
  cutsOpener:
    link.matches('[rel~=noreferrer i],[rel~=noopener i]') ||
    (opensNewTab(link) && !isVouchedFor && !link.matches('[rel~=opener i]')),
});

/** All that a page in its own tab may do, which leaves out steering ours. */
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox';

/** Chromium shows no PDF in a sandbox, and a page of our own origin could lift it. */
export function sandboxFor({ link, url, cutsOpener }: PopupRequest): string | undefined {
  const isOwn = url.origin === link.ownerDocument.location.origin;
  if (cutsOpener && !isOwn && !/\.pdf$/i.test(url.pathname)) return SANDBOX;
}

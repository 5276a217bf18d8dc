// A popup gives away no more than its link would. `ping` is not sent, and `download` is left alone.
import { addressOf, type Link } from '../../base/links/link.js';
import { create, setAttribute } from '../../toolkit/nodes/tree.js';
import type { PopupRequest } from './popup.js';

const POLICY =
  /^(?:no-referrer(?:-when-downgrade)?|same-origin|(?:strict-)?origin(?:-when-cross-origin)?|unsafe-url)$/;

export function privacyOf(link: Link): Pick<PopupRequest, 'referrerPolicy' | 'cutsOpener'> {
  const hidesReferrer = link.matches('[rel~=noreferrer i]');
  const stated = link.getAttribute('referrerpolicy')?.toLowerCase() ?? '';
  return {
    referrerPolicy: hidesReferrer ? 'no-referrer' : (POLICY.exec(stated)?.[0] ?? ''),
    cutsOpener: hidesReferrer || link.matches('[rel~=noopener i]'),
  };
}

/** All that a page in its own tab may do, which leaves out steering ours. */
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox';

/** Chromium shows no PDF in a sandbox, and a page of our own origin could lift it. */
export function sandboxFor({ link, url, cutsOpener }: PopupRequest): string | undefined {
  const isOwn = url.origin === link.ownerDocument.location.origin;
  if (cutsOpener && !isOwn && !/\.pdf$/i.test(url.pathname)) return SANDBOX;
}

/** Goes where a link goes, on its terms, without its handlers hearing a second click. */
export function follow(link: Link): void {
  const twin = create(link, 'a', { href: addressOf(link)!.href });
  for (const name of ['target', 'rel', 'referrerpolicy'])
    setAttribute(twin, name, link.getAttribute(name));
  twin.click();
}

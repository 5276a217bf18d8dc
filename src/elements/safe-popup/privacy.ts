// A popup gives away no more than its link would. `ping` is not sent, and `download` is left alone.
import type { Link } from '../../base/links/link.js';
import { referrerPolicyOf } from '../../base/links/referrer.js';
import type { PopupRequest } from './popup.js';

export const privacyOf = (link: Link): Pick<PopupRequest, 'referrerPolicy' | 'cutsOpener'> => ({
  referrerPolicy: referrerPolicyOf(link),
  cutsOpener: link.matches('[rel~=noreferrer i],[rel~=noopener i]'),
});

/** All that a page in its own tab may do, which leaves out steering ours. */
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox';

/** Chromium shows no PDF in a sandbox, and a page of our own origin could lift it. */
export function sandboxFor({ link, url, cutsOpener }: PopupRequest): string | undefined {
  const isOwn = url.origin === link.ownerDocument.location.origin;
  if (cutsOpener && !isOwn && !/\.pdf$/i.test(url.pathname)) return SANDBOX;
}

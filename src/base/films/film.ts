import { leadsToVideoFile } from '../links/film.js';
import { addressOf, isWeb, type Link } from '../links/link.js';
import { referrerPolicyOf } from '../links/referrer.js';
import { playerFor, WIDE } from './players.js';

/** A film, and the terms on which its link would fetch it. */
export interface Film {
  /** Of the file or of the host's player. */
  src: string;
  isFile: boolean;
  /** Its width over its height, as far as that is known before it loads. */
  ratio: number;
  referrerPolicy: string;
  /** Set if it could be played only with a referrer, which its link forbids. */
  isWithheld: boolean;
}

export const WITHHELD =
  'This film can’t play here without the referrer that its link withholds. Remove rel="noreferrer" or referrerpolicy.';

/** Hosts want the page's origin, which a site's own `Referrer-Policy` may hold back. */
const HOSTS_POLICY = 'strict-origin-when-cross-origin';

export function filmOf(link: Link): Film | undefined {
  const url = addressOf(link);
  if (!url) return;
  const referrerPolicy = referrerPolicyOf(link) || HOSTS_POLICY;
  const isPrivate = /^(?:no-referrer|same-origin)$/.test(referrerPolicy);
  const player = isWeb(url) && playerFor(url);
  if (player) {
    const { src, ratio, needsReferrer } = player;
    return { src, ratio, referrerPolicy, isFile: false, isWithheld: isPrivate && needsReferrer };
  }
  if (!leadsToVideoFile(link)) return;
  // A `video` element takes no referrer policy.
  const isWithheld = isPrivate && url.origin !== link.ownerDocument.location.origin;
  return { src: url.href, ratio: WIDE, referrerPolicy, isFile: true, isWithheld };
}

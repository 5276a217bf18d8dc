// Tells which links leave the site, and marks them. The element and the include's first pass both call this.
import { authored, mark, tokens } from '../../base/element/marks.js';
import {
  addressParts,
  isLeftAlone,
  isTakenOver,
  isWeb,
  LINK,
  pageAddress,
  POPUP,
  type Link,
} from '../../base/links/link.js';
import { speakNotices, type FittedNotice, type Notice } from '../../base/links/notice.js';
import { isOffsite } from './hosts.js';
import { destinationOf, type Destination } from './tab.js';

export const OFFSITE_RECORD = 'data-ue-offsite';
export const NEW_TAB = 'opens in a new tab';

const MAY_LEAVE = `[*|href*="//"],[*|href*="\\\\"],[*|href^=http i],[rel~=external i],[${OFFSITE_RECORD}]`;

/** The element's attributes, as they bear on one link. */
export interface LinkSettings {
  hosts: string[];
  sameTab?: boolean;
  noIcon?: boolean;
  rel?: string | null;
  label?: string | null;
  newTabWords(link: Link): string;
  /** For a link to a file, a mail address or a phone that is to be marked: what adds that to its notice. */
  kindMarkFor?(link: Link): ((notice: Notice) => Notice) | undefined;
}

const basesOf = (doc: Document): HTMLCollectionOf<HTMLBaseElement> =>
  doc.getElementsByTagName('base');

/** Without a base, a relative address can't leave the site, and most of a page's links are such. */
export const mayLeaveSelector = (doc: Document): string =>
  basesOf(doc).length > 0 ? LINK : `:is(${LINK}):is(${MAY_LEAVE})`;

export function leavesSite(link: Link, hosts: string[]): boolean {
  const url = addressParts(link);
  const choice = link.closest('[data-offsite]')?.getAttribute('data-offsite');
  if (!isWeb(url) || isLeftAlone(link) || choice?.toLowerCase() === 'false') return false;
  const isDeclared = tokens(authored(link, 'rel')?.toLowerCase()).includes('external');
  return isDeclared || isOffsite(url!, pageAddress(link.ownerDocument), hosts);
}

/** The link's `rel` with our tokens; undefined if it has them all. */
function relFor(link: Link, { rel }: LinkSettings, cutsOpener: boolean): string | undefined {
  const own = tokens(authored(link, 'rel'));
  const has = (token: string): boolean =>
    own.some((other) => other.toLowerCase() === token.toLowerCase());
  const wanted = [...tokens(rel), ...(cutsOpener ? ['noopener'] : [])];
  const added = wanted.filter((token) => !has(token));
  if (added.length > 0) return [...new Set([...own, ...added])].join(' ');
}

function noticeFor(link: Link, settings: LinkSettings, { isNewTab }: Destination): Notice {
  const { sameTab, label, noIcon } = settings;
  const { href, host } = addressParts(link)!;
  const isLabelledAnyway = sameTab && !!label && !authored(link, 'target');
  const bareAddress = href.slice(href.indexOf(host)).replace(/^www\.|\/$/g, '');
  return {
    link,
    words: isNewTab || isLabelledAnyway ? (label ?? settings.newTabWords(link)) : undefined,
    icon: noIcon ? undefined : 'offsite',
    // A link that shows its address needs no second copy.
    address: link.textContent!.includes(bareAddress) ? undefined : href,
  };
}

/** Gives links their target, `rel` and spoken words, and says what is to be drawn for them. */
export function markLinks(doc: Document, links: Link[], settings: LinkSettings): FittedNotice[] {
  const baseTarget = [...basesOf(doc)].find(({ target }) => target)?.target ?? '';
  const notices: Notice[] = [];
  for (const link of links) {
    const isPopup = isTakenOver(link);
    const addKind = settings.kindMarkFor?.(link);
    const isLeaving = !addKind || leavesSite(link, settings.hosts);
    const destination = destinationOf(link, baseTarget, !settings.sameTab && !isPopup);
    mark(link, OFFSITE_RECORD, {
      target: isLeaving && destination.needsTarget && '_blank',
      rel: isLeaving && relFor(link, settings, !isPopup && !destination.isNamed),
    });
    // A popup gives its own notice, and a picture's link needs none.
    if (link.hasAttribute(POPUP)) continue;
    const notice = isLeaving && !isPopup ? noticeFor(link, settings, destination) : { link };
    notices.push(addKind?.(notice) ?? notice);
  }
  // This comes last, because a theme may draw its own icon for `target="_blank"`.
  return speakNotices(notices);
}

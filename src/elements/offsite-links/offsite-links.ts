import type { PropertyDeclarations } from '@lit/reactive-element';
import { DESCRIPTION_ATTRIBUTES } from '../../base/accessibility/description.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { authored, mark, tokens } from '../../base/element/marks.js';
import { warn } from '../../base/element/warn.js';
import { afterHandlers } from '../../base/links/after-handlers.js';
import {
  addressParts,
  addressOf,
  isLeftAlone,
  isPlainClick,
  isTakenOver,
  isWeb,
  LINK,
  pageAddress,
  PICTURE_LINK,
  POPUP,
  type Link,
} from '../../base/links/link.js';
import { removeNotice, speakNotices, yieldToTheme, type Notice } from '../../base/links/notice.js';
import { Targets } from '../../base/targets/targets.js';
import { OffsiteNavigateEvent } from './events.js';
import { isOffsite, parseHosts } from './hosts.js';
import { NoticeQueue } from './notice-queue.js';
import { styles } from './styles.js';
import { destinationOf, type Destination } from './tab.js';

const RECORD = 'data-ue-offsite';

const MAY_LEAVE = `[*|href*="//"],[*|href*="\\\\"],[*|href^=http i],[rel~=external i],[${RECORD}]`;

/**
 * Marks the links inside it that leave the site, and opens them in a new tab.
 *
 * @tag offsite-links
 * @fires {OffsiteNavigateEvent} offsite-navigate - Before an off-site link is followed. Cancelable.
 * @cssprop [--offsite-links-icon-color=inherit] - Colour of the icon.
 * @cssprop --offsite-links-icon-shape - A `clip-path` that draws another icon.
 * @cssprop [--offsite-links-print-address=inline] - `none` leaves addresses out of print.
 */
export class OffsiteLinks extends LocalizedElement<'newTab'> {
  static override properties: PropertyDeclarations = {
    internal: {},
    sameTab: { attribute: 'same-tab', type: Boolean },
    noIcon: { attribute: 'no-icon', type: Boolean },
    rel: {},
    label: {},
  };

  /**
   * More hosts of your own, such as `cdn.example *.example.org`.
   * @attr
   */
  declare internal?: string | null;

  /**
   * Marks links without opening a new tab.
   * @attr same-tab
   */
  declare sameTab?: boolean;

  /**
   * Leaves out the icon.
   * @attr no-icon
   */
  declare noIcon?: boolean;

  /**
   * Tokens to add to each link's `rel`, such as `nofollow`.
   * @attr
   */
  declare rel?: string | null;

  /**
   * What screen readers hear after a link's name, in place of "opens in a new tab".
   * @attr
   */
  declare label?: string | null;

  #hosts: string[] = [];
  readonly #notices = new NoticeQueue();

  readonly #targets: Targets<Link> = new Targets<Link>(this, {
    tag: 'offsite-links',
    styles,
    watch: ['href', 'rel', 'download'],
    watchWhenServing: ['target', POPUP, PICTURE_LINK, RECORD, ...DESCRIPTION_ATTRIBUTES],
    selector: () => LINK,
    // Without a base, a relative address can't leave the site, and most of a page's links are such.
    eagerSelector: () => (this.#bases.length > 0 ? LINK : `:is(${LINK}):is(${MAY_LEAVE})`),
    fits: (link) => this.#leavesSite(link),
    start: (scope, signal) => {
      scope.addEventListener('click', (event) => this.#clicked(event as MouseEvent), {
        capture: true,
        signal,
      });
      yieldToTheme(scope, signal, () => this.requestUpdate());
    },
    serve: (links) => this.#serve(links),
    afterBatch: (isLast) => this.#notices.drawIfDue(isLast),
    release: (link) => {
      this.#notices.delete(link);
      mark(link, RECORD);
      if (!link.hasAttribute(POPUP)) removeNotice(link);
    },
  });

  constructor() {
    super({ newTab: 'opens in a new tab' });
  }

  protected override willUpdate(): void {
    const { hosts, rejected } = parseHosts(this.internal ?? '');
    this.#hosts = hosts;
    if (rejected[0])
      warn(
        this,
        `internal holds "${rejected.join(' ')}", which is not a host. Write it like example.org or *.example.org.`,
      );
  }

  get #bases(): HTMLCollectionOf<HTMLBaseElement> {
    return this.ownerDocument.getElementsByTagName('base');
  }

  #leavesSite(link: Link): boolean {
    const url = addressParts(link);
    const choice = link.closest('[data-offsite]')?.getAttribute('data-offsite');
    if (!isWeb(url) || isLeftAlone(link) || choice?.toLowerCase() === 'false') return false;
    const isDeclared = tokens(authored(link, 'rel')?.toLowerCase()).includes('external');
    return isDeclared || isOffsite(url!, pageAddress(link.ownerDocument), this.#hosts);
  }

  #serve(links: Link[]): void {
    const baseTarget = [...this.#bases].find(({ target }) => target)?.target ?? '';
    const notices: Notice[] = [];
    for (const link of links) {
      const isPopup = isTakenOver(link);
      const destination = destinationOf(link, baseTarget, !this.sameTab && !isPopup);
      mark(link, RECORD, {
        target: destination.needsTarget && '_blank',
        rel: this.#relFor(link, !isPopup && !destination.isNamed),
      });
      // A popup gives its own notice, and a picture's link needs none.
      if (!link.hasAttribute(POPUP))
        notices.push(isPopup ? { link } : this.#noticeFor(link, destination));
    }
    // This comes last, because a theme may draw its own icon for `target="_blank"`.
    this.#notices.add(speakNotices(notices));
  }

  /** The link's `rel` with our tokens; undefined if it has them all. */
  #relFor(link: Link, cutsOpener: boolean): string | undefined {
    const own = tokens(authored(link, 'rel'));
    const has = (token: string): boolean =>
      own.some((other) => other.toLowerCase() === token.toLowerCase());
    const wanted = [...tokens(this.rel), ...(cutsOpener ? ['noopener'] : [])];
    const added = wanted.filter((token) => !has(token));
    if (added.length > 0) return [...new Set([...own, ...added])].join(' ');
  }

  #noticeFor(link: Link, { isNewTab }: Destination): Notice {
    const { href, host } = addressParts(link)!;
    const isLabelledAnyway = this.sameTab && !!this.label && !authored(link, 'target');
    const bareAddress = href.slice(href.indexOf(host)).replace(/^www\.|\/$/g, '');
    return {
      link,
      words:
        isNewTab || isLabelledAnyway ? (this.label ?? this.message('newTab', link)) : undefined,
      icon: this.noIcon ? undefined : 'offsite',
      // A link that shows its address needs no second copy.
      address: link.textContent!.includes(bareAddress) ? undefined : href,
    };
  }

  #clicked(event: MouseEvent): void {
    const link = this.#targets.of(event);
    if (!link || isTakenOver(link)) return;
    afterHandlers(event, () => {
      const address = addressOf(link)?.href;
      if (!address || !isPlainClick(event)) return;
      if (!link.dispatchEvent(new OffsiteNavigateEvent(link, address))) event.preventDefault();
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'offsite-links': OffsiteLinks;
  }
}

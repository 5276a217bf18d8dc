import type { PropertyDeclarations } from '@lit/reactive-element';
import { DESCRIPTION_ATTRIBUTES } from '../../base/accessibility/description.js';
import { keyword } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { authored, mark, tokens } from '../../base/element/marks.js';
import { warn } from '../../base/element/warn.js';
import { Late } from '../../base/input/late.js';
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
import type { LinkMarks, MarkKind } from './interaction/index.js';
import { NoticeQueue } from './notice-queue.js';
import { styles } from './styles.js';
import { destinationOf, type Destination } from './tab.js';

const OFFSITE_RECORD = 'data-ue-offsite';

const ENGLISH = {
  newTab: 'opens in a new tab',
  fileLink: '{type} file',
  mailLink: 'email',
  phoneLink: 'phone',
};

const MAY_LEAVE = `[*|href*="//"],[*|href*="\\\\"],[*|href^=http i],[rel~=external i],[${OFFSITE_RECORD}]`;

/**
 * Marks the links inside it that leave the site, and opens them in a new tab.
 *
 * @tag offsite-links
 * @fires {OffsiteNavigateEvent} offsite-navigate - Before an off-site link is followed. Cancelable.
 * @cssprop [--offsite-links-icon-color=inherit] - Colour of the icons and labels.
 * @cssprop --offsite-links-icon-shape - A `clip-path` that draws another icon.
 * @cssprop [--offsite-links-print-address=inline] - `none` leaves addresses out of print.
 */
export class OffsiteLinks extends LocalizedElement<keyof typeof ENGLISH> {
  static override properties: PropertyDeclarations = {
    internal: {},
    sameTab: { attribute: 'same-tab', type: Boolean },
    noIcon: { attribute: 'no-icon', type: Boolean },
    mark: {},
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
   * Leaves out the icon for off-site links.
   * @attr no-icon
   */
  declare noIcon?: boolean;

  /**
   * Any of `files`, `mail` and `phone`: more links to mark, your own among them. With no value, all three.
   * @attr
   */
  declare mark?: string | null;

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
  #marked: MarkKind[] = [];
  readonly #notices = new NoticeQueue();
  readonly #late: Late<this, LinkMarks> = new Late(this, {
    context: () => this,
    isNear: () => false,
  });

  readonly #targets: Targets<Link> = new Targets<Link>(this, {
    tag: 'offsite-links',
    styles,
    watch: ['href', 'rel', 'download'],
    watchWhenServing: ['target', POPUP, PICTURE_LINK, OFFSITE_RECORD, ...DESCRIPTION_ATTRIBUTES],
    selector: () => LINK,
    // Without a base, a relative address can't leave the site, and most of a page's links are such.
    eagerSelector: () =>
      this.#bases.length > 0 || this.#marked[0] ? LINK : `:is(${LINK}):is(${MAY_LEAVE})`,
    fits: (link) => this.#leavesSite(link) || !!this.#markFor(link),
    start: (scope, signal) => {
      scope.addEventListener('click', (event) => this.#clicked(event as MouseEvent), {
        capture: true,
        signal,
      });
      this.#late.begin(scope, signal);
      yieldToTheme(scope, signal, () => this.requestUpdate());
    },
    serve: (links) => this.#serve(links),
    afterBatch: (isLast) => this.#notices.drawIfDue(isLast),
    release: (link) => {
      this.#notices.delete(link);
      mark(link, OFFSITE_RECORD);
      if (!link.hasAttribute(POPUP)) removeNotice(link);
    },
  });

  constructor() {
    super(ENGLISH);
  }

  protected override willUpdate(): void {
    const kinds = ['files', 'mail', 'phone'] as const;
    const words = this.mark === '' ? kinds : tokens(this.mark?.replace(/,/g, ' '));
    this.#marked = words.flatMap((word) => keyword(this, 'mark', word, kinds) ?? []);
    if (this.#marked[0] && !this.#late.current) this.#late.call(() => this.requestUpdate());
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

  #markFor(link: Link): MarkKind | undefined {
    const kind = this.#marked[0] && this.#late.current?.kindOf(link);
    if (kind && this.#marked.includes(kind)) return kind;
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
      const kind = this.#markFor(link);
      const leavesSite = !kind || this.#leavesSite(link);
      const destination = destinationOf(link, baseTarget, !this.sameTab && !isPopup);
      mark(link, OFFSITE_RECORD, {
        target: leavesSite && destination.needsTarget && '_blank',
        rel: leavesSite && this.#relFor(link, !isPopup && !destination.isNamed),
      });
      // A popup gives its own notice, and a picture's link needs none.
      if (link.hasAttribute(POPUP)) continue;
      const notice = leavesSite && !isPopup ? this.#noticeFor(link, destination) : { link };
      notices.push(kind ? this.#late.current!.addTo(notice, kind) : notice);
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
    if (!link || isTakenOver(link) || !this.#leavesSite(link)) return;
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

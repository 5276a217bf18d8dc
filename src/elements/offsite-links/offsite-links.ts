import type { PropertyDeclarations } from '@lit/reactive-element';
import { DESCRIPTION_ATTRIBUTES } from '../../base/accessibility/description.js';
import { keyword } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { mark, tokens } from '../../base/element/marks.js';
import { warn } from '../../base/element/warn.js';
import { Late } from '../../base/input/late.js';
import { afterHandlers } from '../../base/links/after-handlers.js';
import {
  addressOf,
  isPlainClick,
  isTakenOver,
  LINK,
  PICTURE_LINK,
  POPUP,
  type Link,
} from '../../base/links/link.js';
import { removeNotice, yieldToTheme } from '../../base/links/notice.js';
import { Targets } from '../../base/targets/targets.js';
import { OffsiteNavigateEvent } from './events.js';
import { parseHosts } from './hosts.js';
import type { LinkMarks, MarkKind } from './interaction/index.js';
import { leavesSite, markLinks, mayLeaveSelector, NEW_TAB, OFFSITE_RECORD } from './marking.js';
import { NoticeQueue } from './notice-queue.js';
import { styles } from './styles.js';

const ENGLISH = {
  newTab: NEW_TAB,
  fileLink: '{type} file',
  mailLink: 'email',
  phoneLink: 'phone',
};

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
    eagerSelector: () => (this.#marked[0] ? LINK : mayLeaveSelector(this.ownerDocument)),
    fits: (link) => leavesSite(link, this.#hosts) || !!this.#markFor(link),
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

  #markFor(link: Link): MarkKind | undefined {
    const kind = this.#marked[0] && this.#late.current?.kindOf(link);
    if (kind && this.#marked.includes(kind)) return kind;
  }

  #serve(links: Link[]): void {
    const { sameTab, noIcon, rel, label } = this;
    const notices = markLinks(this.ownerDocument, links, {
      hosts: this.#hosts,
      sameTab,
      noIcon,
      rel,
      label,
      newTabWords: (link) => this.message('newTab', link),
      kindMarkFor: (link) => {
        const kind = this.#markFor(link);
        return kind && ((notice) => this.#late.current!.addTo(notice, kind));
      },
    });
    this.#notices.add(notices);
  }

  #clicked(event: MouseEvent): void {
    const link = this.#targets.of(event);
    if (!link || isTakenOver(link) || !leavesSite(link, this.#hosts)) return;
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

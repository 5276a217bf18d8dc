import type { PropertyDeclarations } from '@lit/reactive-element';
import { DESCRIPTION_ATTRIBUTES } from '../../base/accessibility/description.js';
import { amount, keyword, selector } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { authored, mark, tokens } from '../../base/element/marks.js';
import { warn } from '../../base/element/warn.js';
import { Late } from '../../base/input/late.js';
import { mayLeadToFilm } from '../../base/links/film.js';
import {
  addressOf,
  isLeftAlone,
  isPlainClick,
  isWeb,
  LINK,
  POPUP,
  type Link,
} from '../../base/links/link.js';
import { removeNotice, setNotices, yieldToTheme } from '../../base/links/notice.js';
import { isSamePage, targetOf, warnOfMissingTarget } from '../../base/links/same-page.js';
import { follow, inTime, takeClick } from '../../base/links/take-click.js';
import { leadsToImage } from '../../base/pictures/sources.js';
import { Targets } from '../../base/targets/targets.js';
import { parseOrigin } from '../../toolkit/frames/origins.js';
import { isRendered, rootOf, windowOf } from '../../toolkit/nodes/tree.js';
import { canBorrow, leadsOutward } from './borrowable.js';
import { looksLikeButton } from './button-look.js';
import { PopupBlockedEvent, PopupOpenEvent } from './events.js';
import { OVERFLOWS, type WindowOptions } from './features.js';
import type { Dialogs } from './interaction/index.js';
import { OpenPopup } from './open-popup.js';
import { openWindow } from './popup-window.js';
import type { PopupRequest } from './popup.js';
import { privacyOf } from './privacy.js';
import { ACTION, DEFAULT_QUESTION, guardActions, type Asker } from './question/guard.js';
import { pageStyles } from './styles.js';

const ENGLISH = {
  newWindow: 'opens in a new window',
  close: 'Close',
  loading: 'Loading…',
  openPage: 'Open in a new tab',
  fullSize: 'Full size',
  imageFailed: 'The image could not be loaded.',
  videoFailed: 'The video could not be played.',
  question: DEFAULT_QUESTION,
  confirm: 'OK',
  cancel: 'Cancel',
};

/**
 * Opens the links inside it in a popup window or a modal dialog, or asks before a link is followed or a form is sent.
 *
 * @tag safe-popup
 * @fires {PopupOpenEvent} popup-open - Before a popup opens. Cancelable.
 * @fires {PopupBlockedEvent} popup-blocked - When the browser refuses the window.
 * @fires {PopupCloseEvent} popup-close - When a popup has gone. It has `returnValue`.
 * @fires {PopupMessageEvent} popup-message - When a popup of our own or a trusted origin posts a message.
 * @csspart dialog - The dialog.
 * @csspart header - Its top bar.
 * @csspart title - Its title.
 * @csspart link - The link to the page itself.
 * @csspart zoom - The button that shows a picture at full size.
 * @csspart close - The close button.
 * @csspart body - The area below the bar.
 * @csspart loading - The loading message.
 * @csspart frame - The frame that shows a page.
 * @csspart image - The image.
 * @csspart video - The `video` or `iframe` of a film.
 * @csspart caption - The caption of the link's figure.
 * @csspart error - The message when the image or the film fails.
 * @csspart question - The text of a question.
 * @csspart confirm - Its button for yes.
 * @csspart cancel - Its button for no.
 * @cssprop [--safe-popup-icon-color=inherit] - Colour of the link's icon.
 * @cssprop --safe-popup-icon-shape - A `clip-path` that draws another icon.
 * @cssprop [--safe-popup-background=Canvas] - The dialog's background. A fragment brings its own unless this is set.
 * @cssprop [--safe-popup-color=CanvasText] - Its text colour.
 * @cssprop [--safe-popup-font=1rem/1.5 system-ui] - Its `font` shorthand.
 * @cssprop [--safe-popup-radius=10px] - Its corner radius.
 * @cssprop [--safe-popup-backdrop=#0009] - What covers the page behind it.
 */
export class SafePopup extends LocalizedElement<keyof typeof ENGLISH> {
  static override properties: PropertyDeclarations = {
    mode: {},
    width: {},
    height: {},
    maxWidth: { attribute: 'max-width' },
    maxHeight: { attribute: 'max-height' },
    overflow: {},
    name: {},
    trust: {},
    label: {},
    select: {},
    confirm: {},
    confirmLabel: { attribute: 'confirm-label' },
    noIcon: { attribute: 'no-icon', type: Boolean },
  };

  /**
   * `window` (default) or `dialog`.
   * @attr
   */
  declare mode?: 'window' | 'dialog' | null;

  /**
   * In pixels, and at most `max-width`. 640 by default, but a fragment's dialog fits its content.
   * @attr
   */
  declare width?: number | string | null;

  /**
   * In pixels. 480 by default, and at most `max-height`.
   * @attr
   */
  declare height?: number | string | null;

  /**
   * The cap on `width`. For a window, 640 by default.
   * @attr max-width
   */
  declare maxWidth?: number | string | null;

  /**
   * The cap on `height`. For a window, 480 by default.
   * @attr max-height
   */
  declare maxHeight?: number | string | null;

  /**
   * Asks for a window that can `scroll`, `resize` or do `both` (default).
   * @attr
   */
  declare overflow?: 'scroll' | 'resize' | 'both' | null;

  /**
   * Links with the same name share a window.
   * @attr
   */
  declare name?: string | null;

  /**
   * Other origins that keep their `opener` and may send messages, such as `https://pay.example`.
   * @attr
   */
  declare trust?: string | null;

  /**
   * What screen readers hear after a link's name, in place of "opens in a new window".
   * @attr
   */
  declare label?: string | null;

  /**
   * Shows a part of the linked page in a dialog: a selector's match, or with no value the link's `#fragment`.
   * @attr
   */
  declare select?: string | null;

  /**
   * A question to ask before a link is followed or a form is sent. No popup opens.
   * @attr
   */
  declare confirm?: string | null;

  /**
   * The words on the question's button for yes, in place of "OK".
   * @attr confirm-label
   */
  declare confirmLabel?: string | null;

  /**
   * Leaves out the links' icon.
   * @attr no-icon
   */
  declare noIcon?: boolean;

  #isDialog = false;
  #select?: string;
  #question?: { close(): void };
  #options: WindowOptions = {};
  #name?: string;
  #trusted: string[] = [];

  readonly #late: Late<this, Dialogs> = new Late(this, {
    context: () => this,
    isNear: (event) => this.#isNear(event),
    prepare: (dialogs, target) => this.#asks || dialogs.prepare(target as Link),
    upcoming: () => this.#awaitingDialog,
  });

  readonly #targets: Targets<Link> = new Targets<Link>(this, {
    tag: 'safe-popup',
    styles: pageStyles,
    watch: ['href', 'download'],
    watchWhenServing: [POPUP, ...DESCRIPTION_ATTRIBUTES],
    selector: () => (this.#asks ? ACTION : LINK),
    // A question needs nothing until a press.
    eagerSelector: () => (this.#asks ? ':not(*)' : LINK),
    fits: (link) => this.#fits(link),
    afterBatch: () => this.#late.lookAhead(),
    observe: () => this.#asks && this.#late.lookAhead(),
    start: (scope, signal) => {
      // On the root, since a link of ours may be on show in another element's dialog.
      rootOf(scope).addEventListener('click', (event) => this.#clicked(event as MouseEvent), {
        capture: true,
        signal,
      });
      this.#late.begin(scope, signal);
      guardActions(rootOf(scope), (target) => this.#askerOf(target), signal);
      yieldToTheme(scope, signal, () => this.requestUpdate());
      signal.addEventListener('abort', () => {
        this.#question?.close();
        for (const open of this.#popups) open.release();
      });
    },
    serve: (links) => this.#mark(links),
    release: (link) => {
      mark(link, POPUP);
      removeNotice(link);
    },
  });

  constructor() {
    super(ENGLISH);
  }

  /** Opens a link's popup, the first link's by default, and says whether it is open. */
  open(link?: Link): boolean {
    return this.#open(link);
  }

  #open(link?: Link, click?: MouseEvent): boolean {
    if (this.isConnected) this.performUpdate();
    this.#targets.flush();
    link ??= [...this.#targets.enhanced][0];
    if (!this.#targets.enhanced.has(link)) return false;

    if (this.#awaitsDialog) {
      this.#late.call(() => this.open(link));
      return false;
    }

    const request = { ...this.#requestFor(link), click };
    const earlier = OpenPopup.find(link, this.#name);
    const isShowing = earlier?.request.url.href === request.url.href;
    if (!isShowing && !(this.#isValid(request) && this.#announce(request))) return false;

    if (earlier && (isShowing || earlier.popup.navigate?.(request))) {
      earlier.reuse(this, request);
      return true;
    }
    earlier?.popup.close();
    return this.#create(request);
  }

  /** Brings this element's latest popup to the front. */
  override focus(): void {
    this.#popups.at(-1)?.popup.focus();
  }

  /** Closes this element's popups, and cancels its question. A dialog's `popup-close` gets the value. */
  close(returnValue?: string): void {
    this.#question?.close();
    for (const { popup } of this.#popups) popup.close(returnValue);
  }

  /** @internal */
  replay(events: Event[]): void {
    const click = events.findLast(({ type }) => type === 'click') as MouseEvent | undefined;
    if (!click || !isPlainClick(click) || !this.#isDialog) return;
    this.#targets.flush();
    const link = this.#targets.of(click);
    // Any other link has been followed by now. A jump to a hidden fragment has shown nothing.
    const fragment = link && targetOf(link);
    if (fragment && !isRendered(fragment)) this.open(link);
  }

  /** @internal */
  trusts(origin: string): boolean {
    // Every sandboxed frame has the origin "null", so it proves nothing except between local files.
    const view = windowOf(this);
    return origin === 'null'
      ? view.location.protocol === 'file:'
      : origin === view.origin || this.#trusted.includes(origin);
  }

  get #popups(): OpenPopup[] {
    return [...OpenPopup.all].filter(({ host }) => host === this);
  }

  get #asks(): boolean {
    return this.confirm != null;
  }

  /** The targets whose press would open the dialog. */
  get #awaitingDialog(): Element[] {
    if (this.#asks) return this.#targets.findAll();
    return this.#isDialog ? [...this.#targets.enhanced] : [];
  }

  #isNear(event: Event): boolean {
    if (!this.#asks) return this.#isDialog && !!this.#targets.of(event);
    const path = event.composedPath() as Element[];
    return path.some((node) => node.matches?.(ACTION) && this.#targets.covers(node));
  }

  #fits(link: Link): boolean {
    const url = addressOf(link);
    const isLocal = url?.protocol === 'file:' && link.ownerDocument.URL.startsWith('file:');
    const isPlainJump = this.#isDialog && leadsOutward(link);
    if (!(isWeb(url) || isLocal) || isLeftAlone(link) || isPlainJump) return false;
    const needsFetching =
      this.#select !== undefined &&
      !isSamePage(link) &&
      !leadsToImage(link) &&
      !mayLeadToFilm(link);
    const isOutOfReach = needsFetching && url!.origin !== windowOf(link).origin;
    if (isOutOfReach && this.#targets.scope?.singlesOut(link))
      warn(this, 'select can show only pages of this origin. Remove it, for a frame.', link);
    return !isOutOfReach;
  }

  #askerOf(target: Element): Asker | undefined {
    if (!this.#asks || !this.#targets.covers(target)) return;
    const dialogs = this.#late.current;
    const ask: Asker['ask'] = (about, text, proceed, click) => {
      const confirm = this.confirmLabel || this.message('confirm', about);
      const labels = { confirm, cancel: this.message('cancel', about) };
      const answered = (isYes: boolean): unknown => isYes && about.isConnected && proceed();
      this.#question?.close();
      this.#question = dialogs!.ask({ target: about, text, labels, click, answered });
    };
    return {
      question: this.confirm || this.message('question', target),
      singlesOut: (button) => this.#targets.scope!.singlesOut(button),
      ask: dialogs && ask,
    };
  }

  #clicked(event: MouseEvent): void {
    const link = this.#targets.of(event);
    if (!link) return;
    takeClick(event, link, () => {
      if (this.#awaitsDialog) void this.#openOrFollow(link, event);
      const isTaken = this.#awaitsDialog || this.#open(link, event);
      if (isTaken) event.preventDefault();
      return isTaken;
    });
  }

  get #awaitsDialog(): boolean {
    return this.#isDialog && !this.#late.current;
  }

  /** A dialog, unlike a window, can still open after its click. */
  async #openOrFollow(link: Link, click: MouseEvent): Promise<void> {
    const hasArrived = await inTime(this.#late.load());
    if (link.isConnected && !(hasArrived && this.#open(link, click))) follow(link);
  }

  #mark(links: Link[]): void {
    const isDialog = this.#isDialog;
    for (const link of links) {
      mark(link, POPUP, {
        'aria-haspopup': isDialog && !authored(link, 'aria-haspopup') && 'dialog',
      });
    }
    setNotices(
      links.map((link) => ({
        link,
        words: this.label ?? (isDialog ? undefined : this.message('newWindow', link)),
        icon: this.noIcon || looksLikeButton(link) ? undefined : 'popup',
      })),
    );
  }

  #requestFor(link: Link): PopupRequest {
    const url = addressOf(link)!;
    const isOwnFrame = this.#isDialog && url.origin === windowOf(link).origin;
    return {
      link,
      url,
      options: this.#options,
      select: this.#select,
      ...privacyOf(link, isOwnFrame || this.#trusted.includes(url.origin)),
      isTrusted: url.protocol === 'file:' || this.trusts(url.origin),
    };
  }

  #isValid({ link }: PopupRequest): boolean {
    if (!this.#isDialog || !isSamePage(link)) return true;
    const fragment = targetOf(link);
    if (!fragment) warnOfMissingTarget(this, link);
    return !!fragment && canBorrow(fragment);
  }

  /** Fires `popup-open`, and says whether to go ahead. */
  #announce({ link, url }: PopupRequest): boolean {
    return link.dispatchEvent(new PopupOpenEvent(link, url.href));
  }

  #create(request: PopupRequest): boolean {
    const { link, url } = request;
    const popup = this.#isDialog
      ? this.#late.current!.open(request)
      : openWindow(request, this.#name);
    if (popup) new OpenPopup(popup, this, request, this.#name);
    else link.dispatchEvent(new PopupBlockedEvent(link, url.href));
    return !!popup;
  }

  protected override willUpdate(): void {
    const mode = keyword(this, 'mode', this.mode, ['window', 'dialog']);
    this.#isDialog = mode ? mode === 'dialog' : this.select != null;
    this.#select = this.#isDialog ? selector(this, 'select', this.select) : undefined;
    this.#options = {
      width: amount(this, 'width', this.width),
      height: amount(this, 'height', this.height),
      maxWidth: amount(this, 'max-width', this.maxWidth),
      maxHeight: amount(this, 'max-height', this.maxHeight),
      overflow: keyword(this, 'overflow', this.overflow, OVERFLOWS),
    };
    const isReserved = this.name?.startsWith('_');
    if (isReserved)
      warn(this, `name="${this.name}" is reserved by browsers. Start it with a letter.`);
    this.#name = isReserved || this.#isDialog ? undefined : this.name || undefined;
    this.#trusted = tokens(this.trust?.replace(/,/g, ' ')).flatMap((entry) => {
      const origin = parseOrigin(entry);
      if (origin) return origin;
      warn(
        this,
        `trust holds "${entry}", which is not an origin. Write it like https://pay.example.`,
      );
      return [];
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'safe-popup': SafePopup;
  }
}

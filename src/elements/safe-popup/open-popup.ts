import type { Link } from '../../base/links/link.js';
import { on } from '../../toolkit/events/on.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { PopupCloseEvent, PopupMessageEvent } from './events.js';
import type { Popup, PopupRequest } from './popup.js';

/** An open popup, and the link that it now belongs to. */
export class OpenPopup {
  /** The open popups of every element, since links in different ones can share a name. */
  static readonly all = new Set<OpenPopup>();

  readonly #abortController = new AbortController();
  readonly popup: Popup;
  readonly name?: string;
  host: Element & { trusts(origin: string): boolean };
  request: PopupRequest;

  constructor(popup: Popup, host: OpenPopup['host'], request: PopupRequest, name?: string) {
    this.popup = popup;
    this.name = name;
    this.host = host;
    this.request = request;
    OpenPopup.all.add(this);

    popup.onclose = (returnValue = '') => {
      this.#forget();
      this.#fire(new PopupCloseEvent(this.request.link, this.request.url.href, returnValue));
    };
    on(
      windowOf(request.link),
      'message',
      (event) => {
        const isFromPopup = !!event.source && event.source === popup.source;
        if (!isFromPopup || this.request.cutsOpener || !this.host.trusts(event.origin)) return;
        this.#fire(new PopupMessageEvent(this.request.link, this.request.url.href, event));
      },
      { signal: this.#abortController.signal },
    );
  }

  /** The popup that a link already has, or shares by its name. */
  static find(link: Link, name?: string): OpenPopup | undefined {
    return [...OpenPopup.all].findLast(
      (open) =>
        (open.request.link === link || (name && open.name === name)) && !open.popup.source?.closed,
    );
  }

  /** Hands the popup to another link, and brings it to the front. */
  reuse(host: OpenPopup['host'], request: PopupRequest): void {
    this.host = host;
    this.request = request;
    this.popup.focus();
  }

  /** Stops watching a window, which is the visitor's to close; closes a dialog. */
  release(): void {
    this.#forget();
    this.popup.release();
  }

  #forget(): void {
    OpenPopup.all.delete(this);
    this.#abortController.abort();
  }

  #fire(event: Event): void {
    const { link } = this.request;
    (link.isConnected ? link : this.host).dispatchEvent(event);
  }
}

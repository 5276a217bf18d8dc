import { render } from 'lit/html.js';
import type { LocalizedElement } from '../../../base/element/localized-element.js';
import { enterStage, type Stage } from '../../../base/element/stage.js';
import { languageOf } from '../../../base/language/language.js';
import { nameOf } from '../../../base/names.js';
import { create, windowOf } from '../../../toolkit/nodes/tree.js';
import { popupSize } from '../features.js';
import type { Popup, PopupRequest } from '../popup.js';
import { dialogStyles } from '../styles.js';
import { onDismissal, onEscapeInFrame } from './dismissal.js';
import { borrow, fragmentOf, isFragment } from './fragment.js';
import { lockScrolling } from './scroll-lock.js';
import { dialogTemplate, type DialogView } from './template.js';

type Host = LocalizedElement<'close' | 'loading' | 'openPage'>;

const IMAGE = /\.(?:a?png|avif|gif|jpe?g|svg|webp|bmp)$/i;

function contentOf(request: PopupRequest): DialogView['content'] {
  if (isFragment(request)) return 'fragment';
  const { link, url } = request;
  const isImage = IMAGE.test(url.pathname) || link.getAttribute('type')?.startsWith('image/');
  return isImage ? 'image' : 'page';
}

/** A link's target, in a modal dialog. For a fragment, the caller checks that it exists. */
export class PopupDialog implements Popup {
  onclose?: () => void;
  readonly source: Window | null | undefined;

  readonly #request: PopupRequest;
  readonly #view: DialogView;
  readonly #stage: Stage;
  readonly #container: HTMLElement;
  readonly #abortController = new AbortController();

  constructor(request: PopupRequest, host: Host) {
    const { link, url, hidesReferrer } = request;
    const fragment = isFragment(request) ? fragmentOf(request) : null;
    this.#request = request;
    this.#view = {
      content: contentOf(request),
      isLoading: !fragment,
      name: nameOf(link) || url.host,
      language: languageOf(link),
      address: url.href,
      referrerPolicy: hidesReferrer ? 'no-referrer' : (link.getAttribute('referrerpolicy') ?? ''),
      rel: hidesReferrer ? 'noreferrer' : 'noopener',
      message: (key) => host.message(key, link),
      close: () => this.close(),
      loaded: () => this.#loaded(),
    };
    // A fragment that holds the element can't be moved into it.
    this.#stage = enterStage(host, link, dialogStyles, fragment?.contains(host));
    this.#container = create(link, 'div');
    this.#render();
    this.#show(fragment);
    this.source = this.#frame?.contentWindow;
  }

  focus(): void {
    this.#container.querySelector('button')!.focus();
  }

  close(): void {
    if (this.#abortController.signal.aborted) return;
    this.#dialog.close();
    this.#abortController.abort();
    this.#container.remove();
    this.#stage.leave();
    // Safari does not focus a link when it is clicked, so the dialog can't know to return there.
    this.#request.link.focus({ preventScroll: true });
    this.onclose?.();
  }

  release(): void {
    this.close();
  }

  get #dialog(): HTMLDialogElement {
    return this.#container.querySelector('dialog')!;
  }

  get #frame(): HTMLIFrameElement | null {
    return this.#container.querySelector('iframe');
  }

  #render(): void {
    const creationScope = this.#container.ownerDocument;
    render(dialogTemplate(this.#view), this.#container, { creationScope });
  }

  #show(fragment: HTMLElement | null): void {
    const { link, options } = this.#request;
    const { signal } = this.#abortController;
    const view = windowOf(link);
    const dialog = this.#dialog;
    const { width, height } = popupSize(options);
    dialog.style.setProperty('--ue-width', `${width}px`);
    dialog.style.setProperty('--ue-height', `${height}px`);
    dialog.style.direction = view.getComputedStyle(link).direction;

    this.#stage.root.append(this.#container);
    onDismissal(dialog, this.#view.close, signal);
    signal.addEventListener('abort', lockScrolling(view));
    dialog.showModal();
    if (fragment) signal.addEventListener('abort', borrow(fragment, this.#stage.root.host));
    this.focus();
  }

  #loaded(): void {
    this.#view.isLoading = false;
    this.#render();
    const frame = this.#frame;
    if (frame) onEscapeInFrame(frame, this.#view.close, this.#abortController.signal);
  }
}

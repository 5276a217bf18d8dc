import { contentName, nameOf } from '../../../base/accessibility/names.js';
import { draw } from '../../../base/element/draw.js';
import { languageOf } from '../../../base/element/language.js';
import type { LocalizedElement } from '../../../base/element/localized-element.js';
import { enterStage, type Stage } from '../../../base/element/stage.js';
import { backdropOf } from '../../../base/floating/backdrop.js';
import { afterHandlers } from '../../../base/links/after-handlers.js';
import { isPlainClick, LINK, type Link } from '../../../base/links/link.js';
import { isSamePage, targetOf } from '../../../base/links/same-page.js';
import { on } from '../../../toolkit/events/on.js';
import { visibleViewport } from '../../../toolkit/geometry/visible.js';
import { create, flatParent, windowOf } from '../../../toolkit/nodes/tree.js';
import { uniqueId } from '../../../toolkit/nodes/unique-id.js';
import { leadsOutward } from '../borrowable.js';
import { popupSize } from '../features.js';
import type { Popup, PopupRequest } from '../popup.js';
import { sandboxFor } from '../privacy.js';
import { isChosen } from './appearance.js';
import { captionOf, drawingOf } from './caption.js';
import { onDismissal, onEscapeInFrame } from './dismissal.js';
import { borrow } from './fragment.js';
import { keepingPoint, watchDrags } from './pan.js';
import { forwardScrollKey } from './scroll-keys.js';
import { lockScrolling } from './scroll-lock.js';
import { dialogStyles } from './styles.js';
import { dialogTemplate, type DialogMessage, type DialogView } from './template.js';

type Host = LocalizedElement<DialogMessage>;

const IMAGE = /\.(?:a?png|avif|gif|jpe?g|svg|webp|bmp)$/i;

/** An SVG with only a `viewBox` reports the default size of 300 by 150, or none, or in WebKit the box's units. */
function isScalable(
  { naturalWidth, naturalHeight }: HTMLImageElement,
  { link, url }: PopupRequest,
): boolean {
  const isSvg = /\.svg$/i.test(url.pathname) || !!link.getAttribute('type')?.includes('svg');
  return isSvg && naturalWidth <= 300 && naturalHeight <= 300;
}

function contentOf({ link, url }: PopupRequest): DialogView['content'] {
  if (isSamePage(link)) return 'fragment';
  const isImage = IMAGE.test(url.pathname) || link.getAttribute('type')?.startsWith('image/');
  return isImage ? 'image' : 'page';
}

/** A link's target, in a modal dialog. For a fragment, the caller checks that it exists. */
export class PopupDialog implements Popup {
  /** The open dialogs, the latest last. */
  static readonly #open = new Set<PopupDialog>();

  onclose?: () => void;
  readonly source: Window | null | undefined;

  readonly #request: PopupRequest;
  readonly #fragment?: HTMLElement;
  readonly #view: DialogView;
  readonly #stage: Stage;
  readonly #container: HTMLElement;
  readonly #abortController = new AbortController();

  constructor(request: PopupRequest, host: Host) {
    const { link, url, referrerPolicy } = request;
    const fragment = (this.#fragment = targetOf(link));
    const caption = captionOf(link);
    this.#request = request;
    this.#view = {
      content: contentOf(request),
      isLoading: !fragment,
      hasFailed: false,
      isScalable: false,
      scrolls: false,
      id: uniqueId(),
      caption: caption && drawingOf(caption),
      canZoom: false,
      isZoomed: false,
      zoom: (event) => this.#zoom(event),
      name: nameOf(link) || (caption && contentName(caption)) || url.host,
      language: languageOf(link),
      address: url.href,
      referrerPolicy,
      sandbox: sandboxFor(request),
      message: (key) => host.message(key, link),
      close: () => this.close(),
      loaded: (event) => this.#loaded(event),
      pressedInHeader: (event) => forwardScrollKey(event, this.#body),
    };
    // A fragment that holds the element can't be moved into it.
    this.#stage = enterStage(host, link, dialogStyles, {
      isModal: true,
      avoidsHost: fragment?.contains(host),
    });
    this.#container = create(link, 'div');
    this.#render();
    this.#show();
    this.source = this.#frame?.contentWindow;
  }

  focus(): void {
    this.#container.querySelector<HTMLElement>('[part=close]')!.focus();
  }

  close(): void {
    if (this.#abortController.signal.aborted) return;
    // Those that were opened from it go first, so that each fragment finds its place again.
    const open = [...PopupDialog.#open];
    open[open.indexOf(this) + 1]?.close();
    PopupDialog.#open.delete(this);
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

  get #body(): HTMLElement {
    return this.#container.querySelector('[part=body]')!;
  }

  get #frame(): HTMLIFrameElement | null {
    return this.#container.querySelector('iframe');
  }

  #render(): void {
    draw(dialogTemplate(this.#view), this.#container);
  }

  #show(): void {
    const { link, options } = this.#request;
    const { signal } = this.#abortController;
    const view = windowOf(link);
    const dialog = this.#dialog;
    const { width, height } = popupSize(options);
    dialog.style.setProperty('--ue-width', `${width}px`);
    dialog.style.setProperty('--ue-height', `${height}px`);
    dialog.style.direction = view.getComputedStyle(link).direction;

    this.#stage.root.append(this.#container);
    this.#followScreen();
    for (const type of ['resize', 'scroll'])
      view.visualViewport?.addEventListener(type, () => this.#followScreen(), { signal });
    if (this.#view.content === 'image') {
      // A picture with clear parts was drawn for the background that it has on the page.
      dialog.style.setProperty(
        '--ue-picture-background',
        backdropOf(link.querySelector('img,svg') ?? link),
      );
      watchDrags(this.#body, signal);
      on(
        dialog,
        'click:relay([part=caption] a)',
        (event) => isSamePage((event.target as Element).closest('a')!) && this.close(),
        { signal },
      );
    }
    onDismissal(dialog, this.#view.close, signal);
    signal.addEventListener('abort', lockScrolling(view));
    dialog.showModal();
    PopupDialog.#open.add(this);
    if (this.#fragment) this.#showFragment(this.#fragment);
    this.#measure();
    this.focus();
  }

  #showFragment(fragment: HTMLElement): void {
    const { signal } = this.#abortController;
    const { host } = this.#stage.root;
    const home = flatParent(fragment)!;
    if (!isChosen(host, 'color', 'background')) {
      this.#dialog.style.setProperty('--ue-background', backdropOf(home));
      this.#dialog.style.setProperty('--ue-color', windowOf(home).getComputedStyle(home).color);
    }
    signal.addEventListener('abort', borrow(fragment, host, this.#view.id));
    on(fragment, 'click', (event) => this.#clickedInFragment(event), { signal });
  }

  /** A link to a place on the page closes the dialogs that are in front of that place. */
  #clickedInFragment(event: MouseEvent): void {
    const link = (event.target as Element).closest<Link>(LINK);
    if (!link || !(isSamePage(link) || leadsOutward(link))) return;
    afterHandlers(event, () => {
      if (!isPlainClick(event)) return;
      const target = targetOf(link) ?? null;
      for (const dialog of [...PopupDialog.#open].reverse()) {
        if (dialog.#fragment?.contains(target)) return;
        dialog.close();
      }
    });
  }

  /** A phone's layout viewport, in which a dialog is centred, may be larger than its screen. */
  #followScreen(): void {
    const screen = visibleViewport(windowOf(this.#request.link));
    for (const [name, pixels] of Object.entries(screen))
      this.#dialog.style.setProperty(`--ue-screen-${name}`, `${pixels}px`);
  }

  #zoom(event: MouseEvent): void {
    const image = this.#container.querySelector('img');
    if (!image || !this.#view.canZoom) return;
    keepingPoint(image, this.#body, event.target === image ? event : undefined, () => {
      this.#view.isZoomed = !this.#view.isZoomed;
      this.#render();
      this.#measure();
    });
  }

  #measure(): void {
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = this.#body;
    const image = this.#container.querySelector('img');
    this.#view.scrolls = scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1;
    this.#view.canZoom ||=
      !!image && (image.naturalWidth > image.width + 1 || image.naturalHeight > image.height + 1);
    this.#render();
  }

  #loaded({ type }: Event): void {
    const image = this.#container.querySelector('img');
    this.#view.isLoading = false;
    this.#view.hasFailed = type === 'error';
    this.#view.isScalable = !!image && isScalable(image, this.#request);
    this.#render();
    this.#measure();
    const frame = this.#frame;
    if (frame) onEscapeInFrame(frame, this.#view.close, this.#abortController.signal);
  }
}

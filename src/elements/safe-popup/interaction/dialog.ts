import { nameOf } from '../../../base/accessibility/names.js';
import { draw } from '../../../base/element/draw.js';
import { languageOf } from '../../../base/element/language.js';
import type { LocalizedElement } from '../../../base/element/localized-element.js';
import { openPortal, type Portal } from '../../../base/element/portal.js';
import { backdropOf } from '../../../base/floating/backdrop.js';
import { afterHandlers } from '../../../base/links/after-handlers.js';
import { isPlainClick, LINK, type Link } from '../../../base/links/link.js';
import { isSamePage, targetOf } from '../../../base/links/same-page.js';
import { onDismissal, onEscapeInFrame } from '../../../base/modal/dismissal.js';
import { ignoreSecondClick } from '../../../base/modal/double-click.js';
import { followScreen } from '../../../base/modal/screen.js';
import { lockScrolling } from '../../../base/modal/scroll-lock.js';
import { captionOf, captionText, copyCaption } from '../../../base/pictures/interaction/caption.js';
import { fillCaption } from '../../../base/pictures/interaction/parts.js';
import { PictureArea } from '../../../base/pictures/interaction/picture-area.js';
import { slideOf } from '../../../base/pictures/interaction/slide.js';
import { leadsToImage, type Picture } from '../../../base/pictures/sources.js';
import { hasSharedSurface, shareLook } from '../../../base/floating/shared-look.js';
import { on } from '../../../toolkit/events/on.js';
import { create, flatParent, windowOf } from '../../../toolkit/nodes/tree.js';
import { uniqueId } from '../../../toolkit/nodes/unique-id.js';
import { leadsOutward } from '../borrowable.js';
import { popupSize } from '../features.js';
import type { Popup, PopupRequest } from '../popup.js';
import { sandboxFor } from '../privacy.js';
import { isChosen } from './appearance.js';
import { borrow } from './fragment.js';
import { forwardScrollKey } from './scroll-keys.js';
import { dialogStyles } from './styles.js';
import { dialogTemplate, type DialogMessage, type DialogView } from './template.js';

type Host = LocalizedElement<DialogMessage>;

function contentOf(link: Link): DialogView['content'] {
  if (isSamePage(link)) return 'fragment';
  return leadsToImage(link) ? 'image' : 'page';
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
  readonly #portal: Portal;
  readonly #container: HTMLElement;
  readonly #abortController = new AbortController();

  constructor(request: PopupRequest, host: Host) {
    const { link, url, referrerPolicy } = request;
    const fragment = (this.#fragment = targetOf(link));
    const content = contentOf(link);
    const original = captionOf(link);
    const caption = original && copyCaption(original);
    this.#request = request;
    this.#view = {
      content,
      isLoading: content === 'page',
      scrolls: false,
      id: uniqueId(),
      caption: content === 'image' ? caption : undefined,
      name: nameOf(link) || (caption && captionText(caption)) || url.host,
      language: languageOf(link),
      address: url.href,
      referrerPolicy,
      sandbox: sandboxFor(request),
      message: (key) => host.message(key, link),
      close: () => this.close(),
      loaded: () => this.#loaded(),
      pressedInHeader: (event) => content !== 'image' && forwardScrollKey(event, this.#body),
    };
    // A fragment that holds the element can't be moved into it.
    this.#portal = openPortal(host, link, dialogStyles, {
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
    this.#portal.close();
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
    if (this.#view.caption) fillCaption(this.#container, this.#view.caption);
  }

  #show(): void {
    const { link, options, click } = this.#request;
    const { signal } = this.#abortController;
    const view = windowOf(link);
    const dialog = this.#dialog;
    const { width, height } = popupSize(options);
    dialog.style.setProperty('--ue-width', `${width}px`);
    dialog.style.setProperty('--ue-height', `${height}px`);
    dialog.style.direction = view.getComputedStyle(link).direction;
    shareLook(dialog, link);

    this.#portal.root.append(this.#container);
    followScreen(dialog, signal);
    ignoreSecondClick(dialog, click);
    onDismissal(dialog, this.#view.close, signal);
    const isImage = this.#view.content === 'image';
    signal.addEventListener('abort', lockScrolling(view, { needsWholeScreen: isImage }));
    dialog.showModal();
    PopupDialog.#open.add(this);
    if (this.#fragment) this.#showFragment(this.#fragment);
    if (isImage) this.#showImage();
    this.#measure();
    this.focus();
  }

  #showImage(): void {
    const { link } = this.#request;
    this.#view.area = new PictureArea(this.#container.querySelector('.picture-area')!, {
      part: 'image',
      signal: this.#abortController.signal,
      changed: () => this.#render(),
      swiped: (direction) => direction === 'down' && this.close(),
    });
    // Beside words, a picture is more likely the link's icon than a small copy of its file.
    const picture = link.textContent!.trim() ? null : link.querySelector<Picture>('img,svg');
    this.#view.area.show(slideOf(picture ?? undefined, link), this.#view.name);
  }

  #showFragment(fragment: HTMLElement): void {
    const { signal } = this.#abortController;
    const { host } = this.#portal.root;
    const home = flatParent(fragment)!;
    if (!isChosen(host, 'color', 'background') && !hasSharedSurface(fragment)) {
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

  #measure(): void {
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = this.#body;
    const overflows = scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1;
    this.#view.scrolls = overflows && !this.#view.area;
    this.#render();
  }

  #loaded(): void {
    this.#view.isLoading = false;
    this.#measure();
    const frame = this.#frame;
    if (frame) onEscapeInFrame(frame, this.#view.close, this.#abortController.signal);
  }
}

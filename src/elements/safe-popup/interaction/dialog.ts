import { nameOf } from '../../../base/accessibility/names.js';
import { FOCUSABLE } from '../../../base/element/added.js';
import { languageOf } from '../../../base/element/language.js';
import type { LocalizedElement } from '../../../base/element/localized-element.js';
import { warn } from '../../../base/element/warn.js';
import type * as films from '../../../base/films/index.js';
import { backdropOf } from '../../../base/floating/backdrop.js';
import { hasSharedSurface } from '../../../base/floating/shared-look.js';
import { modulesOf, type LateModule } from '../../../base/input/late-module.js';
import { afterHandlers } from '../../../base/links/after-handlers.js';
import { mayLeadToFilm } from '../../../base/links/film.js';
import { isPlainClick, LINK, type Link } from '../../../base/links/link.js';
import { isSamePage, targetOf } from '../../../base/links/same-page.js';
import { follow } from '../../../base/links/take-click.js';
import { onEscapeInFrame } from '../../../base/modal/dismissal.js';
import { captionText, copyCaption } from '../../../base/pictures/interaction/caption.js';
import { captionOf } from '../../../base/pictures/interaction/find-caption.js';
import { fillCaption } from '../../../base/pictures/interaction/parts.js';
import { PictureArea } from '../../../base/pictures/interaction/picture-area.js';
import { slideOf } from '../../../base/pictures/interaction/slide.js';
import { leadsToImage, type Picture } from '../../../base/pictures/sources.js';
import { on } from '../../../toolkit/events/on.js';
import { flatParent, isRendered, styleOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { uniqueId } from '../../../toolkit/nodes/unique-id.js';
import { leadsOutward } from '../borrowable.js';
import { dialogSize } from '../features.js';
import type { Popup, PopupRequest } from '../popup.js';
import { opensNewTab, sandboxFor } from '../privacy.js';
import { isChosen } from './appearance.js';
import { onClosingControl } from './closing.js';
import { keepEnterWithin, onMistakes } from './fields.js';
import { borrow, createHolder } from './fragment.js';
import { Modal } from './modal.js';
import type * as parts from './part/index.js';
import { forwardScrollKey } from './scroll-keys.js';
import { dialogTemplate, type DialogMessage, type DialogView } from './template.js';

type Host = LocalizedElement<DialogMessage>;

export const loadParts = (host: Host): Promise<typeof parts | undefined> =>
  modulesOf<{ parts: typeof parts }>(host).parts.load(host);

export const filmsOf = (host: Host): LateModule<typeof films> =>
  modulesOf<{ films: typeof films }>(host).films;

function contentOf({ link, select }: PopupRequest): DialogView['content'] {
  if (isSamePage(link)) return 'fragment';
  if (leadsToImage(link)) return 'image';
  if (mayLeadToFilm(link)) return 'film';
  return select === undefined ? 'page' : 'part';
}

/** A link's target, in a modal dialog. For a fragment, the caller checks that it exists. */
export class PopupDialog implements Popup {
  onclose?: (returnValue?: string) => void;

  readonly #request: PopupRequest;
  readonly #host: Host;
  readonly #view: DialogView;
  readonly #modal: Modal;

  constructor(request: PopupRequest, host: Host) {
    const { link, url, referrerPolicy, click } = request;
    const fragment = targetOf(link);
    const content = contentOf(request);
    const original = captionOf(link);
    const caption = original && copyCaption(original);
    this.#request = request;
    this.#host = host;
    this.#view = {
      content,
      isLoading: content !== 'fragment' && content !== 'image',
      scrolls: false,
      id: uniqueId(),
      caption: content === 'image' || content === 'film' ? caption : undefined,
      name: nameOf(link) || (caption && captionText(caption)) || url.host,
      language: languageOf(link),
      address: url.href,
      referrerPolicy,
      sandbox: sandboxFor(request),
      message: (key) => host.message(key, link),
      close: () => this.close(),
      loaded: () => this.#frameLoaded(),
      pressedInHeader: (event) => content !== 'image' && forwardScrollKey(event, this.#body),
    };
    this.#modal = new Modal({
      host,
      opener: link,
      click,
      fragment,
      needsWholeScreen: content === 'image',
      closed: (returnValue) => this.onclose?.(returnValue),
    });
    this.#render();
    for (const [side, pixels] of Object.entries(dialogSize(request.options, content === 'film')))
      this.#modal.dialog.style.setProperty(`--ue-${side}`, `${pixels}px`);
    this.#modal.show();
    this.focus();
    if (fragment) this.#showFragment(fragment);
    if (content === 'image') this.#showImage();
    if (content === 'film') void this.#showFilm();
    if (content === 'part') void this.#showPart();
    this.#measure();
  }

  get source(): Window | null | undefined {
    return this.#frame?.contentWindow;
  }

  focus(): void {
    this.#modal.part('close').focus();
  }

  close(returnValue?: string): void {
    this.#modal.close(returnValue);
  }

  release(): void {
    this.close();
  }

  get #body(): HTMLElement {
    return this.#modal.part('body');
  }

  get #frame(): HTMLIFrameElement | null {
    return this.#modal.dialog.querySelector('iframe');
  }

  #render(): void {
    this.#modal.draw(dialogTemplate(this.#view));
    if (this.#view.caption) fillCaption(this.#modal.dialog, this.#view.caption);
  }

  #showImage(): void {
    const { link } = this.#request;
    this.#view.area = new PictureArea(this.#modal.dialog.querySelector('.picture-area')!, {
      part: 'image',
      signal: this.#modal.signal,
      changed: () => this.#render(),
      swiped: (direction) => direction === 'down' && this.close(),
    });
    // Beside words, a picture is more likely the link's icon than a small copy of its file.
    const picture = link.textContent!.trim() ? null : link.querySelector<Picture>('img,svg');
    this.#view.area.show(slideOf(picture ?? undefined, link), this.#view.name);
  }

  async #showFilm(): Promise<void> {
    const { link } = this.#request;
    const { signal } = this.#modal;
    // Safari lets a film start only within the click.
    const code = filmsOf(this.#host).current ?? (await filmsOf(this.#host).load(this.#host));
    if (signal.aborted) return;
    if (!code) return this.#followLink();
    const film = code.filmOf(link);
    // A channel or a playlist is a page like any other.
    Object.assign(
      this.#view,
      film ? { isLoading: false } : { content: 'page', caption: undefined },
    );
    this.#render();
    if (!film) return;
    if (film.isWithheld) warn(this.#host, code.WITHHELD, link);
    new code.Playback(film, {
      parent: this.#modal.dialog.querySelector('.screen')!,
      name: this.#view.name,
      failure: this.#view.message('videoFailed'),
      shaped: (ratio) => this.#modal.dialog.style.setProperty('--ue-ratio', `${ratio}`),
      signal,
    });
  }

  #showFragment(fragment: HTMLElement): void {
    const { signal, slotHost } = this.#modal;
    this.#takeColorsOf(flatParent(fragment)!);
    signal.addEventListener('abort', borrow(fragment, slotHost, this.#view.id));
    // A player takes whatever width it is given, and so has none to fit.
    const fitsContent = !this.#request.options.width && !fragment.querySelector('iframe,video');
    if (fitsContent) this.#modal.dialog.style.width = 'fit-content';
    this.#adopt(fragment.parentElement!);
  }

  async #showPart(): Promise<void> {
    const { signal } = this.#modal;
    try {
      const code = await loadParts(this.#host);
      if (!code) throw new Error('the code for that did not load');
      const { home, root, parent, place } = await code.fetchPart(this.#request, signal);
      this.#modal.moveTo(home);
      const holder = this.#modal.slotHost.appendChild(createHolder(home, home));
      holder.append(root);
      this.#takeColorsOf(parent);
      holder.slot = this.#view.id;
      this.#view.isLoading = false;
      this.#render();
      this.focus();
      this.#adopt(holder);
      this.#measure();
      place?.scrollIntoView();
    } catch (error) {
      if (!signal.aborted) this.#giveWholePage((error as Error).message);
    }
  }

  #giveWholePage(cause: string): void {
    const { link, url } = this.#request;
    warn(this.#host, `No part of ${url} can be shown, since ${cause}. The link is followed.`, link);
    // This long after the click, the browser would block a new tab.
    if (opensNewTab(link) && !windowOf(link).navigator.userActivation?.isActive) {
      this.#view.content = 'page';
      return this.#render();
    }
    this.#followLink();
  }

  #followLink(): void {
    this.close();
    follow(this.#request.link);
  }

  /** Content was written for the colours of its own place, unless the author has chosen others. */
  #takeColorsOf(home: Element): void {
    const { slotHost, dialog } = this.#modal;
    if (isChosen(slotHost, 'color', 'background') || hasSharedSurface(home)) return;
    dialog.style.setProperty('--ue-background', backdropOf(home));
    dialog.style.setProperty('--ue-color', styleOf(home).color);
  }

  /** Has the author's content behave as it would in a `<dialog>` of its own. */
  #adopt(holder: Element): void {
    const { signal, dialog } = this.#modal;
    onClosingControl(holder, (returnValue) => this.close(returnValue), signal);
    keepEnterWithin(holder, signal);
    // The browser can't show a mistake in a field that is behind the dialog.
    onMistakes(
      holder,
      (fields) => fields.some((field) => holder.contains(field)) || this.close(),
      signal,
    );
    on(holder, 'click', (event) => this.#clickedInContent(event), { signal });
    // Lines wrap at the usual width, but a table that can't gets the room that it needs.
    const { scrollWidth, clientWidth } = this.#body;
    const { width, maxWidth = Infinity } = this.#request.options;
    if (!width && scrollWidth > clientWidth + 1) {
      const needed =
        dialog.offsetWidth -
        clientWidth +
        scrollWidth +
        parseFloat(styleOf(holder.assignedSlot!).paddingLeft);
      dialog.style.setProperty('--ue-width', `${Math.min(Math.ceil(needed), maxWidth)}px`);
    }
    [...holder.querySelectorAll<HTMLElement>('[autofocus]:not(:disabled)')]
      .find(isRendered)
      ?.focus();
  }

  /** A link to a place on the page closes the dialogs that are in front of that place. */
  #clickedInContent(event: MouseEvent): void {
    const link = (event.target as Element).closest<Link>(LINK);
    if (!link || !(isSamePage(link) || leadsOutward(link))) return;
    afterHandlers(event, () => {
      if (!isPlainClick(event)) return;
      const target = targetOf(link);
      // The page itself has no such place, and a router would load it again to look.
      if (this.#view.content === 'part' && target && this.#modal.holds(target)) {
        event.preventDefault();
        if (!target.matches(FOCUSABLE)) target.tabIndex = -1;
        target.focus({ preventScroll: true });
        target.scrollIntoView();
      }
      for (const modal of [...Modal.all].reverse()) {
        if (target && modal.holds(target)) return;
        modal.close();
      }
    });
  }

  #measure(): void {
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = this.#body;
    const overflows = scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1;
    this.#view.scrolls = overflows && !this.#view.area;
    this.#render();
  }

  #frameLoaded(): void {
    this.#view.isLoading = false;
    this.#measure();
    const frame = this.#frame;
    if (!frame?.contentDocument) return;
    const { signal } = this.#modal;
    onEscapeInFrame(frame, this.#view.close, signal);
    onClosingControl(frame.contentDocument.documentElement, (value) => this.close(value), signal);
  }
}

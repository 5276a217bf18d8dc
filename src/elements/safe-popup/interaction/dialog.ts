import { nameOf } from '../../../base/accessibility/names.js';
import { languageOf } from '../../../base/element/language.js';
import type { LocalizedElement } from '../../../base/element/localized-element.js';
import { warn } from '../../../base/element/warn.js';
import type * as films from '../../../base/films/index.js';
import { modulesOf, type LateModule } from '../../../base/input/late-module.js';
import { mayLeadToFilm } from '../../../base/links/film.js';
import { isSamePage, targetOf } from '../../../base/links/same-page.js';
import { follow } from '../../../base/links/take-click.js';
import { onEscapeInFrame } from '../../../base/modal/dismissal.js';
import { captionText, copyCaption } from '../../../base/pictures/interaction/caption.js';
import { captionOf } from '../../../base/pictures/interaction/find-caption.js';
import { fillCaption } from '../../../base/pictures/interaction/parts.js';
import { PictureArea } from '../../../base/pictures/interaction/picture-area.js';
import { slideOf } from '../../../base/pictures/interaction/slide.js';
import { leadsToImage, type Picture } from '../../../base/pictures/sources.js';
import { flatParent, windowOf } from '../../../toolkit/nodes/tree.js';
import { uniqueId } from '../../../toolkit/nodes/unique-id.js';
import { dialogSize } from '../features.js';
import type { Popup, PopupRequest } from '../popup.js';
import { opensNewTab, sandboxFor } from '../privacy.js';
import { onClosingControl } from './closing.js';
import { adoptContent, takeColorsOf } from './content.js';
import { borrow, createHolder } from './fragment.js';
import { Modal } from './modal.js';
import type * as parts from './part/index.js';
import { forwardScrollKey } from './scroll-keys.js';
import { dialogTemplate, type DialogMessage, type DialogView } from './template.js';

type Host = LocalizedElement<DialogMessage>;

const SETTLE_MS = 200;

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
    takeColorsOf(flatParent(fragment)!, this.#modal);
    signal.addEventListener('abort', borrow(fragment, slotHost, this.#view.id));
    // A player takes whatever width it is given, and so has none to fit.
    const fitsContent = !this.#request.options.width && !fragment.querySelector('iframe,video');
    if (fitsContent) this.#modal.dialog.style.width = 'fit-content';
    adoptContent(fragment.parentElement!, this.#modal, this.#request);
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
      takeColorsOf(parent, this.#modal);
      holder.slot = this.#view.id;
      this.#view.isLoading = false;
      this.#render();
      this.#focusOnceSettled();
      adoptContent(holder, this.#modal, this.#request);
      this.#measure();
      place?.scrollIntoView();
    } catch (error) {
      if (!signal.aborted) this.#giveWholePage((error as Error).message);
    }
  }

  /** In Firefox, Orca misses a focus that comes together with a dialog's new place. Until then the dialog has it. */
  #focusOnceSettled(): void {
    const { dialog, signal } = this.#modal;
    dialog.focus();
    setTimeout(() => signal.aborted || (dialog.matches(':focus') && this.focus()), SETTLE_MS);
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

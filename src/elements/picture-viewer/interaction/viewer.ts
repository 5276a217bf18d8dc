import { Announcer } from '../../../base/accessibility/announcer.js';
import { referencedBy, referencedText, titleOf } from '../../../base/accessibility/names.js';
import { OPENS } from '../../../base/element/added.js';
import { draw } from '../../../base/element/draw.js';
import { languageOf } from '../../../base/element/language.js';
import { authored } from '../../../base/element/marks.js';
import { openPortal, type Portal } from '../../../base/element/portal.js';
import type * as films from '../../../base/films/index.js';
import { onDismissal } from '../../../base/modal/dismissal.js';
import { ignoreSecondClick } from '../../../base/modal/double-click.js';
import { followScreen } from '../../../base/modal/screen.js';
import { lockScrolling } from '../../../base/modal/scroll-lock.js';
import type { Swipe } from '../../../base/modal/swipe.js';
import { captionText, copyCaption } from '../../../base/pictures/interaction/caption.js';
import { captionOf } from '../../../base/pictures/interaction/find-caption.js';
import { fillCaption } from '../../../base/pictures/interaction/parts.js';
import { PictureArea } from '../../../base/pictures/interaction/picture-area.js';
import { bestFile, loadImage, slideOf } from '../../../base/pictures/interaction/slide.js';
import { isImg, type Picture } from '../../../base/pictures/sources.js';
import { shareLook } from '../../../base/floating/shared-look.js';
import { on } from '../../../toolkit/events/on.js';
import { create, isRendered, windowOf } from '../../../toolkit/nodes/tree.js';
import { PictureChangeEvent, PictureCloseEvent } from '../events.js';
import type { Host } from '../host.js';
import { fileLinkOf, linkOf, type Judging } from '../verdict.js';
import { viewerStyles } from './styles.js';
import { counterText, viewerTemplate, type ViewerView } from './template.js';

export interface ViewerContext {
  host: Host;
  /** All that open, in the page's order. */
  pictures(): Picture[];
  judging: Judging;
  /** Absent without `videos`. */
  films(): typeof films | undefined;
  /** Hears that a picture has been given the focus back, for a visitor who was using the mouse. */
  leftByPointer(picture: Picture): void;
}

const altOf = (picture: Picture): string =>
  referencedText(referencedBy(picture, 'aria-labelledby')) ||
  authored(picture, 'aria-label') ||
  authored(picture, 'alt') ||
  titleOf(picture);

/** A copy of its figure's caption, or else its title, which is all the caption that Markdown has. */
function captionFor(picture: Picture): Element | undefined {
  const caption = captionOf(picture);
  if (caption) return copyCaption(caption);
  const title = titleOf(picture) || titleOf(linkOf(picture) ?? picture);
  if (title) return create(picture, 'div', {}, title);
}

/** The open viewer. */
export class Viewer {
  readonly #context: ViewerContext;
  readonly #host: Host;
  readonly #gallery: Picture[];
  readonly #onClose: () => void;
  readonly #portal: Portal;
  readonly #container: HTMLElement;
  readonly #dialog: HTMLDialogElement;
  readonly #area: PictureArea;
  readonly #announcer = new Announcer();
  readonly #abortController = new AbortController();
  /** Holding the neighbours' files keeps them in the browser's memory. */
  readonly #fetchedAhead = new Map<Picture, HTMLImageElement | undefined>();
  #picture: Picture;
  readonly #opener: Picture;
  #usesPointer: boolean;
  /** Present while a film is on show. */
  #film?: { playback: films.Playback; abortController: AbortController };
  #name = '';
  #caption?: Element;

  constructor(
    context: ViewerContext,
    gallery: Picture[],
    picture: Picture,
    click: MouseEvent | undefined,
    onClose: () => void,
  ) {
    const { signal } = this.#abortController;
    const view = windowOf(picture);
    const origin = picture.getBoundingClientRect();
    const host = (this.#host = context.host);
    this.#context = context;
    this.#opener = picture;
    this.#usesPointer = !!click?.detail;
    this.#gallery = gallery;
    this.#picture = picture;
    this.#onClose = onClose;
    this.#portal = openPortal(host, picture, viewerStyles, { isModal: true });
    this.#container = this.#portal.root.appendChild(create(picture, 'div'));
    this.#render();

    const dialog = (this.#dialog = this.#container.querySelector('dialog')!);
    dialog.dir = view.getComputedStyle(picture).direction;
    shareLook(dialog, picture);
    this.#area = new PictureArea(dialog.querySelector('.picture-area')!, {
      part: 'picture',
      fillsScreen: true,
      signal,
      changed: () => this.#render(),
      swiped: (direction) => this.#swiped(direction),
      clickedGround: (event) => this.close(event),
    });
    on(dialog, 'keydown', (event) => this.#pressed(event), { signal });
    // The page's own shortcuts, such as an arrow for the next chapter, are not meant.
    for (const type of ['keydown', 'keyup'])
      on(dialog, type, (event) => event.stopPropagation(), { signal });
    on(dialog, 'pointerdown', () => (this.#usesPointer = true), { signal });
    on(view, 'popstate', () => this.close(), { signal });
    ignoreSecondClick(dialog, click);
    onDismissal(dialog, (event) => this.close(event), signal);
    signal.addEventListener('abort', lockScrolling(view, { needsWholeScreen: true }));
    followScreen(dialog, signal);
    this.#announcer.prepare(dialog);
    dialog.showModal();
    this.#show();
    // Orca says nothing of a button that takes the focus as the page goes inert, but it does present a dialog.
    dialog.focus();
    this.#area.growFrom(origin);
  }

  /** `click` is the one that closes it, whose second half must not press what is underneath. */
  close(click?: MouseEvent): void {
    if (this.#abortController.signal.aborted) return;
    const picture = this.#picture;
    this.#stopFilm();
    this.#abortController.abort();
    this.#dialog.close();
    this.#container.remove();
    this.#portal.close();
    this.#onClose();
    ignoreSecondClick(windowOf(picture), click);
    // A carousel's slide that is out of view is no place for the focus.
    const back = picture.hasAttribute(OPENS) && isRendered(picture) ? picture : this.#opener;
    (linkOf(back) ?? back).focus({ preventScroll: true });
    if (this.#usesPointer) this.#context.leftByPointer(back);
    this.#fire(new PictureCloseEvent(picture));
  }

  get #index(): number {
    return this.#gallery.indexOf(this.#picture);
  }

  #fire(event: Event): void {
    (this.#picture.isConnected ? this.#picture : this.#host).dispatchEvent(event);
  }

  #goTo(index: number): void {
    const picture = this.#gallery[index];
    if (!picture || picture === this.#picture) return;
    this.#picture = picture;
    this.#show();
    this.#announcer.say(this.#dialog, `${counterText(this.#view)}, ${this.#name}`);
    this.#fire(new PictureChangeEvent(picture, index, this.#gallery.length));
  }

  #show(): void {
    const picture = this.#picture;
    const caption = (this.#caption = captionFor(picture));
    this.#name =
      altOf(picture) || (caption && captionText(caption)) || this.#host.message('picture', picture);
    this.#stopFilm();
    // The caption takes its room before the picture is fitted.
    this.#render();
    if (this.#isFilm(picture)) this.#playFilm(picture);
    else this.#area.show(slideOf(picture, fileLinkOf(picture)), this.#name);
    // The focus may have been on a link in the last caption.
    if (!this.#dialog.contains(this.#portal.root.activeElement)) this.#dialog.focus();
    this.#fetchNeighbours();
  }

  #isFilm(picture: Picture): boolean {
    const link = linkOf(picture);
    return !!link && !!this.#context.judging.isFilm?.(link);
  }

  #playFilm(picture: Picture): void {
    const { filmOf, Playback } = this.#context.films()!;
    const link = linkOf(picture)!;
    const abortController = new AbortController();
    const playback = new Playback(filmOf(link)!, {
      parent: this.#dialog.querySelector('.picture-frame')!,
      name: this.#name,
      poster: isImg(picture) ? picture.currentSrc : undefined,
      link: { address: link.href, text: this.#host.message('openPage', picture) },
      failure: this.#host.message('videoFailed', picture),
      swiped: (direction) => this.#swiped(direction),
      signal: abortController.signal,
    });
    this.#film = { playback, abortController };
    this.#area.clear();
  }

  #stopFilm(): void {
    this.#film?.abortController.abort();
    this.#film = undefined;
  }

  #fetchNeighbours(): void {
    const near = this.#gallery.slice(Math.max(0, this.#index - 1), this.#index + 2);
    for (const picture of this.#fetchedAhead.keys())
      if (!near.includes(picture)) this.#fetchedAhead.delete(picture);
    for (const picture of near) {
      if (picture === this.#picture || this.#fetchedAhead.has(picture) || this.#isFilm(picture))
        continue;
      const file = bestFile(picture, fileLinkOf(picture));
      const image = create(picture, 'img', { fetchpriority: 'low' });
      this.#fetchedAhead.set(picture, file && loadImage(image, file));
    }
  }

  get #view(): ViewerView {
    const picture = this.#picture;
    return {
      area: this.#area,
      index: this.#index,
      count: this.#gallery.length,
      name: this.#name,
      isFilm: this.#isFilm(picture),
      hasCaption: !!this.#caption,
      language: languageOf(picture),
      message: (key, blanks) => this.#host.message(key, picture, blanks),
      goTo: (index) => this.#goTo(index),
      close: (click) => this.close(click),
    };
  }

  #render(): void {
    draw(viewerTemplate(this.#view), this.#container);
    if (this.#caption) fillCaption(this.#container, this.#caption);
  }

  /** The step through the gallery that leads to the picture on the right. */
  get #rightward(): number {
    return this.#dialog.dir === 'rtl' ? -1 : 1;
  }

  #swiped(direction: Swipe): void {
    if (direction === 'down') this.close();
    else this.#goTo(this.#index + (direction === 'left' ? 1 : -1) * this.#rightward);
  }

  #pressed(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (event.key === 'Tab' || event.key === 'Enter') this.#usesPointer = false;
    // The browser's player seeks with these keys.
    if (target.matches('video') && /^(?:Arrow|Home|End)/.test(event.key)) return;
    if (event.key === ' ' && target === this.#dialog) this.#film?.playback.toggle();
    if (this.#area.handleKey(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const index = {
      ArrowRight: this.#index + this.#rightward,
      ArrowLeft: this.#index - this.#rightward,
      PageDown: this.#index + 1,
      PageUp: this.#index - 1,
      Home: 0,
      End: this.#gallery.length - 1,
    }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    this.#goTo(index);
  }
}

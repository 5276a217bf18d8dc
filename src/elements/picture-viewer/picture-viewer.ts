import type { PropertyDeclarations } from '@lit/reactive-element';
import { describe } from '../../base/accessibility/description.js';
import { titleOf } from '../../base/accessibility/names.js';
import { OPENS } from '../../base/element/added.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { authored, mark } from '../../base/element/marks.js';
import { warn } from '../../base/element/warn.js';
import type * as films from '../../base/films/index.js';
import { modulesOf } from '../../base/input/late-module.js';
import { Late } from '../../base/input/late.js';
import { isPlainClick, PICTURE_LINK, POPUP } from '../../base/links/link.js';
import { follow, inTime, takeClick } from '../../base/links/take-click.js';
import type { Picture } from '../../base/pictures/sources.js';
import { runInSlices } from '../../base/targets/slices.js';
import { Targets } from '../../base/targets/targets.js';
import { on } from '../../toolkit/events/on.js';
import { isElement } from '../../toolkit/nodes/tree.js';
import { PictureOpenEvent } from './events.js';
import { ENGLISH } from './host.js';
import type { ViewerContext, Viewers } from './interaction/index.js';
import { pictureUnder } from './underneath.js';
import { controlOf, linkOf, objectionTo, type Judging } from './verdict.js';

const PICTURE = 'img,svg:not(svg *)';
const BATCH_SIZE = 100;
const NAMING = ['alt', 'aria-label', 'aria-labelledby'];

/**
 * Enlarges the pictures inside it that have more to show, and makes a gallery of them.
 *
 * @tag picture-viewer
 * @fires {PictureOpenEvent} picture-open - Before the viewer opens. Cancelable.
 * @fires {PictureChangeEvent} picture-change - When it has moved to another picture.
 * @fires {PictureCloseEvent} picture-close - When it has closed.
 * @csspart dialog - The viewer, which fills the screen.
 * @csspart picture - The picture on show.
 * @csspart video - The `video` or `iframe` on show.
 * @csspart link - The link to a film's own page.
 * @csspart caption - Its caption.
 * @csspart counter - Its place in the gallery.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes on.
 * @csspart zoom - The button that shows the picture at full size.
 * @csspart close - The close button.
 * @csspart loading - The message while a file is slow to come.
 * @csspart error - The message when a file fails.
 * @cssprop [--picture-viewer-background=#111] - The ground behind the picture.
 * @cssprop [--picture-viewer-color=#f2f2f2] - Colour of the caption and the controls.
 * @cssprop [--picture-viewer-font=1rem/1.5 system-ui] - Their `font` shorthand.
 * @cssprop [--picture-viewer-radius=50%] - Corner radius of the buttons.
 * @cssprop [--picture-viewer-accent=currentColor] - Colour of their focus ring.
 */
export class PictureViewer extends LocalizedElement<keyof typeof ENGLISH> {
  static override properties: PropertyDeclarations = {
    single: { type: Boolean },
    videos: { type: Boolean },
  };

  /**
   * Shows each picture alone, unless `data-gallery` puts it with others.
   * @attr
   */
  declare single?: boolean;

  /**
   * Plays the film that a picture links to: a video file, or a page of YouTube or Vimeo.
   * @attr
   */
  declare videos?: boolean;

  readonly #films = modulesOf<{ films: typeof films }>(this).films;
  readonly #judging: Judging = { isFilm: (link) => this.#plays(link) };
  /** A picture that has the focus only since the mouse was on it. Space then scrolls the page. */
  #pointedAt?: Picture;
  /** The link that each picture was in when it was marked. */
  readonly #links = new WeakMap<Picture, Element | undefined>();
  /** It reports once the page is laid out, so that measuring a picture costs nothing. */
  #observer?: ResizeObserver;
  #isWaiting = false;

  readonly #late: Late<ViewerContext, Viewers> = new Late(this, {
    context: () => ({
      host: this,
      pictures: () => this.#pictures(),
      judging: this.#judging,
      films: () => (this.videos ? this.#films.current : undefined),
      leftByPointer: (picture) => (this.#pointedAt = picture),
    }),
    isNear: (event) => this.#pictureOf(event),
    upcoming: () => [...this.#targets.enhanced].filter((picture) => picture.hasAttribute(OPENS)),
  });

  readonly #targets: Targets<Picture> = new Targets<Picture>(this, {
    tag: 'picture-viewer',
    styles: `[${OPENS}],[${PICTURE_LINK}]{cursor:zoom-in}:where([${OPENS}]:not(:focus-visible)){outline:0}`,
    watch: ['data-zoom'],
    watchWhenServing: [
      'src',
      'srcset',
      'href',
      'download',
      'tabindex',
      'aria-hidden',
      POPUP,
      ...NAMING,
    ],
    selector: () => PICTURE,
    start: (scope, signal) => this.#start(scope, signal),
    observe: (records) => {
      const around = records.filter(({ attributeName }) => attributeName);
      for (const { target } of around)
        this.#measureSoon((target as Element).querySelectorAll(PICTURE));
    },
    serve: (pictures) => {
      if (this.videos && pictures.some(linkOf)) this.#films.request(this);
      this.#measureSoon(pictures);
    },
    release: (picture) => {
      this.#observer?.unobserve(picture);
      this.#mark(picture, false);
    },
  });

  constructor() {
    super(ENGLISH);
  }

  /** Opens the viewer on a picture, the first one by default, and says whether it is open. */
  open(picture?: Element): boolean {
    if (this.isConnected) this.performUpdate();
    const chosen = this.#pictures().find((each) => picture?.contains(each) ?? true);
    if (!chosen?.dispatchEvent(new PictureOpenEvent(chosen))) return false;
    return !!this.#late.call((viewers) => viewers.open(chosen));
  }

  /** Closes the viewer, if it is open. */
  close(): void {
    this.#late.current?.close();
  }

  /** @internal */
  replay(events: Event[]): void {
    const click = events.findLast(({ type }) => type === 'click') as MouseEvent | undefined;
    if (!click || !isPlainClick(click)) return;
    this.#targets.flush();
    const picture = this.#pictureOf(click);
    // A link has been followed by now.
    if (picture && !linkOf(picture)) this.#answer(click, picture, click);
  }

  #start(scope: ParentNode, signal: AbortSignal): void {
    const options = { capture: true, signal };
    this.#observer = new ResizeObserver((entries) => {
      const waiting = entries.map(({ target }) => target as Picture);
      // What we change within the observer's own call could be reported to the page as an error.
      setTimeout(runInSlices, 0, () => {
        this.#judge(waiting.splice(0, BATCH_SIZE));
        return waiting.length > 0;
      });
    });
    for (const type of ['load', 'error'])
      on(scope, type, ({ target }) => this.#measureSoon([target as Picture]), options);
    on(scope, 'click', (event) => this.#clicked(event), options);
    on(scope, 'keydown', (event) => this.#pressed(event), { signal });
    on(scope, 'focusout', () => (this.#pointedAt = undefined), options);
    this.#films.watch(signal, () => this.#measureSoon(this.#targets.enhanced));
    this.#late.begin(scope, signal);
  }

  #plays(link: HTMLAnchorElement): boolean {
    const code = this.videos ? this.#films.current : undefined;
    const film = code?.filmOf(link);
    if (film?.isWithheld) warn(this, code!.WITHHELD, link);
    return !!film && !film.isWithheld;
  }

  #measureSoon(pictures: Iterable<Picture>): void {
    for (const picture of pictures) {
      if (!this.#targets.enhanced.has(picture)) continue;
      this.#observer!.unobserve(picture);
      this.#observer!.observe(picture);
    }
  }

  /** Brings the pictures' marks up to date, and gives those that open. */
  #judge(candidates: Picture[]): Picture[] {
    const pictures = candidates.filter((picture) => this.#targets.enhanced.has(picture));
    const opening = new Set(pictures.filter((picture) => !objectionTo(picture, this.#judging)));
    for (const picture of pictures) this.#mark(picture, opening.has(picture));
    if (opening.size > 0) this.#late.lookAhead();
    return [...opening];
  }

  /** All that open, in the page's order. */
  #pictures(): Picture[] {
    this.#targets.flush();
    return this.#judge(this.#targets.findAll());
  }

  #mark(picture: Picture, isOpening: boolean): void {
    if (!isOpening && !picture.hasAttribute(OPENS)) return;
    const link = linkOf(picture);
    // It keeps its role, so that a screen reader still finds it among the pictures, and reads a diagram's words.
    const isStop = isOpening && !link;
    const hasName = NAMING.some((name) => authored(picture, name)?.trim()) || !!titleOf(picture);
    const marks = {
      tabindex: isStop && !authored(picture, 'tabindex') && '0',
      // An empty alt says that there is nothing to meet, which a tab stop contradicts.
      [picture.hasAttribute('alt') ? 'alt' : 'aria-label']:
        isStop && !hasName && this.message('picture', picture),
    };
    mark(picture, OPENS, isOpening ? marks : undefined);
    describe(picture, 'notice', isStop ? this.message('enlarges', picture) : undefined);

    // One link may hold a picture for each colour scheme.
    for (const each of [this.#links.get(picture), link]) {
      const isOpener = each?.querySelector(`[${OPENS}]`);
      if (each) mark(each, PICTURE_LINK, isOpener ? { 'aria-haspopup': 'dialog' } : undefined);
    }
    this.#links.set(picture, link);
  }

  /** The picture that an event is aimed at, itself or through its link, if it opens. */
  #pictureOf(event: Event): Picture | undefined {
    const target = event.composedPath()[0] as Element;
    const control = isElement(target) ? controlOf(target) : null;
    const aimedAt = this.#targets.of(event);
    const ofLink =
      control?.hasAttribute(PICTURE_LINK) && control.querySelector<Picture>(`[${OPENS}]`);
    const picture = aimedAt?.hasAttribute(OPENS) ? aimedAt : ofLink || aimedAt;
    // A diagram may have links of its own.
    if (!picture || picture.contains(control)) return;
    // Another lightbox may have taken it since.
    return this.#judge([picture])[0];
  }

  #clicked(event: MouseEvent): void {
    const covered = (): Picture[] => [pictureUnder(event) ?? []].flat();
    const picture = this.#pictureOf(event) ?? this.#judge(covered())[0];
    if (!picture) return;
    takeClick(event, linkOf(picture), () => this.#answer(event, picture, event));
  }

  #pressed(event: KeyboardEvent): void {
    const { key, repeat, defaultPrevented, ctrlKey, metaKey, altKey, shiftKey } = event;
    const isOthers = defaultPrevented || repeat || ctrlKey || metaKey || altKey || shiftKey;
    if (isOthers || (key !== 'Enter' && key !== ' ')) return;
    const picture = this.#pictureOf(event);
    const scrolls = key === ' ' && picture === this.#pointedAt;
    if (picture && picture === event.target && !scrolls) this.#answer(event, picture);
  }

  #answer(event: Event, picture: Picture, click?: MouseEvent): boolean {
    // The second half of a double click may come before the viewer's code does.
    const isRepeat = this.#isWaiting;
    if (!isRepeat && !picture.dispatchEvent(new PictureOpenEvent(picture))) return false;
    event.preventDefault();
    if (isRepeat) return true;
    if (this.#late.current) this.#late.current.open(picture, click);
    else void this.#openOrFollow(picture, click);
    return true;
  }

  async #openOrFollow(picture: Picture, click?: MouseEvent): Promise<void> {
    const link = linkOf(picture);
    this.#isWaiting = true;
    const viewers = await (link ? inTime(this.#late.load()) : this.#late.load());
    this.#isWaiting = false;
    if (viewers) viewers.open(picture, click);
    else if (link?.isConnected) follow(link);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'picture-viewer': PictureViewer;
  }
}

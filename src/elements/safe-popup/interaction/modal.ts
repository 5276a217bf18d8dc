import { draw, type Drawing } from '../../../base/element/draw.js';
import { openPortal, openPortalIn, type Portal } from '../../../base/element/portal.js';
import { shareLook } from '../../../base/floating/shared-look.js';
import { onDismissal } from '../../../base/modal/dismissal.js';
import { ignoreSecondClick } from '../../../base/modal/double-click.js';
import { followScreen } from '../../../base/modal/screen.js';
import { lockScrolling } from '../../../base/modal/scroll-lock.js';
import { on } from '../../../toolkit/events/on.js';
import {
  create,
  flatAncestry,
  setAttribute,
  styleOf,
  windowOf,
} from '../../../toolkit/nodes/tree.js';
import { placeInForm } from './fields.js';
import { dialogStyles } from './styles.js';

const CUSTOM_PROPERTIES = ['background', 'color', 'font', 'radius', 'backdrop'];

export interface ModalOptions {
  host: Element;
  /** The link, button or form that it is for. */
  opener: Element;
  /** The click that opens it, if one does. */
  click?: MouseEvent;
  /** A part of this page that it will show. */
  fragment?: Element;
  needsWholeScreen?: boolean;
  /** Called once, when it has gone. */
  closed(returnValue: string): void;
}

/** The modal `<dialog>` itself, whatever is in it. */
export class Modal {
  /** The open ones, the latest last. */
  static readonly all: Modal[] = [];

  readonly #options: ModalOptions;
  readonly #container: HTMLElement;
  readonly #abortController = new AbortController();
  readonly #focusedBefore: Element | null;
  #portal: Portal;

  constructor(options: ModalOptions) {
    const { host, opener, fragment } = (this.#options = options);
    // A fragment that holds the element can't be moved into it, and a label would take every click.
    const avoidsHost = fragment?.contains(host) || !!host.closest('label');
    const place = fragment && placeInForm(fragment);
    this.#portal = place
      ? openPortalIn(place.parentElement!, host, dialogStyles)
      : openPortal(host, opener, dialogStyles, { isModal: true, avoidsHost });
    place?.before(this.slotHost);
    this.#container = create(opener, 'div');
    this.#focusedBefore = opener.ownerDocument.activeElement;
  }

  /** Lasts for as long as it is open. */
  get signal(): AbortSignal {
    return this.#abortController.signal;
  }

  get dialog(): HTMLDialogElement {
    return this.#container.querySelector('dialog')!;
  }

  /** The element whose children can be slotted into it. */
  get slotHost(): Element {
    return this.#portal.root.host;
  }

  part(name: string): HTMLElement {
    return this.#container.querySelector(`[part=${name}]`)!;
  }

  /** Whether an element of the page is on show in it. */
  holds(element: Element): boolean {
    return flatAncestry(element).includes(this.dialog);
  }

  draw(drawing: Drawing): void {
    draw(drawing, this.#container);
  }

  /** Call after the first `draw`. */
  show(): void {
    const { opener, click, needsWholeScreen } = this.#options;
    const { dialog, signal } = this;
    dialog.style.direction = styleOf(opener).direction;
    shareLook(dialog, opener);
    this.#shareHostLook();
    this.#portal.root.append(this.#container);
    followScreen(dialog, signal);
    ignoreSecondClick(dialog, click);
    // A theme's modal around the element would close for the same key.
    on(dialog, 'keydown', (event) => event.key === 'Escape' && event.stopPropagation(), { signal });
    onDismissal(dialog, () => this.close(), signal);
    signal.addEventListener('abort', lockScrolling(windowOf(opener), { needsWholeScreen }));
    dialog.showModal();
    Modal.all.push(this);
  }

  /** Moves it to the end of another element of the page, whose rules then reach what it shows. */
  moveTo(parent: Element): void {
    this.#container.remove();
    this.#portal.close();
    this.#portal = openPortalIn(parent, this.#options.host, dialogStyles);
    this.#shareHostLook();
    this.#portal.root.append(this.#container);
    // `close()` would fire an event.
    this.dialog.removeAttribute('open');
    this.dialog.showModal();
  }

  close(returnValue = ''): void {
    if (this.signal.aborted) return;
    // Those that were opened from it go first, so that each fragment finds its place again.
    const index = Modal.all.indexOf(this);
    Modal.all[index + 1]?.close();
    Modal.all.splice(index, 1);
    this.dialog.close();
    this.#abortController.abort();
    this.#container.remove();
    this.#portal.close();
    // Safari does not focus what is clicked, so the dialog can't know to return there.
    const { opener } = this.#options;
    const wasTyping = !this.#options.click?.detail && !!this.#focusedBefore?.matches('form input');
    const back = wasTyping ? this.#focusedBefore : opener;
    (back as HTMLElement).focus({ preventScroll: true });
    this.#options.closed(returnValue);
  }

  /** Gives an element that stands in for the author's the same classes and custom properties. */
  #shareHostLook(): void {
    const { host } = this.#options;
    const standIn = this.slotHost as HTMLElement;
    if (standIn === host) return;
    setAttribute(standIn, 'class', host.getAttribute('class'));
    for (const name of CUSTOM_PROPERTIES.map((each) => `--safe-popup-${each}`))
      standIn.style.setProperty(name, styleOf(host).getPropertyValue(name));
  }
}

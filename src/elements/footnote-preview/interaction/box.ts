import { titleOf } from '../../../base/accessibility/names.js';
import { createAdded } from '../../../base/element/added.js';
import { declaredLanguage, languageOf } from '../../../base/element/language.js';
import { openPortalIn, type Portal } from '../../../base/element/portal.js';
import { backdropOf } from '../../../base/floating/backdrop.js';
import { Positioner } from '../../../base/floating/positioner.js';
import { tabStopsIn } from '../../../base/floating/tab-order.js';
import { shareLook } from '../../../base/floating/shared-look.js';
import { create, rootOf, setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import type { Host } from '../host.js';
import { goToNote, leadsNowhere } from './jump.js';
import { copyOf } from './notes/copy.js';
import { linkLabelOf } from './notes/links.js';
import type { Note } from './notes/reference.js';
import { avoidEnds, homeOf, placeFor } from './place.js';
import { Sheet, suitsSheet } from './sheet.js';
import { boxStyles } from './styles.js';

/** The box on screen, in the top layer. */
export class Box {
  readonly element: HTMLElement;
  readonly #reference: HTMLAnchorElement;
  readonly #host: Host;
  readonly #note: Note;
  readonly #portal: Portal;
  readonly #content: HTMLElement;
  readonly #copy: HTMLElement;
  readonly #positioner: Positioner;
  #footer?: HTMLElement;
  #sheet?: Sheet;

  constructor(host: Host, reference: HTMLAnchorElement, note: Note, dismiss: () => void) {
    this.#host = host;
    this.#reference = reference;
    this.#note = note;
    const view = windowOf(reference);
    const place = placeFor(note, reference);
    const home = note.isFetched ? place : homeOf(note);
    const label = linkLabelOf(reference).replace(/^[[(]|[\])]$/g, '');
    const name = note.isFootnote ? host.message('note', reference, { number: label }) : label;
    const { nodes, isPartial } = copyOf(note, reference);
    const { direction, fontSize, fontFamily, fontStyle, fontWeight, color, whiteSpace } =
      view.getComputedStyle(home);
    this.#copy = createAdded(reference, 'div', 'note', {
      lang: declaredLanguage(note.target) ?? languageOf(home),
      dir: direction,
    });
    this.#copy.append(...nodes);
    // Orca never says what a link is inside of, so the link that Tab leads to says it.
    const first = this.#copy.querySelector('a[href]');
    first?.setAttribute('aria-description', [name, titleOf(first)].filter(Boolean).join(', '));

    this.#content = create(
      reference,
      'div',
      { part: 'content' },
      create(reference, 'slot', { name: 'note' }),
    );
    this.element = create(
      reference,
      'div',
      {
        part: 'preview',
        popover: 'manual',
        role: 'dialog',
        'aria-label': name,
        tabindex: '-1',
        // An empty title keeps an ancestor's from showing over the box.
        title: '',
      },
      this.#content,
    );
    this.element.style.direction = view.getComputedStyle(reference).direction;
    const inherited = {
      background: backdropOf(home),
      color,
      'font-size': fontSize,
      'font-family': fontFamily,
      'font-style': fontStyle,
      'font-weight': fontWeight,
      // Plain text is indented for the page's width, and verse keeps its lines.
      'white-space': home.closest('pre')
        ? 'normal'
        : whiteSpace.startsWith('pre')
          ? 'pre-wrap'
          : 'normal',
    };
    for (const [name, value] of Object.entries(inherited))
      this.element.style.setProperty(`--ue-${name}`, value);
    shareLook(this.element, reference);
    this.#positioner = new Positioner(this.element, reference);
    if (isPartial) this.#addFooter(dismiss);

    this.#portal = openPortalIn(place, host, boxStyles);
    avoidEnds(this.#portal.root.host);
    this.#copy.slot = 'note';
    this.#portal.root.append(this.element);
    this.#portal.root.host.append(this.#copy);
  }

  get hasFocus(): boolean {
    return this.#portal.root.host.contains(rootOf(this.#reference).activeElement);
  }

  get isSheet(): boolean {
    return !!this.#sheet;
  }

  holds(node: Node): boolean {
    return this.#copy.contains(node);
  }

  /** What Tab can reach in the box, in order. */
  get tabStops(): HTMLElement[] {
    return [this.#content, this.#copy, this.#footer ?? []].flat().flatMap(tabStopsIn);
  }

  /** Gives the box what a finger needs: a way to close it, and on a narrow screen the shape of a sheet. */
  fitForTouch(dismiss: () => void): void {
    this.#addFooter(dismiss);
    if (suitsSheet(windowOf(this.element)))
      this.#sheet ??= new Sheet(this.element, this.#content, dismiss);
    this.follow();
    this.#sheet?.uncover(this.#reference);
  }

  /** Adds a link to the note and a close button. */
  #addFooter(dismiss: () => void): void {
    if (this.#footer) return;
    const reference = this.#reference;
    const words = this.#host.message(this.#note.isFootnote ? 'goToNote' : 'goTo', reference, {
      name: linkLabelOf(reference),
    });
    const close = create(
      reference,
      'button',
      { part: 'close', type: 'button' },
      this.#host.message('close', reference),
    );
    close.addEventListener('click', dismiss);
    const link = create(reference, 'a', { part: 'link', href: reference.href }, words);
    const target = this.#note.target as HTMLElement;
    const { isFetched } = this.#note;
    if (!isFetched) link.addEventListener('click', (event) => goToNote(event, reference, target));
    this.#footer = this.element.appendChild(
      create(
        reference,
        'div',
        { part: 'footer' },
        ...(!isFetched && leadsNowhere(reference, target) ? [] : [link]),
        close,
      ),
    );
  }

  /** Shows the box in its place. */
  follow(): void {
    if (!this.element.isConnected) return;
    if (!this.element.matches(':popover-open')) this.element.showPopover();
    if (this.#sheet) this.#sheet.follow();
    else if (!this.#positioner.follow({ side: 'bottom' })) return;
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = this.#content;
    const scrolls = scrollHeight > clientHeight + 1 || scrollWidth > clientWidth + 1;
    setAttribute(this.#content, 'tabindex', scrolls ? '0' : null);
  }

  remove(): void {
    this.#sheet?.remove();
    this.#portal.close();
  }
}

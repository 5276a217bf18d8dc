import { Announcer } from '../../../base/accessibility/announcer.js';
import { nameOf } from '../../../base/accessibility/names.js';
import { CONTROL } from '../../../base/element/added.js';
import { languageOf } from '../../../base/element/language.js';
import { openPortal, type Portal } from '../../../base/element/portal.js';
import { Positioner, type Position } from '../../../base/floating/positioner.js';
import { shareLook } from '../../../base/floating/shared-look.js';
import { on } from '../../../toolkit/events/on.js';
import type { Point } from '../../../toolkit/geometry/measure.js';
import { overlaps } from '../../../toolkit/geometry/visible.js';
import { create, setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import { isInTheWay } from './obstruction.js';
import { tipStyles } from './tip-styles.js';

export interface TipPosition extends Position {
  /** Whether it tracks the pointer. */
  follows?: boolean;
}

/** The box on screen, in the top layer. */
export class Tip {
  readonly box: HTMLElement;
  readonly #trigger: Element;
  readonly #content: HTMLElement;
  readonly #portal: Portal;
  readonly #positioner: Positioner;
  /** For a tip that a press has opened, the place of its live region. */
  readonly #voice?: HTMLElement;
  readonly #announcer = new Announcer();
  #isRich = false;

  constructor(host: Element, trigger: Element, isDisclosed: boolean) {
    this.#trigger = trigger;
    this.#portal = openPortal(host, trigger, tipStyles);
    this.#content = create(host, 'div', { part: 'content' });
    this.box = create(
      host,
      'div',
      // The empty title keeps an ancestor's from showing over the tip.
      { part: 'tip', popover: 'manual', role: 'tooltip', title: '', lang: languageOf(trigger) },
      this.#content,
      create(host, 'div', { part: 'arrow' }),
    );
    this.box.style.direction = windowOf(trigger).getComputedStyle(trigger).direction;
    shareLook(this.box, trigger);
    this.#positioner = new Positioner(this.box, trigger);
    for (const type of ['click', 'auxclick']) on(this.box, type, (event) => this.#keepClick(event));
    this.#portal.root.append(this.box);
    if (!isDisclosed) return;
    this.#voice = this.#portal.root.appendChild(create(host, 'div', { lang: this.box.lang }));
    this.#voice.style.display = 'contents';
  }

  /** Whether the pointer passes through it, to what it covers. */
  get isPassive(): boolean {
    return this.box.hasAttribute('data-passive');
  }

  /** Shows the author's slotted markup if `isRich`, and otherwise `text`. */
  fill(text: string, isRich: boolean): void {
    this.#isRich = isRich;
    // Screen readers already have plain text from the trigger, and should not meet it twice.
    setAttribute(this.box, 'aria-hidden', isRich ? null : 'true');
    this.#content.replaceChildren(isRich ? create(this.box, 'slot', { name: 'tip' }, text) : text);
    this.#positioner.invalidate();
    if (!this.#voice) return;
    this.#announcer.say(this.#voice, text);
    // A tooltip may hold nothing to operate.
    setAttribute(this.box, 'role', isRich ? 'group' : 'tooltip');
    setAttribute(this.box, 'aria-label', isRich ? nameOf(this.#trigger) : null);
  }

  /** Shows the box in its place. */
  follow(position: TipPosition): void {
    if (!this.box.isConnected) return;
    if (!this.box.matches(':popover-open')) this.box.showPopover();
    if (!this.#positioner.follow(position)) return;
    const needsPointer =
      this.#isRich || !!this.#voice || this.#content.scrollHeight > this.#content.clientHeight + 1;
    const isPassive = position.follows || (!needsPointer && isInTheWay(this.box, this.#trigger));
    this.box.toggleAttribute('data-passive', !!isPassive);
  }

  covers({ x, y }: Point): boolean {
    return overlaps(this.box.getBoundingClientRect(), { x, y, width: 0, height: 0 });
  }

  /** Whether it lies over an element. */
  hides(element: Element): boolean {
    return overlaps(this.box.getBoundingClientRect(), element.getBoundingClientRect());
  }

  remove(): void {
    this.box.remove();
    this.#announcer.remove();
    this.#voice?.remove();
    this.#portal.close();
  }

  /** The box may be inside a link or a label, and a click on it is not meant for those. */
  #keepClick(event: Event): void {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(this.box));
    if (inside.some((node) => node.matches?.(CONTROL))) return;
    event.preventDefault();
    event.stopPropagation();
  }
}

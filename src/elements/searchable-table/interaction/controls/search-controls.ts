import { render } from 'lit/html.js';
import { Announcer } from '../../../../base/accessibility/announcer.js';
import { ADDED, removeLeftovers } from '../../../../base/element/added.js';
import { shadowOf } from '../../../../base/element/shadow.js';
import { createStandIn } from '../../../../base/element/stage.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { create, rootOf } from '../../../../toolkit/nodes/tree.js';
import { controlStyles } from '../styles.js';
import { barTemplate, pagerTemplate, type Actions, type View } from './templates.js';

const PAUSE_MS = 600;

/** The table with whatever is only around it, such as a box that scrolls sideways. */
function frameOf(table: Element, host: Element): Element {
  const holdsOnly = (parent: Element, child: Element): boolean =>
    [...parent.children].every(
      (other) => other === child || other.matches(`figcaption,${ADDED}`),
    ) &&
    ![...parent.childNodes].some(
      (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim(),
    );
  let frame = table;
  for (let depth = 0; depth < 3; depth++) {
    const parent = frame.parentElement;
    if (
      !parent ||
      parent === host ||
      !parent.matches('div,figure,sortable-table') ||
      !holdsOnly(parent, frame)
    )
      break;
    frame = parent;
  }
  return frame;
}

/**
 * The bar above a table and the pager below it. Both are in shadow roots, out of any form: the
 * element's own if it wraps the table alone, and otherwise those of two stand-ins.
 */
export class SearchControls {
  readonly isInHost: boolean;
  readonly #host: Element;
  readonly #table: HTMLTableElement;
  readonly #actions: Actions;
  readonly #above: HTMLElement;
  readonly #below: HTMLElement;
  readonly #standIns: HTMLElement[] = [];
  readonly #announcer = new Announcer();
  #withdraw?: () => void;
  #query?: string;

  constructor(host: Element, table: HTMLTableElement, isInHost: boolean, actions: Actions) {
    this.#host = host;
    this.#table = table;
    this.isInHost = isInHost;
    this.#actions = actions;
    [this.#above, this.#below] = [create(table, 'div'), create(table, 'div')];
    if (isInHost) {
      shadowOf(host).prepend(this.#above);
      shadowOf(host).append(this.#below);
      this.#withdraw = adoptStyles(shadowOf(host), controlStyles);
    } else {
      this.#standIns = [createStandIn(host, 'search'), createStandIn(host, 'search')];
      this.#place();
      [this.#above, this.#below].forEach((container, i) => {
        shadowOf(this.#standIns[i]).append(container);
        adoptStyles(shadowOf(this.#standIns[i]), controlStyles);
      });
    }
  }

  render(view: View, language: string): void {
    this.#place();
    const options = { creationScope: this.#table.ownerDocument };
    const focused = rootOf(this.#below).activeElement;
    const wasOnNumber = this.#below.contains(focused) && focused!.part.contains('page');
    this.#above.lang = this.#below.lang = language;
    render(barTemplate(view, this.#actions), this.#above, options);
    render(pagerTemplate(view, this.#actions), this.#below, options);
    // Writing to the field at other times would break off an input method.
    if (view.query !== this.#query && this.#field.value !== view.query)
      this.#field.value = view.query;
    this.#query = view.query;
    // The numbers shift along the buttons.
    if (wasOnNumber)
      this.#below.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
  }

  /** Has screen readers say what a part shows, once the visitor has paused. */
  announce(part: 'status' | 'range'): void {
    const shown = (part === 'status' ? this.#above : this.#below).querySelector(`[part=${part}]`);
    this.#announcer.say(this.#above, shown?.textContent!.trim() ?? '', PAUSE_MS);
  }

  focus(): void {
    this.#field.focus({ preventScroll: true });
  }

  /** Runs `turn` so that a shorter page moves neither the pager nor the scroll. */
  keepingPlace(turn: () => void): void {
    const { style } = this.#below;
    const height = (): number => this.#table.offsetHeight;
    const wanted = height() + parseFloat(style.getPropertyValue('--ue-slack') || '0');
    // More than enough for now, or measuring the shorter page would already scroll it.
    style.setProperty('--ue-slack', `${wanted}px`);
    turn();
    style.setProperty('--ue-slack', `${Math.max(0, wanted - height())}px`);
  }

  dropSlack(): void {
    this.#below.style.removeProperty('--ue-slack');
  }

  remove(): void {
    for (const element of [this.#above, this.#below, ...this.#standIns]) element.remove();
    this.#withdraw?.();
  }

  get #field(): HTMLInputElement {
    return this.#above.querySelector('input')!;
  }

  /** Also after a theme has wrapped or moved the table. */
  #place(): void {
    const [above, below] = this.#standIns;
    const isAround = (): boolean =>
      !!above.nextElementSibling?.contains(this.#table) &&
      above.nextElementSibling.nextElementSibling === below;
    if (!above || isAround()) return;
    const frame = frameOf(this.#table, this.#host);
    if (frame.parentNode) removeLeftovers(frame.parentNode, 'search');
    if (frame.previousElementSibling !== above) frame.before(above);
    frame.after(below);
  }
}

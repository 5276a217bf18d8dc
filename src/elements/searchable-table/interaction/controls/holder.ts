import { sharedSheet } from '../../../../base/element/shadow.js';
import { create, rootOf } from '../../../../toolkit/nodes/tree.js';

/** One of the two boxes for controls. It is in a shadow root, which keeps them out of any form and of the page's text. */
export class Holder {
  readonly element: HTMLElement;
  /** Takes the margins and the position that tie the controls to their table. */
  readonly place: HTMLElement;
  readonly frame: HTMLElement;
  readonly #styles = new Set<string>();
  #lastFocused?: HTMLElement;

  constructor(table: Element, side: 'top' | 'bottom') {
    this.frame = create(table, 'div', { class: 'frame' });
    this.place = create(table, 'div', { class: 'place' }, this.frame);
    this.element = create(table, 'div', { class: 'holder', 'data-side': side }, this.place);
    // A form's listeners expect its events to come from its own fields.
    for (const type of ['input', 'change'])
      this.frame.addEventListener(type, (event) => event.stopPropagation());
    this.frame.addEventListener('focusin', ({ target }) => {
      this.#lastFocused = target as HTMLElement;
    });
    // Chromium tells of a removal as of any other loss of focus, and just before it happens.
    this.frame.addEventListener('focusout', () =>
      queueMicrotask(() => {
        if (this.element.isConnected) this.#lastFocused = undefined;
      }),
    );
  }

  /** The control that has the focus, or lost it only because the page took this box out, as a morph does. */
  get focused(): HTMLElement | undefined {
    const { activeElement, body } = this.element.ownerDocument;
    if (this.element.isConnected)
      return (rootOf(this.element).activeElement as HTMLElement) ?? undefined;
    return activeElement === body ? this.#lastFocused : undefined;
  }

  /** Call once it is in the page, and after it has moved. WebKit is a frame late with a sheet that was adopted before that. */
  style(css?: string): void {
    if (!css || !this.element.isConnected) return;
    this.#styles.add(css);
    const { adoptedStyleSheets } = rootOf(this.element);
    const wanted = [...this.#styles].map((each) => sharedSheet(this.element, each));
    adoptedStyleSheets.push(...wanted.filter((sheet) => !adoptedStyleSheets.includes(sheet)));
  }

  /** Sets custom properties for the styles, or with null takes them off. */
  set(properties: Record<string, string | null>): void {
    for (const [name, value] of Object.entries(properties)) {
      if (this.place.style.getPropertyValue(name) !== (value ?? ''))
        this.place.style.setProperty(name, value);
    }
  }
}

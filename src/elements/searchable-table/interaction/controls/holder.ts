import { createAdded } from '../../../../base/element/added.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { create } from '../../../../toolkit/nodes/tree.js';

/** One of the two places for controls: a shadow root, which keeps them out of any form and of the page's text. */
export class Holder {
  readonly element: HTMLElement;
  /** Takes the margins and the position that tie the controls to their table. */
  readonly place: HTMLElement;
  readonly frame: HTMLElement;
  readonly #styles = new Set<string>();

  constructor(table: Element, side: 'top' | 'bottom') {
    this.element = createAdded(table, 'div', 'search', { 'data-side': side });
    this.frame = create(table, 'div', { class: 'frame' });
    this.place = create(table, 'div', { class: 'place' }, this.frame);
    this.element.attachShadow({ mode: 'open' }).append(this.place);
    // A form's listeners expect its events to come from its own fields.
    for (const type of ['input', 'change'])
      this.frame.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Call once it is in the page. WebKit is a frame late with a sheet that was adopted before that. */
  style(css?: string): void {
    if (!css || this.#styles.has(css)) return;
    this.#styles.add(css);
    adoptStyles(this.element.shadowRoot!, css);
  }

  /** Sets custom properties for the styles, or with null takes them off. */
  set(properties: Record<string, string | null>): void {
    for (const [name, value] of Object.entries(properties)) {
      if (this.place.style.getPropertyValue(name) !== (value ?? ''))
        this.place.style.setProperty(name, value);
    }
  }
}

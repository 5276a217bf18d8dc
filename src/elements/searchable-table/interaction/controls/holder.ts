import { createAdded } from '../../../../base/element/added.js';
import { create, windowOf } from '../../../../toolkit/nodes/tree.js';

/** All the holders in a window share each sheet, so that it is parsed once. */
const sheets = /* @__PURE__ */ new WeakMap<Window, Map<string, CSSStyleSheet>>();

function sheetFor(near: Element, css: string): CSSStyleSheet {
  const view = windowOf(near);
  const known = sheets.get(view) ?? new Map<string, CSSStyleSheet>();
  sheets.set(view, known);
  if (!known.has(css)) known.set(css, new view.CSSStyleSheet()).get(css)!.replaceSync(css);
  return known.get(css)!;
}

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
    this.element.shadowRoot!.adoptedStyleSheets = [...this.#styles].map((each) =>
      sheetFor(this.element, each),
    );
  }

  /** Sets custom properties for the styles, or with null takes them off. */
  set(properties: Record<string, string | null>): void {
    for (const [name, value] of Object.entries(properties)) {
      if (this.place.style.getPropertyValue(name) !== (value ?? ''))
        this.place.style.setProperty(name, value);
    }
  }
}

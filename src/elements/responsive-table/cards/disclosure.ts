import { createAdded } from '../../../base/element/added.js';
import type { Cell, Row } from '../../../table/cells/parts.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { create, setAttribute } from '../../../toolkit/nodes/tree.js';
import { MARKS } from '../marks.js';
import { buttonStyles } from './styles.js';

/** The button that unfolds one card. Its shadow root keeps it out of the cell's text, and out of any form. */
export class Disclosure {
  readonly #row: Row;
  readonly #holder: HTMLElement;
  readonly #button: HTMLButtonElement;

  constructor(row: Row) {
    this.#row = row;
    this.#holder = createAdded(row, 'span', 'details', { [MARKS.part]: 'details' });
    this.#button = create(row, 'button', { type: 'button' });
    this.toggle(row.hasAttribute(MARKS.open));
    const root = this.#holder.attachShadow({ mode: 'open' });
    root.append(this.#button);
    adoptStyles(root, buttonStyles);
    this.#button.addEventListener('click', (event) => {
      // A click on a row may lead somewhere.
      event.stopPropagation();
      this.toggle();
    });
  }

  toggle(force?: boolean): void {
    this.#button.setAttribute('aria-expanded', `${this.#row.toggleAttribute(MARKS.open, force)}`);
  }

  place(cell: Cell, text: string, title: string): void {
    if (this.#button.textContent !== text) this.#button.textContent = text;
    setAttribute(this.#button, 'aria-label', title ? `${text}: ${title}` : null);
    if (this.#holder.parentNode !== cell) cell.append(this.#holder);
  }

  remove(): void {
    this.#holder.remove();
    this.#row.removeAttribute(MARKS.open);
  }
}

import { BORROWED, createAdded, removeLeftovers } from './added.js';

// Screen readers miss a change to a region that has only just appeared.
const SETTLE_MS = 100;

/** A polite live region, shared by one element's tables. */
export class Announcer {
  readonly #host: Element;
  #region?: HTMLElement;
  #timer?: number;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Puts the region in place ahead of need, and says whether it was already there. */
  prepare(parent: Element = this.#host): boolean {
    this.#region ??= createAdded(parent, 'span', 'status', {
      role: 'status',
      'aria-live': 'polite',
    });
    if (this.#region.parentNode === parent) return true;
    removeLeftovers(parent, 'status');
    parent.append(this.#region);
    return false;
  }

  say(table: Element, text: string): void {
    // Outside a modal dialog the region would be inert.
    const dialog = table.closest(`dialog,${BORROWED}`);
    const isReady = this.prepare(dialog && !dialog.contains(this.#host) ? dialog : this.#host);
    const region = this.#region!;
    clearTimeout(this.#timer);
    if (isReady) region.textContent = text;
    else this.#timer = setTimeout(() => (region.textContent = text), SETTLE_MS);
  }

  remove(): void {
    clearTimeout(this.#timer);
    this.#region?.remove();
    this.#region = undefined;
  }
}

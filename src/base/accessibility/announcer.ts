import { createAdded, removeLeftovers, SPOKEN_ONLY } from '../element/added.js';

// Screen readers miss a change to a region that has only just appeared.
const SETTLE_MS = 100;

/** A polite live region. It is empty until a visitor has done something. */
export class Announcer {
  #region?: HTMLElement;
  #timer?: number;

  /** Puts the region in `parent` ahead of need, and says whether it was already there. */
  prepare(parent: Element): boolean {
    this.#region ??= createAdded(parent, 'span', 'status', {
      role: 'status',
      'aria-live': 'polite',
    });
    if (this.#region.parentNode === parent) return true;
    removeLeftovers(parent, 'status');
    this.#region.style.cssText = `${SPOKEN_ONLY};position:fixed;top:0`;
    parent.append(this.#region);
    return false;
  }

  /** Every key cuts speech off, so an answer to typing needs a `delay` that outlasts the gap between keys. */
  say(parent: Element, text: string, delay = 0): void {
    const wait = this.prepare(parent) ? delay : Math.max(delay, SETTLE_MS);
    const region = this.#region!;
    clearTimeout(this.#timer);
    // Emptying it first lets the same words be said again.
    region.textContent = wait > 0 ? '' : text;
    if (wait > 0) this.#timer = setTimeout(() => (region.textContent = text), wait);
  }

  remove(): void {
    clearTimeout(this.#timer);
    this.#region?.remove();
    this.#region = undefined;
  }
}

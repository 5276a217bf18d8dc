import { createAdded, removeLeftovers } from '../../base/added.js';
import type { HeaderColumn } from '../../table/header.js';
import type { Direction } from '../../values/direction.js';
import { columnName } from './header/controls.js';
import type { Host } from './host.js';

export function describeOrder(
  host: Host,
  table: Element,
  order: (readonly [HeaderColumn, Direction])[],
): string {
  const phrases = order.map(([column, direction], i) => {
    const further = direction === 'ascending' ? 'thenAscending' : 'thenDescending';
    return host.message(i ? further : direction, table, { column: columnName(host, column) });
  });
  return phrases.join(', ') || host.message('unsorted', table);
}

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
    const dialog = table.closest('dialog');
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

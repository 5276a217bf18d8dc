// Classes such as `odd` and `even` belong to a position in the table, and not to a row.

import type { Row } from '../cells/parts.js';
import type { Block } from '../structure/order.js';

const STRIPE =
  /(?:^|[-_]|row)(?:odd|even|alt|alternate|stripe|zebra)(?:row|$|[-_])|^(?:row|bg|r)[-_]?[012ab]$/i;

const stripeOf = (row: Element): string =>
  row.hasAttribute('class') ? [...row.classList].filter((name) => STRIPE.test(name)).join(' ') : '';

function setStripe(row: Element, stripe: string): void {
  const present = stripeOf(row);
  if (present === stripe) return;
  const [old, wanted] = [present, stripe].map((names) => names.split(' ').filter(Boolean));
  // Replacing keeps the order of the classes, so that a reset gives back the very same markup.
  if (old.length === 1 && wanted.length === 1) row.classList.replace(present, stripe);
  else {
    row.classList.remove(...old);
    row.classList.add(...wanted);
    if (row.classList.length === 0) row.removeAttribute('class');
  }
}

const areStriped = (rows: Element[]): boolean => rows.slice(0, 4).some(stripeOf);

/** Gives the elements in `next` the stripes that those in `present` have, position by position. */
export function keepStripes(present: Element[], next: Element[]): void {
  if (!areStriped(present)) return;
  present.map(stripeOf).forEach((stripe, y) => setStripe(next[y], stripe));
}

/** Gives the original stripes to the records that are shown, and takes them back. */
export class Stripes {
  readonly #assigned = new Map<Element, { original: string; ours: string }>();

  /** A record's first row has its stripe, and any other that shares it follows suit. */
  assign(original: Block<Row>[], shown: Block<Row>[]): void {
    const leadOf = (block: Block<Row>): Element =>
      block.section && stripeOf(block.section) ? block.section : block.rows[0];
    if (this.#assigned.size === 0 && !areStriped(original.slice(0, 4).map(leadOf))) return;
    const stripes = original.map((block) => this.#originalStripe(leadOf(block)));
    const kept = new Set<Element>();
    shown.forEach((block, y) => {
      const lead = leadOf(block);
      const record = lead === block.section ? [lead] : block.rows;
      const own = this.#originalStripe(record[0]);
      for (const element of record.filter((part) => this.#originalStripe(part) === own)) {
        this.#assigned.set(element, { original: own, ours: stripes[y] });
        kept.add(element);
        setStripe(element, stripes[y]);
      }
    });
    for (const element of this.#assigned.keys()) {
      if (kept.has(element)) continue;
      setStripe(element, this.#originalStripe(element));
      this.#assigned.delete(element);
    }
  }

  /** Takes the present stripes as the original ones. */
  forget(): void {
    this.#assigned.clear();
  }

  #originalStripe(element: Element): string {
    const present = stripeOf(element);
    const assigned = this.#assigned.get(element);
    // A stripe that is not the one we gave has been written by the author since.
    return assigned?.ours === present ? assigned.original : present;
  }
}

import { isElement } from '../../toolkit/nodes/tree.js';
import type { Row } from '../cells/parts.js';
import type { HiddenReason } from './selection.js';

/** A row with this attribute is not displayed. The author's own `hidden` is never touched. */
export const LEFT_OUT = 'data-ue-out';
/** Up to this many rows are laid out in one frame. */
export const ONE_STEP = 400;
const FIRST_SLICE = 100;
const SLICES = 25;

/** Hides rows and shows them again, when the scheduler says. Only rows that come or go are touched. */
export class Hider {
  readonly #marked = new Map<Element, HiddenReason>();
  #wanted = new Map<Element, HiddenReason>();
  /** Rows that are to be shown, the first last. */
  #pending: Element[] = [];
  #sliceSize = 0;

  /** Shows the rows of a snapshot. */
  static recover(table: HTMLTableElement): void {
    for (const row of table.querySelectorAll(`:scope>[${LEFT_OUT}],:scope>*>[${LEFT_OUT}]`))
      row.removeAttribute(LEFT_OUT);
  }

  get isBusy(): boolean {
    return this.#pending.length > 0;
  }

  get count(): number {
    return this.#wanted.size;
  }

  /** Hides these rows and no others. If many come back, they do so in slices, in the order of `shownRows`. */
  hide(wanted: Map<Element, HiddenReason>, shownRows?: () => Row[]): void {
    this.#wanted = wanted;
    let relabelled = 0;
    wanted.forEach((reason, row) => {
      const present = this.#marked.get(row);
      if (!present) this.#mark(row, reason);
      else if (present !== reason) relabelled++;
    });
    // Why a row is hidden matters only in print, so for many rows that can wait until then.
    if (relabelled > 0 && relabelled <= ONE_STEP) this.relabel();

    const returning = new Set<Element>();
    if (this.#marked.size > wanted.size)
      for (const row of this.#marked.keys()) if (!wanted.has(row)) returning.add(row);
    const inSlices = returning.size > ONE_STEP && shownRows;
    this.#pending = inSlices
      ? shownRows()
          .filter((row) => returning.delete(row))
          .reverse()
      : [];
    for (const row of returning) this.#show(row);
    this.#sliceSize = Math.max(ONE_STEP, this.#pending.length / SLICES);
    this.step(FIRST_SLICE);
  }

  /** Shows the next slice of the rows that are coming back. */
  step(size = this.#sliceSize): void {
    for (const row of this.#pending.splice(-size).reverse()) this.#show(row);
  }

  /** Brings up to date why each row is hidden. */
  relabel(): void {
    for (const [row, reason] of this.#wanted)
      if (this.#marked.get(row) !== reason) this.#mark(row, reason);
  }

  /** Call when the author has changed the table. A morph takes our attribute off, and a clone of a hidden row brings it along. */
  recheck(table: HTMLTableElement, edits: MutationRecord[]): void {
    const added = edits.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
    for (const node of added) {
      for (const row of [node, ...node.querySelectorAll(`[${LEFT_OUT}]`)]) {
        const isClone = row.hasAttribute(LEFT_OUT) && !this.#marked.has(row);
        if (isClone && row.closest('table') === table) row.removeAttribute(LEFT_OUT);
      }
    }
    for (const row of this.#marked.keys())
      if (!row.hasAttribute(LEFT_OUT)) this.#marked.delete(row);
  }

  #mark(row: Element, reason: HiddenReason): void {
    this.#marked.set(row, reason);
    row.setAttribute(LEFT_OUT, reason);
  }

  #show(row: Element): void {
    this.#marked.delete(row);
    row.removeAttribute(LEFT_OUT);
  }
}

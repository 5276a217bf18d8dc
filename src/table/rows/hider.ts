import { listen } from '../../toolkit/events/listen.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import type { Row } from '../parts.js';
import { afterNextFrame } from './next-frame.js';
import { ONE_STEP } from './reveal.js';
import type { Absence } from './selection.js';

/** A row with this attribute is not displayed. The author's own `hidden` is never touched. */
export const LEFT_OUT = 'data-ue-out';

const FIRST_SLICE = 100;
const SLICES = 25;

/** Hides rows and shows them again. Only rows that come or go on screen are touched. */
export class Hider {
  readonly #table: HTMLTableElement;
  readonly #settled: () => void;
  readonly #marked = new Map<Element, Absence>();
  #wanted = new Map<Element, Absence>();
  /** Rows that are to be shown, the first last. */
  #pending: Element[] = [];
  #cancelSlice?: () => void;
  #printWatch?: AbortController;

  /** `settled` is called when the last of many rows has been shown. */
  constructor(table: HTMLTableElement, settled: () => void) {
    this.#table = table;
    this.#settled = settled;
  }

  get isBusy(): boolean {
    return this.#pending.length > 0;
  }

  get count(): number {
    return this.#wanted.size;
  }

  /** Hides these rows and no others. If many come back, they do so in slices, in the order of `shownRows`. */
  hide(wanted: Map<Element, Absence>, shownRows?: () => Row[]): void {
    const wasBusy = this.isBusy;
    this.#cancelSlice?.();
    this.#wanted = wanted;
    let relabelled = 0;
    wanted.forEach((absence, row) => {
      const present = this.#marked.get(row);
      if (!present) this.#mark(row, absence);
      else if (present !== absence) relabelled++;
    });
    // Why a row is hidden matters only in print, so for many rows that can wait.
    if (relabelled > ONE_STEP) this.#watchPrint();
    else if (relabelled > 0) this.#relabel();

    const returning = new Set<Element>();
    if (this.#marked.size > wanted.size)
      for (const row of this.#marked.keys()) if (!wanted.has(row)) returning.add(row);
    const isMany = returning.size > ONE_STEP && !this.#table.ownerDocument.hidden;
    this.#pending =
      isMany && shownRows
        ? shownRows()
            .filter((row) => returning.delete(row))
            .reverse()
        : [];
    for (const row of returning) this.#show(row);
    if (this.isBusy) this.#watchPrint();
    if (this.isBusy || wasBusy)
      this.#showSlice(FIRST_SLICE, Math.max(ONE_STEP, this.#pending.length / SLICES));
    if (this.#marked.size === 0) this.#unwatchPrint();
  }

  /** Call when the author has changed the table: a morph takes our attribute off. */
  recheck(): void {
    for (const row of this.#marked.keys())
      if (!row.hasAttribute(LEFT_OUT)) this.#marked.delete(row);
  }

  #mark(row: Element, absence: Absence): void {
    this.#marked.set(row, absence);
    row.setAttribute(LEFT_OUT, absence);
  }

  #show(row: Element): void {
    this.#marked.delete(row);
    row.removeAttribute(LEFT_OUT);
  }

  #relabel(): void {
    for (const [row, absence] of this.#wanted)
      if (this.#marked.get(row) !== absence) this.#mark(row, absence);
  }

  #showSlice(size: number, nextSize = size): void {
    this.#cancelSlice?.();
    for (const row of this.#pending.splice(-size).reverse()) this.#show(row);
    if (this.isBusy)
      this.#cancelSlice = afterNextFrame(windowOf(this.#table), () => this.#showSlice(nextSize));
    else this.#settled();
  }

  #watchPrint(): void {
    if (this.#printWatch) return;
    const { signal } = (this.#printWatch = new AbortController());
    const view = windowOf(this.#table);
    const catchUp = (): void => {
      this.#relabel();
      if (this.isBusy) this.#showSlice(Infinity);
    };
    listen(view, 'beforeprint', catchUp, { signal });
    listen(view.matchMedia('print'), 'change', catchUp, { signal });
  }

  #unwatchPrint(): void {
    this.#printWatch?.abort();
    this.#printWatch = undefined;
  }
}

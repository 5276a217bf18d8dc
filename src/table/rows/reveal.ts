import { holdStyle } from '../../toolkit/nodes/hold-style.js';
import { rootOf, windowOf } from '../../toolkit/nodes/tree.js';
import { countersOf } from '../appearance/counters.js';
import { holdWidths, scaleOf } from '../appearance/widths.js';
import type { Row } from '../cells/parts.js';
import { ONE_STEP } from './hider.js';

/** On screen, a row with this attribute is undisplayed, or as `gap` is an empty box for its run. */
const WAITING = 'data-ue-wait';

// Every slice costs a pass over the rows already shown, so more of them means a later finish.
const SLICES = 6;

/** The height of every row, if a sample and their total show them all alike. It saves measuring each. */
function sharedHeight(rows: Row[], spacing: number): number | false {
  const boxes = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1].map((share) => {
    const y = Math.floor(share * (rows.length - 1));
    return [y, rows[y].getBoundingClientRect()] as const;
  });
  const { top, height } = boxes[0][1];
  return (
    boxes.every(
      ([y, box]) => Math.abs(box.bottom - (top + y * (height + spacing) + height)) < 0.1,
    ) && height
  );
}

/**
 * Shows a big table's new order at once, by laying out the rows on screen first and the rest over
 * the following frames. Layout, not comparison, is nine tenths of the cost of sorting a big table.
 */
export class Reveal {
  readonly #table: HTMLTableElement;

  /** From each row's top to the next one's, on screen. Rows that the author hid have none. */
  readonly #pitches = new Map<Row, number>();
  /** Where all rows are equally high, this stands in for `#pitches` until they are measured again. */
  #uniform?: { rows: Row[]; pitch: number };
  readonly #releaseWidths: () => void;
  readonly #spacing: number;
  readonly #scale: number;
  readonly #firstRowOffset: number;
  readonly #counters: ReturnType<typeof countersOf>;
  /** The rows in their new order, and for each its pitch and whether it waits. */
  #rows: Row[] = [];
  #rowPitches = new Float64Array();
  #waits = new Uint8Array();
  #waitingCount = 0;
  #gaps: (() => void)[] = [];
  #view = 0;

  /** Whether the rows are laid out as rows of a table that someone can see. */
  static suits(table: HTMLTableElement, rows: Row[]): boolean {
    const view = windowOf(table);
    const sample = rows.find((row) => row.getClientRects().length);
    return (
      !view.document.hidden &&
      !!sample &&
      view.getComputedStyle(sample).display === 'table-row' &&
      view.getComputedStyle(table).writingMode === 'horizontal-tb'
    );
  }

  /** Shows the rows of a snapshot that was taken midway. */
  static recover(table: HTMLTableElement): void {
    for (const row of table.querySelectorAll(`[${WAITING}]`)) row.removeAttribute(WAITING);
  }

  /** `rows` are the body's, in their present order. */
  constructor(table: HTMLTableElement, headerRows: Row[], rows: Row[]) {
    this.#table = table;

    const view = windowOf(table);
    const { borderCollapse, borderSpacing } = view.getComputedStyle(table);
    const box = table.getBoundingClientRect();
    this.#scale = scaleOf(table);
    this.#spacing =
      borderCollapse === 'collapse'
        ? 0
        : parseFloat(borderSpacing.split(' ').at(-1)!) * this.#scale;
    const firstRow = rows.find((row) => row.getClientRects().length)!;
    this.#firstRowOffset = firstRow.getBoundingClientRect().top - box.top;
    this.#counters = countersOf(firstRow);

    this.measure(rows);
    this.#releaseWidths = holdWidths(table, headerRows);
  }

  /** Notes the heights of any rows that it has not seen. Call before they move. */
  measure(rows: Row[]): void {
    this.#locateView();
    const height = !this.#uniform && this.#pitches.size === 0 && sharedHeight(rows, this.#spacing);
    if (height) {
      this.#uniform = { rows, pitch: height + this.#spacing };
      return;
    }
    for (const row of this.#uniform?.rows ?? []) this.#pitches.set(row, this.#uniform!.pitch);
    this.#uniform = undefined;
    for (const row of rows) {
      if (this.#pitches.has(row)) continue;
      const { height } = row.getBoundingClientRect();
      this.#pitches.set(row, height && height + this.#spacing);
    }
  }

  /** Starts, or starts again, for the body's rows in the order that they are about to take. */
  start(rows: Row[]): void {
    const present = new Set(this.#waitingCount > 0 ? rows : []);
    this.#rows.forEach((row, y) => present.has(row) || this.#show(y));

    // A row that isn't displayed can't keep the focus.
    const focused = rootOf(this.#table).activeElement;
    const hasFocus = this.#table.contains(focused) && !this.#table.tHead?.contains(focused);
    this.#rows = rows;
    this.#rowPitches = new Float64Array(rows.length);
    this.#waits = new Uint8Array(rows.length);
    this.#waitingCount = 0;
    rows.forEach((row, y) => {
      this.#rowPitches[y] = this.#uniform?.pitch ?? this.#pitches.get(row) ?? 0;
      if (this.#rowPitches[y] === 0 || (hasFocus && row.contains(focused))) return;
      this.#waits[y] = 1;
      this.#waitingCount++;
    });
    this.#showNearest(0);
  }

  /** Shows the next slice, and says whether any is left. */
  step(): boolean {
    this.#locateView();
    this.#showNearest(Math.max(ONE_STEP, this.#rows.length / SLICES));
    return this.#waitingCount > 0;
  }

  finish(): void {
    this.#rows.forEach((_, y) => this.#show(y));
    for (const release of this.#gaps) release();
    this.#releaseWidths();
  }

  /** Says whether the row at a position was waiting. */
  #show(y: number): boolean {
    if (!this.#waits[y]) return false;
    this.#waits[y] = 0;
    this.#waitingCount--;
    this.#rows[y].removeAttribute(WAITING);
    return true;
  }

  #locateView(): void {
    this.#view = -this.#table.getBoundingClientRect().top - this.#firstRowOffset;
  }

  /** Shows the rows on screen, and `quota` more that are nearest to them. */
  #showNearest(quota: number): void {
    const rows = this.#rows;
    const view = windowOf(this.#table);
    const height = view.innerHeight;
    let nearest = 0;
    let top = 0;
    for (let y = 0; y < rows.length && top < this.#view + height * 1.5; y++) {
      top += this.#rowPitches[y];
      if (top < this.#view) nearest = y;
      if (top > this.#view - height / 2) this.#show(y);
    }
    for (let distance = 0, left = quota; left > 0 && distance < rows.length; distance++) {
      if (this.#show(nearest + distance)) left--;
      if (this.#show(nearest - distance)) left--;
    }
    this.#fillGaps(!quota);
  }

  /** The first row of each waiting run takes the height of the run, so that nothing scrolls. */
  #fillGaps(isStart: boolean): void {
    for (const release of this.#gaps.splice(0)) release();
    const gaps: { row: Row; height: number; count: number }[] = [];
    let gap: (typeof gaps)[0] | undefined;
    this.#rows.forEach((row, y) => {
      const pitch = this.#rowPitches[y];
      if (this.#waits[y]) {
        if (!gap) gaps.push((gap = { row, height: -this.#spacing, count: 0 }));
        gap.height += pitch;
        gap.count++;
        if (isStart) row.setAttribute(WAITING, '');
      } else if (pitch) gap = undefined;
    });
    this.#gaps = gaps.map(({ row, height, count }) => {
      row.setAttribute(WAITING, 'gap');
      const release = holdStyle(row, {
        '--ue-gap': `${height / this.#scale}px`,
        '--ue-counters': this.#counters?.(count) ?? 'none',
      });
      return () => {
        release();
        if (row.hasAttribute(WAITING)) row.setAttribute(WAITING, '');
      };
    });
  }
}

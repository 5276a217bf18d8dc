// The measure of a total: how likely is it that an ordinary record would come this close to the sums by chance?
import type { Figure } from './figure.js';

export type RowFigures = (Figure | undefined)[];

/** Figures are compared as whole numbers of this size. */
const GRAIN = 1e-4;

function commonDivisor(a: number, b: number): number {
  let [larger, smaller] = [Math.round(Math.abs(a) / GRAIN), Math.round(Math.abs(b) / GRAIN)];
  while (smaller) [larger, smaller] = [smaller, larger % smaller];
  return larger * GRAIN;
}

/** What is known of the figures in one column so far. */
class ColumnTally {
  count = 0;
  sum = 0;
  first = 0;
  nonZeroCount = 0;
  #least = Infinity;
  most = -Infinity;
  /** How far rounding may have moved the sum. */
  #slack = 0;
  /** The widest step that leads from any figure to the others: 2.5 for 5, 7.50 and 12.50, and 5 for 4.99 and 9.99. */
  #step = 0;

  add({ value, precision }: Figure): void {
    this.count++;
    this.#least = Math.min(this.#least, value);
    this.most = Math.max(this.most, value);
    if (!value) return;
    this.first ||= value;
    this.nonZeroCount++;
    this.sum += value;
    this.#slack += precision / 2;
    this.#step = commonDivisor(this.#step, value - this.first);
  }

  /** Nothing if the figure is not the sum. `leeway` is the share by which it may be off. */
  chanceOfSum({ value, precision }: Figure, leeway: number): number | undefined {
    const miss = Math.abs(value - this.sum);
    const slack = Math.max(this.#slack, precision / 2, Math.abs(value) * leeway);
    if (miss > slack + GRAIN) return;
    // One figure among noughts may well come again. Noughts alone are certain to.
    if (this.nonZeroCount < 2) return miss > GRAIN ? undefined : value && this.count > 1 ? 0.5 : 1;
    // The more records there are, the more seldom is one as large as all the others together.
    const size = Math.max(Math.abs(this.sum), this.most - this.#least);
    return Math.min(1, (this.#chanceWithin(size, value, miss) * 3) / this.nonZeroCount);
  }

  chanceOfAverage({ value, precision }: Figure): number | undefined {
    const miss = Math.abs(value - this.sum / this.count);
    if (miss <= precision / 2 + GRAIN)
      return Math.min(1, this.#chanceWithin(this.most - this.#least || GRAIN, value, miss));
  }

  /** Of the steps in a range, the share that are as near to the target as this value is. */
  #chanceWithin(range: number, value: number, miss: number): number {
    const step = commonDivisor(this.#step, value - this.first) || range;
    return (step + 2 * miss) / range;
  }
}

export interface Comparison {
  /** The chance that a record would match as well in the columns that do match. 1 if none do. */
  chance: number;
  matchCount: number;
  /** How many of those match by something other than noughts, and are not in proportion to another. */
  proofCount: number;
  /** Whether one of them is the sum of several figures. */
  hasSum: boolean;
  /** How many columns could be compared. */
  count: number;
  /** Whether one of the row's figures is beyond any in its column. */
  isLargest: boolean;
}

/** The running sums of some rows. */
export class Tally {
  readonly #columns: ColumnTally[] = [];

  constructor(rows: RowFigures[] = []) {
    for (const row of rows) this.add(row);
  }

  add(figures: RowFigures): void {
    figures.forEach((figure, x) => figure && (this.#columns[x] ??= new ColumnTally()).add(figure));
  }

  compare(figures: RowFigures, leeway: number, mayBeAverage: boolean): Comparison {
    // Columns in proportion, such as a price with and without tax, are one piece of evidence.
    const matches: { share: number; chance: number }[] = [];
    const result = {
      chance: 1,
      matchCount: 0,
      proofCount: 0,
      hasSum: false,
      count: 0,
      isLargest: false,
    };
    figures.forEach((figure, x) => {
      const column = this.#columns[x] ?? (figure?.value === 0 ? new ColumnTally() : undefined);
      if (!figure || !column) return;
      result.count++;
      result.isLargest ||= column.count > 1 && figure.value > column.most;
      const asSum = column.chanceOfSum(figure, leeway);
      const chance = asSum ?? (mayBeAverage ? column.chanceOfAverage(figure) : undefined);
      if (chance === undefined) return;
      result.hasSum ||= asSum !== undefined && column.nonZeroCount > 1;
      result.matchCount++;
      const share = column.first / figure.value;
      const twin = matches.find((match) => Math.abs(match.share / share - 1) < 0.01);
      if (twin) twin.chance = Math.max(twin.chance, chance);
      else matches.push({ share, chance });
    });
    for (const { chance } of matches) result.chance *= chance;
    result.proofCount = matches.filter(({ chance }) => chance < 1).length;
    return result;
  }
}

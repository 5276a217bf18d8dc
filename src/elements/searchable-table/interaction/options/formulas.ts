// Checks that a figure is the sum or the mean of a column, and works it out for some of that column. No DOM is in this.
import { readFigures, type Figure } from '../../../../table/structure/figure.js';
import { rewriteFigure } from './figure-format.js';

/** A total's text for the items at some positions of its column. */
export type Formula = (positions: number[]) => string;

/** The dash that stands for no cents, as in "Fr. 151.–". */
const NO_CENTS = /(?<=\p{Nd})[.,][-–—]+/u;
const NO_MEAN = '–';
/** A mean may never end, so it is rounded: to this many decimals, or to the column's finest digit. */
const MEAN_DECIMALS = 2;

const sumOf = (amounts: bigint[]): bigint => amounts.reduce((sum, amount) => sum + amount, 0n);

/** Rounds halves away from zero. */
function divide(dividend: bigint, divisor: bigint): bigint {
  const half = dividend < 0n ? -divisor : divisor;
  return (2n * dividend + half) / (2n * divisor);
}

/** Figures are scaled by thousands, which would be wrong between MiB and GiB. */
const mixesBinaryUnits = (texts: string[]): boolean =>
  new Set(texts.flatMap((text) => /[KMGT]iB/.exec(text)?.[0] ?? [])).size > 1;

/** A total beside the column that it may be of. */
export class Reckoning {
  readonly #text: string;
  readonly #column: string[];
  readonly #total: Figure;
  /** Each figure as a whole number of the finest digit among them, so that their sums are exact. */
  readonly #amounts: (bigint | undefined)[];
  /** How many of those make one of the total's last digit. */
  readonly #unit: bigint;

  /** Nothing, if the total is no figure of the column's kind. */
  static of(text: string, column: string[], language: string): Reckoning | undefined {
    const unlabelled = text
      .replace(/^[^:：(（]*\p{L}{2}[^:：(（\p{Nd}\p{Sc}]*[:：]|^\s*\p{L}{4}[\p{L}\s]*/u, '')
      .trim();
    const figures = readFigures([...column, unlabelled], language);
    const total = figures[column.length];
    if (total && !mixesBinaryUnits([...column, text]))
      return new Reckoning(text, column, figures.slice(0, -1), total);
  }

  private constructor(
    text: string,
    column: string[],
    figures: (Figure | undefined)[],
    total: Figure,
  ) {
    const grain = figures.reduce(
      (least, figure) => Math.min(least, figure?.precision ?? least),
      total.precision,
    );
    this.#text = text;
    this.#column = column.slice(0, 500);
    this.#total = total;
    this.#amounts = figures.map((figure) => figure && BigInt(Math.round(figure.value / grain)));
    this.#unit = BigInt(Math.round(total.precision / grain));
  }

  /** How many of the figures are other than nought. */
  get termCount(): number {
    return this.#amounts.filter(Boolean).length;
  }

  get sum(): Formula | undefined {
    if (!this.#isStated(() => 1)) return;
    return (positions) => this.#write(sumOf(this.#amountsAt(positions)), 1, this.#finestDecimals);
  }

  get mean(): Formula | undefined {
    if (!this.#isStated((count) => count)) return;
    return (positions) => {
      const amounts = this.#amountsAt(positions);
      if (amounts.length === 0) return this.#text.replace(/\S*\p{Nd}.*\S|\S*\p{Nd}/u, NO_MEAN);
      // Seconds are fine enough.
      const mostDecimals = /\d:\d/.test(this.#text)
        ? 0
        : Math.max(MEAN_DECIMALS, this.#finestDecimals);
      return this.#write(sumOf(amounts), amounts.length, mostDecimals);
    };
  }

  /** How many decimals the total takes to show its column's finest digit. */
  get #finestDecimals(): number {
    return this.#total.decimals + `${this.#unit}`.length - 1;
  }

  #amountsAt(positions: number[]): bigint[] {
    return positions.flatMap((position) => this.#amounts[position] ?? []);
  }

  /** Whether the total, as it is rounded, is the column's sum over a divisor. */
  #isStated(divisorFor: (count: number) => number): boolean {
    const all = this.#amountsAt([...this.#amounts.keys()]);
    const stated = BigInt(Math.round(this.#total.value / this.#total.precision));
    const divisor = this.#unit * BigInt(divisorFor(all.length));
    return all.length > 0 && divide(sumOf(all), divisor) === stated;
  }

  /** Writes a quotient with the total's own decimals, and with as many more as it needs. */
  #write(sum: bigint, count: number, mostDecimals: number): string {
    const { decimals: own, precision, mark } = this.#total;
    const divisor = this.#unit * BigInt(count);
    const scaled = (decimals: number): bigint => sum * 10n ** BigInt(decimals - own);
    let decimals = own;
    while (decimals < mostDecimals && scaled(decimals) % divisor !== 0n) decimals++;
    const isMoney =
      /\p{Sc}/u.test(this.#text) || NO_CENTS.test(this.#text) || this.#finestDecimals === 2;
    if (own === 0 && decimals === 1 && precision === 1 && isMoney) decimals = 2;
    const text = decimals > own ? this.#text.replace(NO_CENTS, '') : this.#text;
    return rewriteFigure(text, divide(scaled(decimals), divisor), {
      decimals: own,
      finer: decimals > own ? { decimals, mark } : undefined,
      others: this.#column,
    });
  }
}

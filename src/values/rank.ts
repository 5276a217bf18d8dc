// A cell's place in its column. Putting rows in order needs this, and nothing else of the reader.
import type { Key } from './kind.js';

export const READ = 0;
/** Cells that the column's kind can't read. They follow the read ones in both directions. */
export const ODD = 1;
export const MISSING = 2;

/** Where a cell stands in its column. */
export interface CellRank {
  tier: typeof READ | typeof ODD | typeof MISSING;
  /** Its place within the tier, ascending. Equal cells share one. */
  rank: number;
  key?: Key;
}

const TIER_SIZE = 2 ** 32;

/** A cell's place in its column, as one number. `sign` is 1 for ascending and -1 for descending. */
export const placeOf = ({ tier, rank }: CellRank, sign: number): number =>
  tier * TIER_SIZE + sign * rank;

export const compareRanks = (a: CellRank, b: CellRank, sign: number): number =>
  placeOf(a, sign) - placeOf(b, sign);

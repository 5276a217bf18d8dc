/** A row, as far as telling a total from data goes. */
export interface Figures {
  /** Its number in each numeric column. */
  values: (number | undefined)[];
  /** Whether its markup sets it apart from the other rows: bold, or a label that spans or is blank. */
  isStyled: boolean;
  /** Whether its markup or its whole label calls it a total. Never enough alone: Total is a company. */
  isNamed: boolean;
}

/** Running sums of the rows since the last total. */
class Tally {
  readonly #columns: {
    sum: number;
    count: number;
    terms: number[];
    hasDecimals: boolean;
    varies: boolean;
  }[] = [];

  add({ values }: Figures): this {
    values.forEach((value, x) => {
      if (!value) return;
      const column = (this.#columns[x] ??= {
        sum: 0,
        count: 0,
        terms: [],
        hasDecimals: false,
        varies: false,
      });
      column.sum += value;
      column.hasDecimals ||= value % 1 !== 0;
      column.varies ||= column.count > 0 && value !== column.terms[0];
      if (column.count++ < 2) column.terms.push(value);
    });
    return this;
  }

  /**
   * Whether the row totals what has been added. The less there is to mark it out, the more its sums
   * must be beyond chance. Amid the data, a row with no marks is never a total.
   */
  isTotalledBy({ values, isStyled, isNamed }: Figures, isAtEnd: boolean): boolean {
    let numeric = 0;
    let matches = 0;
    let isBeyondChance = isStyled;
    for (const [x, value] of values.entries()) {
      const { sum = 0, count = 0, terms = [], hasDecimals, varies } = this.#columns[x] ?? {};
      if (!value || count < 2) continue;
      numeric++;
      // Rounded figures need not add up exactly.
      const tolerance = isStyled || isNamed ? 0.01 : hasDecimals && count > 2 ? 0.003 : 1e-9;
      const isNear = (target: number): boolean =>
        Math.abs(value - target) <= Math.abs(value) * tolerance;
      if (isNamed && (isNear(sum) || isNear(sum / count))) return true;

      // 1, 2, 3 and 10, 20, 30 only happen to add up; the third of a ranking is often bold, too.
      const isSequence =
        count === 2 && (isStyled ? value === 3 : [1, 2, 0.5].includes(terms[0] / terms[1]));
      // Every row is the average of a column that never changes.
      const isAverage = varies && isNear(sum / count);
      // A styled closing row may also be an average, or total more rows than are listed.
      const isSummary = isStyled && isAtEnd && count > 2 && (isAverage || (sum > 0 && value > sum));
      if (!isSummary && (!isNear(sum) || isSequence)) continue;
      matches++;
      isBeyondChance ||= count > 2 && (hasDecimals || Math.abs(value) > 20);
    }
    if (!isAtEnd) return isStyled && matches * 2 > numeric;
    const neededMatches = isBeyondChance ? 1 : 2;
    return matches >= neededMatches && matches * 3 >= numeric;
  }
}

const tallyOf = (rows: Figures[]): Tally =>
  rows.reduce((tally, row) => tally.add(row), new Tally());

/** Where a group's totals are: `leading`, above the data; `subtotals`, amid it; `end`, from there on. */
export interface Totals {
  leading: boolean;
  subtotals: number[];
  end: number;
}

// Subtotal, tax, shipping, total.
export const MAX_CLOSING_ROWS = 4;

/** Whether the rows after a total all belong with it: they are marked, add up to the last, or go on from a named one, as "Max" does from "Average". */
function leadsToEnd(rows: Figures[]): boolean {
  const isMarked = ({ isStyled, isNamed }: Figures): boolean => isStyled || isNamed;
  const later = rows.slice(1);
  return (
    later.every(isMarked) ||
    (rows[0].isNamed && !later.some(isMarked)) ||
    tallyOf(rows.slice(0, -1)).isTotalledBy(rows.at(-1)!, true)
  );
}

/** Finds the totals among a group's rows. `earlier` are the data rows of the groups before it. */
export function findTotals(rows: Figures[], earlier: Figures[]): Totals {
  const totals: Totals = { leading: false, subtotals: [], end: rows.length };
  if (rows.length < 2) return totals;

  const all = tallyOf(earlier);
  let run = new Tally();
  for (const [y, row] of rows.entries()) {
    const isTotal = (isAtEnd: boolean): boolean =>
      (row.isStyled && row.isNamed) || [run, all].some((tally) => tally.isTotalledBy(row, isAtEnd));
    const closes = rows.length - y <= MAX_CLOSING_ROWS && leadsToEnd(rows.slice(y));
    if (y && closes && isTotal(true)) {
      totals.end = y;
      break;
    }
    if (y && isTotal(false)) {
      totals.subtotals.push(y);
      run = new Tally();
    } else {
      run.add(row);
      all.add(row);
    }
  }
  const [first, ...others] = rows.slice(0, totals.end);
  // A first row in bold is as often a winner with half the votes, so its styling buys no leeway.
  totals.leading =
    (first.isStyled && first.isNamed) ||
    ((first.isStyled || first.isNamed || others.length > 3) &&
      tallyOf(others).isTotalledBy({ ...first, isStyled: false }, true));
  return totals;
}

/** A row, as far as telling a total from data goes. */
export interface Figures {
  /** Its number in each numeric column. */
  values: (number | undefined)[];
  /** Whether its markup sets it apart from the other rows: bold, or a label that spans or is blank. */
  isStyled: boolean;
  /** Whether its whole label is a word for a total. Never enough alone: Total is also a company. */
  isNamed: boolean;
}

/** Running sums of the rows since the last total. */
class Tally {
  readonly #columns: { sum: number; count: number; terms: number[]; hasDecimals: boolean }[] = [];

  add({ values }: Figures): this {
    values.forEach((value, x) => {
      if (!value) return;
      const column = (this.#columns[x] ??= { sum: 0, count: 0, terms: [], hasDecimals: false });
      column.sum += value;
      column.hasDecimals ||= value % 1 !== 0;
      if (column.count++ < 2) column.terms.push(value);
    });
    return this;
  }

  /** Whether the row totals what has been added. A bare row needs sums that chance wouldn't give. */
  isTotalledBy({ values, isStyled, isNamed }: Figures, allowsBare: boolean): boolean {
    const isMarked = isStyled || isNamed;
    let [numeric, matches, isUnlikely] = [0, 0, false];
    for (const [x, value] of values.entries()) {
      const { sum = 0, count = 0, terms = [], hasDecimals } = this.#columns[x] ?? {};
      if (!value || count < 2) continue;
      numeric++;
      // Rounded figures need not add up exactly.
      const isNear = (target: number): boolean =>
        Math.abs(value - target) <=
        Math.abs(value) * (isMarked ? 0.01 : hasDecimals && count > 2 ? 0.003 : 1e-9);
      if (isMarked && (isNear(sum) || (isNamed && isNear(sum / count)))) return true;
      // 1, 2, 3 and 10, 20, 30 only happen to add up.
      if (
        !isNear(sum) ||
        (count === 2 &&
          Math.max(...terms) <= 2 * Math.min(...terms) &&
          Math.max(...terms) % Math.min(...terms) === 0)
      )
        continue;
      matches++;
      isUnlikely ||= count > 2 && (hasDecimals || Math.abs(value) > 20);
    }
    return allowsBare && (matches > 1 || isUnlikely) && matches * 3 >= numeric;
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
const MAX_CLOSING_ROWS = 4;

/** Finds the totals among a group's rows. `earlier` are the data rows of the groups before it. */
export function findTotals(rows: Figures[], earlier: Figures[]): Totals {
  const totals: Totals = { leading: false, subtotals: [], end: rows.length };
  const last = rows.at(-1);
  if (!last || rows.length < 2) return totals;

  const all = tallyOf(earlier);
  let run = new Tally();
  for (const [y, row] of rows.entries()) {
    const rest = rows.length - y <= MAX_CLOSING_ROWS ? rows.slice(y, -1) : undefined;
    const isTotal = (allowsBare: boolean): boolean =>
      run.isTotalledBy(row, allowsBare) ||
      all.isTotalledBy(row, allowsBare) ||
      (row.isStyled && row.isNamed);
    const closes =
      row === last ||
      (rest &&
        (rest.slice(1).every((between) => between.isStyled) ||
          tallyOf(rest).isTotalledBy(last, true)) &&
        (last.isStyled || last.isNamed || tallyOf(rest).isTotalledBy(last, true)));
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
  totals.leading =
    (first.isStyled && first.isNamed) || tallyOf(others).isTotalledBy(first, others.length > 3);
  return totals;
}

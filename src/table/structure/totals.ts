// Finds the totals among a group's rows: by the author's words first, and otherwise by sums that chance would not give.
import { Tally, type RowFigures } from './tally.js';
import type { Naming } from './total-words.js';

/** A row, as far as telling a total from data goes. */
export interface Figures {
  /** Its figure in each numeric column. */
  values: RowFigures;
  /** Whether its markup sets it apart from the other rows: bold, or a label that spans or is blank. */
  isStyled: boolean;
  isBold: boolean;
  /** Whether it fills the columns of text, or carries on the numbering, as the records do. Reads cells. */
  isLikeRecord(): boolean;
  naming: Naming;
  /** Whether its label has a word for an average. */
  isAverage: boolean;
}

/** The highest chance of a coincidence at which a row still counts as a total. */
const LIMITS = { named: 1, styled: 1 / 20, plain: 1 / 100 };
/** A first row is the largest of any ranking, and a winner is often in bold. */
const FIRST_ROW_LIMITS = { named: 1, styled: 1 / 100, plain: 1 / 1000 };
/** The share by which a marked total may be off. */
const LEEWAY = 0.01;

// Subtotal, tax, shipping, total.
export const MAX_CLOSING_ROWS = 4;

type Place = 'first' | 'amid' | 'last';

const isNamed = ({ naming }: Figures): boolean => !!naming && naming !== 'part';
const endsInWord = ({ naming }: Figures): boolean => naming === 'whole' || naming === 'end';
const isMarked = (row: Figures): boolean => row.isStyled || !!row.naming;
const tallyOf = (rows: Figures[]): Tally => new Tally(rows.map(({ values }) => values));

/** How likely it is that a record would look this much like the total of a tally. Infinity if it doesn't at all. */
function chanceOf(row: Figures, tally: Tally, place: Place): number {
  const { values, isStyled, isBold, naming, isAverage } = row;
  if (isStyled && endsInWord(row) && (naming === 'whole' || !row.isLikeRecord())) return 0;
  if (place === 'amid' && !isMarked(row)) return Infinity;
  const { chance, matchCount, proofCount, hasSum, count, isLargest } = tally.compare(
    values,
    isNamed(row) || (isStyled && place !== 'first') ? LEEWAY : 0,
    isAverage || (isStyled && place === 'last'),
  );
  // A bundle costs what its parts do.
  if (!isMarked(row) && proofCount < 2) return Infinity;
  // "Total | All regions" fills a column of text too, but says what it is and adds up.
  if (row.isLikeRecord()) return endsInWord(row) && proofCount > 0 ? chance : Infinity;
  if (place === 'last') {
    if (isBold && hasSum && matchCount * 2 >= count) return 0;
    // A named total may also add a tax, or rows that are not listed.
    if (isStyled && isNamed(row) && (isLargest || isAverage || !count)) return 0;
  }
  // Noughts and single figures prove nothing, unless nothing else is there to be added.
  if (matchCount === 0 || (chance === 1 && (matchCount < count || place !== 'last')))
    return Infinity;
  if (isNamed(row)) return chance;
  // A total may have a column of rates, but each column that doesn't add up tells against it.
  return chance * (count / matchCount) ** 2;
}

/** Whether a closing row is a total by its label alone, whatever its figures. */
const saysTotal = (row: Figures): boolean =>
  (endsInWord(row) || row.naming === 'phrase') && !row.isLikeRecord();

const limitFor = (row: Figures, limits = LIMITS): number =>
  isNamed(row) ? limits.named : isMarked(row) ? limits.styled : limits.plain;

/** Where a group's totals are: `leading`, above the data; `subtotals`, amid it; `end`, from there on. */
export interface Totals {
  leading: boolean;
  subtotals: number[];
  end: number;
  /** The closing rows that have only a part of their label to show for it, as "Colgate Total" has. */
  doubtful: number[];
}

const noTotalsIn = ({ length }: Figures[]): Totals => ({
  leading: false,
  subtotals: [],
  end: length,
  doubtful: [],
});

/** Whether the rows after a total all belong with it: they are marked, add up to the last, or go on from a named one, as "Max" does from "Average". */
function leadsToEnd(rows: Figures[]): boolean {
  const [later, last] = [rows.slice(1), rows.at(-1)!];
  return (
    later.every(isMarked) ||
    (rows[0].naming === 'whole' && !later.some(isMarked)) ||
    chanceOf(last, tallyOf(rows.slice(0, -1)), 'last') <= limitFor(last)
  );
}

/** Goes down the rows. Also gives the chance that all the totals which it found are coincidences. */
function scan(rows: Figures[], earlier: Figures[], limits: typeof LIMITS): [Totals, number] {
  const totals: Totals = noTotalsIn(rows);
  const all = tallyOf(earlier);
  let run = new Tally();
  let jointChance = 1;
  for (const [y, row] of rows.entries()) {
    const closes = rows.length - y <= MAX_CLOSING_ROWS && leadsToEnd(rows.slice(y));
    const chanceIn = (tally: Tally): number => chanceOf(row, tally, closes ? 'last' : 'amid');
    const bySums = y > 0 ? Math.min(chanceIn(run), chanceIn(all)) : Infinity;
    const isByWords =
      y > 0 &&
      closes &&
      bySums > limitFor(row, limits) &&
      saysTotal(row) &&
      rows.slice(y).every(isMarked);
    if (isByWords && row.naming !== 'whole' && !row.isStyled) totals.doubtful.push(y);
    const chance = isByWords ? 0 : bySums;
    if (chance > limitFor(row, limits)) {
      if (y >= totals.end) continue;
      run.add(row.values);
      all.add(row.values);
      continue;
    }
    jointChance *= chance;
    if (closes) totals.end = Math.min(totals.end, y);
    else totals.subtotals.push(y);
    run = new Tally();
  }
  return [totals, jointChance];
}

/** `earlier` are the data rows of the groups before this one. */
export function findTotals(rows: Figures[], earlier: Figures[]): Totals {
  if (rows.length < 2) return noTotalsIn(rows);
  // Small subtotals that prove nothing one by one may do so together.
  const [together, jointChance] = scan(rows, earlier, { ...LIMITS, styled: 1 / 2 });
  const totals = jointChance <= LIMITS.styled ? together : scan(rows, earlier, LIMITS)[0];
  const [first, ...others] = rows.slice(0, totals.end);
  totals.leading = chanceOf(first, tallyOf(others), 'first') <= limitFor(first, FIRST_ROW_LIMITS);
  return totals;
}

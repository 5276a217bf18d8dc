// Which century a year of two digits is in.

const USUAL_REACH = 20;
/** Leases and bonds run on for longer. */
const FAR_REACH = 70;

/** The full year for one written with two digits: the latest that is at most `reach` years ahead. */
export const fullYear = (year: string, present: number, reach = USUAL_REACH): number =>
  year.length === 2 ? present + reach - ((present + reach - +year) % 100) : +year;

/**
 * How far ahead a column's two-digit years reach. The usual limit would tear 38, 45, 52 and 67
 * into two centuries, so they are kept together, in the century that most of them have.
 */
export function reachOf(years: string[], present: number): number {
  const inFull = (reach: number): number[] => years.map((year) => fullYear(year, present, reach));
  const width = (reach: number): number => Math.max(...inFull(reach)) - Math.min(...inFull(reach));
  const usual = inFull(USUAL_REACH);
  const moved = (reach: number): number =>
    inFull(reach).filter((year, i) => year !== usual[i]).length;
  const isPast = width(0) + USUAL_REACH < width(USUAL_REACH);
  const isFar = width(FAR_REACH) * 2 < width(USUAL_REACH) && moved(FAR_REACH) * 2 < years.length;
  // Birth years from the thirties and forties look like the future too. Real plans start near the present.
  const startsSoon = usual.some((year) => Math.abs(year - present) <= 5);
  if (isFar && startsSoon) return FAR_REACH;
  return isPast ? 0 : USUAL_REACH;
}

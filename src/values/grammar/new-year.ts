const YEAR = 12 * 32;
const LONGEST_WINTER_BREAK = 5 * 32;

/** Where the list starts, if it runs forward through one New Year. */
function startOf(days: number[]): number | undefined {
  const start = Math.min(...days.slice(0, 2).filter((day) => days[0] - day < 32));
  const unwrapped = days.map((day) => (day < start ? day + YEAR : day));
  const steps = unwrapped.slice(1).map((day, i) => day - unwrapped[i]);
  const crossing = unwrapped.findIndex((day, i) => day !== days[i]);
  // A long list may hold a postponed match or two. A short one could be in this order by chance.
  const isInOrder = steps.filter((step) => step < 0).length <= days.length / 12;
  const isEvident = days.length > 4 || unwrapped.at(-1)! - start < YEAR * 0.6;
  if (crossing > 0 && steps[crossing - 1] <= LONGEST_WINTER_BREAK && isInOrder && isEvident)
    return start;
}

/**
 * A season's fixtures go from August to May with no years. Given its days in the original order, earliest
 * or latest first, this finds the first of them. A day is counted as its month times 32, plus its date.
 */
export const seasonStart = (days: number[]): number | undefined =>
  days.length < 4 ? undefined : (startOf(days) ?? startOf([...days].reverse()));

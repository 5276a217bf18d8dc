// Days, months and hours come round again. The order in which a list is served can say where its round starts.

export interface Cycle {
  length: number;
  /** The longest step that may pass the end of a round. */
  longestBreak: number;
  /** How far the second item may be before the first. */
  slack: number;
}

/** A day is counted as its month times 32, plus its date. */
export const DAYS_OF_YEAR: Cycle = { length: 12 * 32, longestBreak: 5 * 32, slack: 32 };

/** Where the list starts, if it runs forward through the end of one round. */
function startOf(items: number[], { length, longestBreak, slack }: Cycle): number | undefined {
  const start = Math.min(...items.slice(0, 2).filter((item) => items[0] - item < slack));
  const unwrapped = items.map((item) => (item < start ? item + length : item));
  const steps = unwrapped.slice(1).map((item, i) => item - unwrapped[i]);
  const crossing = unwrapped.findIndex((item, i) => item !== items[i]);
  // A long list may hold a postponed match or two. A short one could be in this order by chance.
  const isInOrder = steps.filter((step) => step < 0).length <= items.length / 12;
  const isEvident = items.length > 4 || unwrapped.at(-1)! - start < length * 0.6;
  if (crossing > 0 && steps[crossing - 1] <= longestBreak && isInOrder && isEvident) return start;
}

/**
 * A season's fixtures go from August to May with no years, and a school day from 8:30 to 2:45 with no "pm".
 * Given the items in their original order, earliest or latest first, this finds the first of them.
 */
export const cycleStart = (items: number[], cycle: Cycle): number | undefined =>
  items.length < 4 ? undefined : (startOf(items, cycle) ?? startOf([...items].reverse(), cycle));

/** Whether a list never falls, or never rises. */
export const isMonotonic = (items: number[]): boolean =>
  [1, -1].some((sign) => items.every((item, i) => !i || sign * (item - items[i - 1]) >= 0));

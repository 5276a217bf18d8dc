import { compareKeys } from '../../../../values/kind.js';
import type { FilterRange } from '../../events.js';
import type { Comparator } from './compare.js';

export interface RangeReading {
  /** Whether a record, by its original position, lies between the ends that count. */
  includes(position: number): boolean;
  /** An end that is no value of the column is ignored. */
  unreadable: (keyof FilterRange)[];
  /** So are both, if From is above To. */
  isReversed: boolean;
}

const isAbove = ({ span: from }: Comparator, { span: to }: Comparator): boolean =>
  !!from && !!to && compareKeys(from.from, to.to) > 0;

/** Both ends are inside the range, and so is a cell that overlaps it. */
export function readRange(
  range: FilterRange,
  comparatorFor: (end: string) => Comparator | undefined,
): RangeReading {
  const unreadable: RangeReading['unreadable'] = [];
  const [from, to] = (['from', 'to'] as const).map((name) => {
    const text = range[name]?.trim();
    const comparator = text ? comparatorFor(text) : undefined;
    if (text && !comparator) unreadable.push(name);
    return comparator;
  });
  // Dates with no years come round again, so ends with years may lie in different rounds.
  const newSeasons = (to?.span?.season ?? NaN) - (from?.span?.season ?? NaN) || 0;
  const isReversed = newSeasons ? newSeasons < 0 : !!from && !!to && isAbove(from, to);
  const includes = (position: number): boolean => {
    if (isReversed) return true;
    const isAfterFrom = from?.holds('>=', position) ?? true;
    const isBeforeTo = to?.holds('<=', position) ?? true;
    if (newSeasons > 1) return isAfterFrom || from!.holds('<', position);
    return newSeasons ? isAfterFrom || isBeforeTo : isAfterFrom && isBeforeTo;
  };
  return { includes, unreadable, isReversed };
}

import { compareKeys } from '../../../../values/kind.js';
import type { FilterRange } from '../../events.js';
import { holds, type Comparator } from './compare.js';

export interface RangeReading {
  /** Whether a record, by its original position, lies between the ends that count. */
  includes(position: number): boolean;
  /** An end that is no value of the column is ignored. */
  unreadable: (keyof FilterRange)[];
  /** So are both, if From is above To. */
  isReversed: boolean;
}

function isAbove({ start }: Comparator, to: Comparator): boolean {
  if (start === undefined || to.start === undefined) return false;
  return to.end === undefined ? compareKeys(start, to.start) > 0 : compareKeys(start, to.end) >= 0;
}

/** Both ends are inside the range. */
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
  const isReversed = !!from && !!to && isAbove(from, to);
  const includes = (position: number): boolean =>
    isReversed || ((!from || holds('>=', from(position))) && (!to || holds('<=', to(position))));
  return { includes, unreadable, isReversed };
}

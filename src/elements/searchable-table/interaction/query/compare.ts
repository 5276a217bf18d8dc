import { compareKeys, type Key } from '../../../../values/kind.js';
import { periodEnd } from '../../../../values/kinds/date.js';
import { ODD } from '../../../../values/rank.js';
import type { ColumnReading } from '../../../../values/read-column.js';
import type { Operator } from './parse.js';

const HOLDS: Record<Operator, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '=': (order) => order === 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

/** Where each record, by its original position, stands against some value. Nothing, if it has no value itself. */
export interface Comparator {
  (position: number): number | undefined;
  /** That value's key, and for a period such as a month, the key just after it. */
  start?: Key;
  end?: Key;
}

/** Compares a column's cells with a value of its kind. Every day in March 2020 is equal to "March 2020". */
export function comparatorFor(
  operand: string,
  { kind, ranks, keyOf }: ColumnReading,
): Comparator | undefined {
  // A range stands where it starts.
  const plain = (key?: Key): Key | undefined =>
    kind === 'range' && typeof key === 'object' ? key[0] : key;
  const start = plain(keyOf?.(operand));
  if (start === undefined) return;
  const end = kind === 'date' && typeof start === 'number' ? periodEnd(start) : undefined;
  const compare = (position: number): number | undefined => {
    const { tier, key } = ranks[position];
    if (tier >= ODD) return;
    const order = compareKeys(plain(key)!, start);
    return order > 0 && end !== undefined && compareKeys(key!, end) < 0 ? 0 : order;
  };
  return Object.assign(compare, { start, end });
}

/** Compares a column's cells with one of them, which must have a value. */
export const comparatorForCell =
  (other: number, { ranks }: ColumnReading): Comparator =>
  (position) =>
    ranks[position].tier >= ODD ? undefined : ranks[position].rank - ranks[other].rank;

export const holds = (operator: Operator, order?: number): boolean =>
  order !== undefined && HOLDS[operator](order);

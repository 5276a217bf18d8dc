import { compareKeys, type Key } from '../../../../values/kind.js';
import { periodEnd } from '../../../../values/kinds/date.js';
import { ODD, type ColumnReading } from '../../../../values/read-column.js';
import type { Operator } from './parse.js';

const HOLDS: Record<Operator, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '=': (order) => order === 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

/** Where each record, by its original position, stands against some value. Nothing, if it has no value itself. */
export type Standing = (position: number) => number | undefined;

/** Compares a column's cells with a value of its kind. Every day in March 2020 is equal to "March 2020". */
export function standingTo(
  operand: string,
  { kind, ranks, keyOf }: ColumnReading,
): Standing | undefined {
  // A range stands where it starts.
  const plain = (key?: Key): Key | undefined =>
    kind === 'range' && typeof key === 'object' ? key[0] : key;
  const start = plain(keyOf?.(operand));
  if (start === undefined) return;
  const end = kind === 'date' && typeof start === 'number' ? periodEnd(start) : undefined;
  return (position) => {
    const { tier, key } = ranks[position];
    if (tier >= ODD) return;
    const order = compareKeys(plain(key)!, start);
    return order > 0 && end !== undefined && compareKeys(key!, end) < 0 ? 0 : order;
  };
}

/** Compares a column's cells with one of them, which must have a value. */
export const standingToCell =
  (other: number, { ranks }: ColumnReading): Standing =>
  (position) =>
    ranks[position].tier >= ODD ? undefined : ranks[position].rank - ranks[other].rank;

export const holds = (operator: Operator, order?: number): boolean =>
  order !== undefined && HOLDS[operator](order);

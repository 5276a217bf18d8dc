import { compareKeys, spanOfKey, type Span } from '../../../../values/kind.js';
import { ODD } from '../../../../values/rank.js';
import type { ColumnReading } from '../../../../values/read-column.js';
import type { Operator } from './parse.js';

/** What a column's cells stand for, and how a typed value is put beside them. */
export type Scale = Pick<ColumnReading, 'measure' | 'spanAt' | 'spanOf'>;

/** Tests records, by their original positions, against one value. A record with no value passes no test. */
export interface Comparator {
  /** The value's span. Absent if it is known only by its place among the cells. */
  span?: Span;
  holds(operator: Operator, position: number): boolean;
  /** Whether all of a record's value is within this one. */
  covers(position: number): boolean;
}

/** A cell passes if any part of it does. So 5–12 is equal to 8, above 10 and below 6, but is not above 12. */
const HOLDS: Record<Operator, (cell: Span, value: Span) => boolean> = {
  '<': (cell, value) => compareKeys(cell.from, value.from) < 0,
  '<=': (cell, value) => compareKeys(cell.from, value.to) <= 0,
  '=': (cell, value) => HOLDS['<='](cell, value) && HOLDS['>='](cell, value),
  '>=': (cell, value) => compareKeys(cell.to, value.from) >= 0,
  '>': (cell, value) => compareKeys(cell.to, value.to) > 0,
};

export const isSameSpan = (a: Span, b: Span): boolean =>
  compareKeys(a.from, b.from) === 0 && compareKeys(a.to, b.to) === 0;

function comparatorOf(value: Span, spanAt: Scale['spanAt']): Comparator {
  const holds = (operator: Operator, position: number): boolean => {
    const cell = spanAt(position);
    if (!cell) return false;
    // Someone who types "age = 5–12" means that band, and not its neighbours.
    return operator === '=' && value.hasTwoEnds && cell.hasTwoEnds
      ? isSameSpan(cell, value)
      : HOLDS[operator](cell, value);
  };
  const covers = (position: number): boolean =>
    !!spanAt(position) && !holds('<', position) && !holds('>', position);
  return { holds, covers };
}

/** Compares a column's cells with a value of its kind. Every day in March 2020 is equal to "March 2020". */
export function comparatorFor(operand: string, { spanOf, spanAt }: Scale): Comparator | undefined {
  const span = spanOf?.(operand);
  return span && { ...comparatorOf(span, spanAt), span };
}

/** Compares a column's cells with one of them, which must have a value. */
export const comparatorForCell = (other: number, { ranks }: ColumnReading): Comparator =>
  comparatorOf(spanOfKey(ranks[other].rank), (position) =>
    ranks[position].tier >= ODD ? undefined : spanOfKey(ranks[position].rank),
  );

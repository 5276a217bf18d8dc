// What a cell stands for, as it is written. Sorting needs only keys, so spans are worked out when a range asks.
import { measureOf, type Choice } from './contest.js';
import { movedByYears } from './grammar/date-key.js';
import { firstPart, spanOfKey, type Key, type Span } from './kind.js';
import { withoutAside } from './normalize.js';
import { splitBound } from './vocabulary/bounds.js';
import { extremeOf } from './vocabulary/extremes.js';
import { placeAmong, type Dated } from './years.js';

/** A text that has been read. */
export interface Value {
  text: string;
  /** The part of the text that is the value, if there is more. */
  part?: string;
  key?: Key;
  /** For a date that names no year: its key as it was read, and how many years were then added. */
  yearless?: { key: Key; years: number };
}

/** The next number that can be told from `value`, on one side. */
const beside = (value: number, side: number): number =>
  value + side * (Math.abs(value) * 2e-15 || Number.MIN_VALUE);

/** Undoes the step by which "<5" sorts before 5, and "5+" after. */
const asWritten = (value: number): number =>
  Math.abs(value) < 1e-300 ? 0 : +value.toPrecision(14);

/** Opens a value's span on one side, if the words around it say so: under 5 · 8+ · from 1 May */
function withBound(span: Span, text: string, measure: string): Span {
  if (span.hasTwoEnds || typeof span.from !== 'number' || typeof span.to !== 'number') return span;
  const [bound] = splitBound(withoutAside(text)) ?? [];
  if (!bound || (bound.isStart && measure === 'currency')) return span;
  const { side, isStrict } = bound;
  // "After May" starts at the end of May, and "from May" at its start.
  const edge = side > 0 === isStrict ? span.to : span.from;
  const written = measure === 'date' ? edge : asWritten(edge);
  const limit = isStrict ? beside(written, side) : written;
  return side < 0
    ? { from: -Infinity, to: limit, hasTwoEnds: true }
    : { from: limit, to: Infinity, hasTwoEnds: true };
}

export function spanOfValue({ text, part = text, key, yearless }: Value, choice: Choice): Span {
  const extreme = extremeOf(text, measureOf(choice));
  if (extreme !== undefined) return spanOfKey(extreme);
  const span = choice.spanOf(part, yearless?.key ?? key!);
  return withBound(yearless ? movedByYears(span, yearless.years) : span, text, measureOf(choice));
}

/** The span of a normalised text that a visitor gives. `dates` gives the column's own, if it has any. */
export function spanOfOperand(
  text: string,
  choice: Choice,
  dates: () => Dated[],
  language: string,
): Span | undefined {
  const key = extremeOf(text, measureOf(choice)) ?? choice.readMore(text);
  if (key === undefined) return;
  const span = spanOfValue({ text, key }, choice);
  return measureOf(choice) === 'date' ? placeAmong(span, firstPart(key), dates(), language) : span;
}

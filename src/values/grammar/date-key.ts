// A date as one number. Counting 14 months of 32 days keeps any calendar in order without converting it.
import type { Span } from '../kind.js';

export const DAY = 864e5;
const MONTH = 32 * DAY;
export const YEAR = 14 * MONTH;

/** Stands in for a year that is not written. It has a 29 February, and no date field can hold it. */
export const NO_YEAR = 20_000;

/** A month or a day of 0 is one that is not named. */
export const dateKey = (year: number, month: number, day: number, ms = 0): number =>
  year * YEAR + month * MONTH + day * DAY + ms;

export const yearOf = (key: number): number => Math.floor(key / YEAR);

export function fieldsOf(key: number): [year: number, month: number, day: number, ms: number] {
  const inYear = key - yearOf(key) * YEAR;
  return [
    yearOf(key),
    Math.floor(inYear / MONTH),
    Math.floor((inYear % MONTH) / DAY),
    inYear % DAY,
  ];
}

/** A season that names no year runs on into the year after `NO_YEAR`. */
export const isYearless = (key: number): boolean => Math.abs(yearOf(key) - NO_YEAR) < 2;

/** Midnight in UTC. `Date.UTC` would take the year 79 for 1979. */
export function utcDate(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export const keyOfDate = (date: Date): number =>
  dateKey(
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getTime() - Math.floor(date.getTime() / DAY) * DAY,
  );

/** From the first moment to the last of some whole months. Other calendars' months are taken at their longest. */
export function monthsFrom(year: number, month: number, count: number, isGregorian: boolean): Span {
  const last = isGregorian
    ? keyOfDate(utcDate(year, month + count, 0))
    : dateKey(
        year + Math.floor((month + count - 2) / 12),
        count % 12 ? ((month + count - 2) % 12) + 1 : 13,
        31,
      );
  return { from: dateKey(year, month, 1), to: last + DAY - 1 };
}

export const movedByYears = (span: Span, years: number): Span => ({
  ...span,
  from: (span.from as number) + years * YEAR,
  to: (span.to as number) + years * YEAR,
});

/** A key's day, as a date field writes it. Nothing, if a field can't hold it. */
export function isoDateOf(key: number): string | undefined {
  const [year, month, day] = fieldsOf(key);
  if (year >= 1 && year <= 9999 && month <= 12)
    return utcDate(year, month, day).toISOString().slice(0, 10);
}

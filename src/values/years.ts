// Finds the years of dates that name none. The reader leaves them in `NO_YEAR`, since only the whole column can tell.
import { meaningOf } from './grammar/calendar-text.js';
import { cycleStart, DAYS_OF_YEAR } from './grammar/cycle.js';
import {
  DAY,
  fieldsOf,
  isYearless,
  movedByYears,
  NO_YEAR,
  utcDate,
  YEAR,
  yearOf,
} from './grammar/date-key.js';
import type { Span } from './kind.js';
import { presentYear } from './vocabulary/calendar.js';

export interface Dated {
  key: number;
  /** The cell's whole text, which may name a weekday. */
  text: string;
}

/** The weekdays fall on the same dates again after this many years. */
const SOLAR_CYCLE = 28;
const SOME_YEARS = Array.from({ length: SOLAR_CYCLE }, (_, i) => 2000 + i);
/** A postponed date may stand this far out of its place. */
const SLACK = 45;

const inYear = (key: number): number => key - yearOf(key) * YEAR;

/** Counts days in years of twelve months, so that New Year is no longer a step than any other. */
const dayCount = (key: number): number =>
  yearOf(key) * DAYS_OF_YEAR.length + Math.floor(inYear(key) / DAY);

interface NamedDay {
  key: number;
  weekday: number;
}

function namedDays(dates: Dated[], language: string): NamedDay[] {
  if (presentYear(language) !== presentYear('en')) return [];
  return dates.slice(0, 200).flatMap(({ key, text }) => {
    const [, leading, bracketed] = /^(\p{L}+)[.,]* |^[^-~]*\((\p{L}+)\)/u.exec(text) ?? [];
    const meanings = meaningOf(leading ?? bracketed ?? '', language);
    const { weekday, month } = meanings.find((each) => each.weekday !== undefined) ?? {};
    return weekday === undefined || month || !fieldsOf(key)[2] ? [] : { key, weekday };
  });
}

/** Whether the weekdays are right if `NO_YEAR` is this year. */
const fits = (days: NamedDay[], year: number): boolean =>
  days.every(({ key, weekday }) => {
    const [own, month, day] = fieldsOf(key);
    return utcDate(year + own - NO_YEAR, month, day).getUTCDay() === weekday;
  });

/** The first day of a season that runs past New Year, by the weekdays or else by the order. 0 if it does not. */
function seasonStart(dates: Dated[], language: string): number {
  const dayOf = (key: number): number => Math.floor(inYear(key) / DAY);
  const byOrder =
    cycleStart(
      dates.map(({ key }) => dayOf(key)),
      DAYS_OF_YEAR,
    ) ?? 0;
  const days = namedDays(dates, language);
  const suitsWeekdays = (start: number): boolean => {
    const moved = days.map((day) =>
      dayOf(day.key) < start ? { ...day, key: day.key + YEAR } : day,
    );
    return SOME_YEARS.some((year) => fits(moved, year));
  };
  // One wrong weekday at either end must not split the year.
  const starts = days
    .map(({ key }) => dayOf(key))
    .sort((a, b) => a - b)
    .slice(2, -1);
  return [byOrder, 0, ...starts].find(suitsWeekdays) ?? byOrder;
}

/** Gives each date the year of the one before, or the next if it would not follow it. Nothing, if the list is then out of order. */
function carry(keys: number[], sign: number): { years: number[]; distance: number } | undefined {
  const { length, longestBreak } = DAYS_OF_YEAR;
  const days = keys.map(dayCount);
  const years = keys.map(() => 0);
  const follow = (i: number, neighbour: number, direction: number): void => {
    if (!isYearless(keys[i])) return;
    const sameYear = yearOf(keys[neighbour]) + years[neighbour] - NO_YEAR;
    const step = direction * (days[i] + sameYear * length - days[neighbour]);
    years[i] = step < -SLACK ? sameYear + direction : sameYear;
    days[i] += years[i] * length;
  };
  const anchor = keys.findIndex((key) => !isYearless(key));
  for (let i = anchor + 1; i < keys.length; i++) follow(i, i - 1, sign);
  for (let i = anchor - 1; i >= 0; i--) follow(i, i + 1, -sign);

  const written = new Set(keys.map(yearOf));
  let [distance, backSteps] = [0, 0];
  for (let i = 1; i < keys.length; i++) {
    const step = sign * (days[i] - days[i - 1]);
    const yearAt = (at: number): number => yearOf(keys[at]) + years[at];
    // A new year that is not written must come soon after the old one.
    const isUnmarkedLeap =
      !written.has(yearAt(i)) && yearAt(i) !== yearAt(i - 1) && step > longestBreak;
    if (step < -SLACK || isUnmarkedLeap) return;
    if (step < 0) backSteps++;
    distance += Math.abs(step);
  }
  return backSteps <= keys.length / 8 ? { years, distance } : undefined;
}

/** For each of a column's dates, in their original order, how many years to add to its key. */
export function missingYears(dates: Dated[], language: string): number[] {
  const keys = dates.map(({ key }) => key);
  if (keys.every(isYearless)) {
    const start = seasonStart(
      [...new Map(dates.map((date) => [date.text, date])).values()],
      language,
    );
    return keys.map((key) => (inYear(key) < start * DAY ? 1 : 0));
  }
  const [carried] = [carry(keys, 1), carry(keys, -1)]
    .filter((each) => !!each)
    .sort((a, b) => a.distance - b.distance);
  // A list of files or messages leaves out the year if it is this one.
  return (
    carried?.years ?? keys.map((key) => (isYearless(key) ? presentYear(language) - NO_YEAR : 0))
  );
}

/** The nearest year that suits the weekdays. Any year does, if there are none or if some are wrong. */
function nearestFitting(year: number, days: NamedDay[]): number {
  for (let distance = 0; distance < SOLAR_CYCLE; distance++) {
    const found = [year - distance, year + distance].find((each) => fits(days, each));
    if (found !== undefined) return found;
  }
  return year;
}

/**
 * Puts a date that a visitor gives among a column's dates, where one of the two names no year.
 * A column with no years could be of any year that its weekdays allow, so the visitor's is taken.
 */
export function placeAmong(
  span: Span,
  key: number,
  dates: Dated[],
  language: string,
): Span | undefined {
  if (!isYearless(key) && !dates.some((date) => isYearless(date.key))) return span;
  const first = dates.reduce((least, { key }) => Math.min(least, key), Infinity);
  const last = dates.reduce((most, { key }) => Math.max(most, key), -Infinity);
  if (last - first > YEAR && !isYearless(first))
    return movedByYears(span, presentYear(language) - NO_YEAR);

  // A date just before a season belongs to its first year, and one just after to its second.
  const middleOfBreak = yearOf(last) > yearOf(first) ? (inYear(first) + inYear(last)) / 2 : 0;
  const startYear = yearOf(key) - (inYear(key) < middleOfBreak ? 1 : 0);
  if (isYearless(key)) return movedByYears(span, yearOf(first) - startYear);
  const days = namedDays(dates, language);
  // A year alone says nothing about dates that have none.
  if (days.length === 0 && !fieldsOf(key)[1]) return;
  const year = nearestFitting(startYear, days);
  return { ...movedByYears(span, NO_YEAR - year), season: year };
}

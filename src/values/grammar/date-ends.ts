// Fills in the month and the year that one end of a span of dates leaves to the other.
import type { Reader, Span } from '../kind.js';
import { parseTime } from '../kinds/time.js';
import { conjunctions, isOngoing } from '../vocabulary/span-words.js';
import { scanCalendarText } from './calendar-text.js';
import { dateKey, DAY, fieldsOf, isYearless, NO_YEAR, YEAR, yearOf } from './date-key.js';
import type { Ends } from './ends.js';

const HALF_DAY = DAY / 2;

const LISTED_DAYS =
  /^(\D*\d\d?(?:st|nd|rd|th|er|\.)?)(?: ?[&+] ?|\/(?=\d\d? \p{L})|, (?=\d\d?,? ?[,&]))(?:\d\d?\w{0,2},? ?[,&] ?)*(.*\d.*)$/u;

/** Days that are listed, as their first and their last: 14/15 June · 3, 4 and 5 July */
export function splitListedDays(text: string, language: string): Ends | undefined {
  const signed = conjunctions(language).reduce(
    (all, and) => all.replace(and, and.includes(',') ? and : ' & '),
    text,
  );
  const [, first, last] = LISTED_DAYS.exec(signed) ?? [];
  return first ? [first, last] : undefined;
}

/** An end that names a day but no month, and perhaps a year: "Mon 16", "1er", "19, 2024". */
function loneDay(text: string, language: string): [day: number, year?: number] | undefined {
  const found = scanCalendarText(text, language);
  if (!found || found.month || found.clock || found.hours || /\d ?[月월年년]/.test(text)) return;
  const [day, year, more] = found.numbers;
  const isYear = year?.length === 4 && /^[a-z]*,? $/.test(found.gaps[1]);
  if (+day >= 1 && +day <= 31 && !more && (!year || isYear))
    return [+day, isYear ? +year : undefined];
}

function loneMonth(text: string, language: string): number | undefined {
  const month = /\d/.test(text) ? undefined : scanCalendarText(text, language)?.month;
  return month && dateKey(NO_YEAR, month, 0);
}

const inYearOf = (key: number, other: number): number => key + (yearOf(other) - yearOf(key)) * YEAR;

/** The same month as `key`, or one beside it, on another day. */
function onDay(key: number, day: number, months: number): number {
  const [year, month] = fieldsOf(key);
  const count = month - 1 + months;
  return months
    ? dateKey(year + Math.floor(count / 12), ((count + 12) % 12) + 1, day)
    : dateKey(year, month, day);
}

/** The keys of both ends. The second is infinite if the end has not come. */
function keysOf([start, end]: Ends, read: Reader, language: string): [number, number] | undefined {
  const keyOf = (text: string): number | undefined => read(text, text) as number | undefined;
  const endTime = parseTime(end, language, false);
  if (endTime !== undefined) {
    // 5 March, 11-1pm
    const period = /\d$/.test(start) ? (/ ?[^\d:.]\D*$/.exec(end)?.[0] ?? '') : '';
    const key = keyOf(start + period) ?? keyOf(start);
    if (key === undefined) return;
    const time = fieldsOf(key)[3];
    const first = period && time > endTime && time >= HALF_DAY ? key - HALF_DAY : key;
    return [first, Math.max(first, key - time + (endTime % DAY))];
  }

  const [startDay] = loneDay(start, language) ?? [];
  const [endDay, endYear] = loneDay(end, language) ?? [];
  let first = startDay ? undefined : (loneMonth(start, language) ?? keyOf(start));
  let last = endDay ? undefined : keyOf(end);
  if (startDay && last !== undefined && fieldsOf(last)[2])
    first = onDay(last, startDay, startDay > fieldsOf(last)[2] ? -1 : 0);
  if (first === undefined) return;
  if (endDay && fieldsOf(first)[2]) {
    last = onDay(first, endDay, endDay < fieldsOf(first)[2] ? 1 : 0);
    if (endYear) last = inYearOf(last, dateKey(endYear, 0, 0));
  }
  // A month alone is no date, unless the other end is one.
  if (last === undefined) return /\d/.test(start) && isOngoing(end) ? [first, Infinity] : undefined;

  if (isYearless(first) && !isYearless(last)) {
    first = inYearOf(first, last);
    if (first > last) first -= YEAR;
  } else if (isYearless(last)) {
    last = inYearOf(last, first);
    if (last < first) last += YEAR;
  }
  return [first, last];
}

/** From the first date's key to the last one's: 5–9 March 2024 · dal 23/05 al 12/06 · Jan–Mar 2025 */
export function readDateEnds(ends: Ends, read: Reader, language: string): Span | undefined {
  const [from, to] = keysOf(ends, read, language) ?? [];
  return from === undefined ? undefined : { from, to: to! };
}

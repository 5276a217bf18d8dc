import { spreadOf } from '../spread.js';
import { scanCalendarText, timeOfDay, type CalendarText } from '../grammar/calendar-text.js';
import { fullYear, reachOf } from '../grammar/century.js';
import { EVIDENCE } from '../grammar/date-evidence.js';
import {
  dateKey,
  DAY,
  fieldsOf,
  keyOfDate,
  monthsFrom,
  NO_YEAR,
  utcDate,
} from '../grammar/date-key.js';
import { parseTerm } from '../grammar/terms.js';
import type { Column, Kind, Reader, Span } from '../kind.js';
import { memo } from '../memo.js';
import { withoutAside } from '../normalize.js';
import { fieldOrder, presentYear } from '../vocabulary/calendar.js';
import { namesBirths } from '../vocabulary/headings.js';
import { parseQuarter } from './quarter.js';
import { parseRoman } from './roman.js';

type Fields = [year: string | undefined, month: number, day: number];

/** How a column's dates are read, and which lookalikes of numbers its other cells vouch for. */
interface Reading {
  order: string;
  language: string;
  allows(form: keyof typeof EVIDENCE): boolean;
  /** The full year for one of two digits. */
  fullYear(year: string): number;
  /** Set to read the day and the hour as they are written, whatever their zone. */
  ignoresZones?: boolean;
}

const isYear = (number = ''): boolean => number.length > 2 || +number > 31;

function namedMonthFields(
  { numbers: [a, b], gaps, month, era }: CalendarText,
  { order }: Reading,
): Fields | undefined {
  if (!a) return;
  // A spreadsheet's Dec-22 is a year, whereas 22-Dec and Dec 22 are days.
  if (!b)
    return isYear(a) || era || /[-']$/.test(gaps[0]) ? [a, month!, 0] : [undefined, month!, +a];
  const isYearFirst =
    isYear(a) ||
    (order === 'ymd' && !isYear(b) && !/^[ -][a-z]{3}[ -]$/i.test(gaps[1]) && !gaps[0]);
  return isYearFirst ? [a, month!, +b] : [b, month!, +a];
}

function numericFields(
  { numbers, gaps, era }: CalendarText,
  { order, allows }: Reading,
): Fields | undefined {
  const [a, b, c] = numbers;
  if (!b && !era && /^[月월]$/.test(gaps[1] ?? '')) return [undefined, +a, 0];
  if (!b)
    return a && (era || (/^\d{3,4}$/.test(a) && !/-/.test(gaps[0]) && allows('year')))
      ? [a, 0, 0]
      : undefined;
  const isSpaced =
    gaps[1] === ' ' &&
    gaps[2] === ' ' &&
    /^(?:\d\d? \d\d? [12]\d{3}|[12]\d{3} \d\d? \d\d?)$/.test(numbers.join(' '));
  if (
    (!isSpaced && !/[./\p{L}-]/u.test(gaps[1])) ||
    (!era && /^-|^v/i.test(gaps[0])) ||
    (+a * +b === 0 && !c)
  )
    return;

  if (c) {
    if ((era && order === 'ymd') || a.length > 2) return [a, +b || NaN, +c || NaN];
    if (gaps[1] === '.' && c.length < 4 && !gaps[3] && !allows('dotted')) return;
    const [year, month, day] = [...'ymd'].map((letter) => numbers[order.indexOf(letter)]);
    return [year, +month || NaN, +day || NaN];
  }
  if (a.length === 4 || b.length === 4 || era) {
    const [year, month] = b.length === 4 ? [b, a] : [a, b];
    // 3.2024 and 11.1234 are decimals.
    if (gaps[1] === '.' && !(month.length === 2 && /^(?:19|20)/.test(year))) return;
    return +year < 3000 && +month < 13 ? [year, +month, 0] : undefined;
  }
  const isWorded = /\p{L}/u.test(gaps[1]);
  // 1月15日, 15 tháng 1 and 24.12. speak for themselves.
  const isClosed = isWorded
    ? !!gaps[2] || /tháng/i.test(gaps[1])
    : gaps[1][0] === '.' && gaps[2][0] === '.';
  if (isClosed || (!isWorded && allows(gaps[1][0] === '/' ? 'yearless' : 'dayAndMonth'))) {
    return order === 'dmy' ? [undefined, +b, +a] : [undefined, +a, +b];
  }
}

/** Whether single letters make it a code, such as H012 or 1204E. R5.4.1 and H30年 are dates. */
function isCode(text: string, { numbers, month, era }: CalendarText): boolean {
  if (month || (era && (numbers.length > 2 || text.includes('年')))) return false;
  return (
    /^[a-z]{1,2}-?\d|^[A-Z] \d|^\d+[A-Za-rt-z]$|\d[A-Z]{1,2}\d+[A-Z]*$/.test(text) ||
    /^(?!AD|BC|CE)[A-Z]{1,3}-?\d/.test(text)
  );
}

/** Spells out, in forms that the scanner knows, a few that it does not. */
const respell = (text: string): string =>
  /元年|century|\b[IVX]+[. ]/i.test(text) ? respellFully(text) : text;

const respellFully = (text: string): string =>
  text
    .replace('元年', '1年')
    .replace(
      /(\d+)\w\w century/i,
      (_, century: string) => `${+century * 100 - (/BC/i.test(text) ? 0 : 99)}`,
    )
    .replace(
      /(?<=^\d\d?)[. ]+([IVX]+)[. ]+(?=\d{4})/,
      (_, month: string) => `/${parseRoman(month)}/`,
    );

function parseDate(text: string, reading: Reading): number | undefined {
  const found = /\d/.test(text) && scanCalendarText(respell(text), reading.language);
  if (!found || isCode(text, found)) return;
  const { numbers, gaps, hours, era, offset } = found;

  // Numbers after the date are a time without colons: "14.30", "14 h 30", "3pm".
  const endsInHour = hours && !found.clock && numbers.length > 1;
  const count = Math.min(found.month ? 2 : 3, endsInHour ? numbers.length - 1 : numbers.length);
  const clock = numbers.splice(count);
  if (
    clock[0] &&
    (found.clock || clock[3] || !/[ \p{L}]/u.test(gaps[count]) || / - /.test(gaps[count + 1]))
  )
    return;
  // "5-9 March" and "14/15 June" are ranges.
  if (found.month && numbers[1] && /^(?:st|nd|rd|th|\.)? ?[-/]$/.test(gaps[1].trim())) return;

  const fields = (found.month ? namedMonthFields : numericFields)(found, reading);
  const time = timeOfDay(found.clock ?? clock, hours);
  if (!fields || time === undefined) return;
  const [written, month, day] = fields;
  if (!(month <= (found.month ? 13 : 12) && day <= 31)) return;
  if (written && (written.length > 7 || (!era && !/^\d{2,4}$/.test(written)))) return;

  const isCounted = written && era && (written.length !== 2 || !day || era(1) !== 1);
  const year = !written
    ? NO_YEAR
    : isCounted
      ? era(+written)
      : written[2]
        ? +written
        : reading.fullYear(written);
  if (!offset || reading.ignoresZones) return dateKey(year, month, day, time);
  return keyOfDate(new Date(utcDate(year, month, day).getTime() + time - offset * 6e4));
}

/** A date's key. A season or a quarter also says how many months it has. */
function parsePeriod(text: string, reading: Reading): [key: number, months?: number] | undefined {
  const term = parseTerm(text);
  if (term) return [dateKey(fullYear(term[0], presentYear('en')), term[1], 0), 3];
  const key = parseDate(text, reading);
  if (key !== undefined) return [key];
  const quarter = parseQuarter(text, reading.language);
  if (quarter?.isOfCalendar) return [dateKey(quarter.year, quarter.month, 0), quarter.months];
  // Brackets may hold a part of the date, or a remark.
  const bare = text.includes('(') ? withoutAside(text) : text;
  return bare === text ? undefined : parsePeriod(bare, reading);
}

/** All of the day, month or year that a key names, or that many `months` from it. A time of day is one moment. */
export function periodOf(key: number, language: string, months?: number): Span {
  const [year, month, day, time] = fieldsOf(key);
  if (day) return { from: key, to: time ? key : key + DAY - 1 };
  const isGregorian = presentYear(language) === presentYear('en');
  return monthsFrom(year, month || 1, months ?? (month ? 1 : 12), isGregorian);
}

function spanOfDate(text: string, sortKey: number, reading: Reading): Span {
  const isPlainDay = !text.includes(':') && fieldsOf(sortKey)[2] > 0;
  if (isPlainDay) return periodOf(sortKey, reading.language);
  const [key, months] = parsePeriod(text, { ...reading, ignoresZones: true })!;
  if (text.includes(':') && fieldsOf(key)[2]) return { from: key, to: key };
  const years = /century/i.test(text) ? 100 : /^\d{3}0'?s$/.test(text) ? 10 : undefined;
  return periodOf(key, reading.language, years ? years * 12 : months);
}

/** Reads two-digit years as the header, or else the column's other years, suggest. */
function centuryFinder(
  { texts, language, label }: Column,
  style: Omit<Reading, 'fullYear'>,
): Reading['fullYear'] {
  const reach = memo(() => {
    if (namesBirths(label)) return 0;
    const years: string[] = [];
    for (const text of spreadOf(texts, 100))
      parseDate(text, { ...style, fullYear: (year) => years.push(year) });
    return reachOf(years, presentYear(language));
  });
  return (year) => fullYear(year, presentYear(language), reach(''));
}

/** Dates, with or without a time: 25/02/2023 · Sept. 8, 2022, 4:10 p.m. · 2022年12月8日 · 31 BC */
export const date: Kind = {
  name: 'date',
  readers(column) {
    const { language, type } = column;
    const asked = column.dateOrder;
    const allows = memo((form) => !!type || EVIDENCE[form as keyof typeof EVIDENCE](column));
    if (!type && !column.texts.some((text) => /\d/.test(text) && /\D/.test(text))) return [];
    return [...new Set(asked ? [asked] : [fieldOrder(language), 'dmy', 'mdy', 'ymd'])].map(
      (order) => {
        const style = { order, language, allows };
        const reading = { ...style, fullYear: centuryFinder(column, style) };
        const read: Reader = (text) => parsePeriod(text, reading)?.[0];
        read.span = (text, key) => spanOfDate(text, key as number, reading);
        return read;
      },
    );
  },
  // English with no region is written both ways round.
  ambiguity: ({ texts, language, declared }, isUsual, isContested) =>
    (!declared || !isUsual || language === 'en') &&
    texts.some((text) => /\d[./-] ?\d/.test(text)) &&
    isContested() &&
    'has dates that can be read in two orders. Set data-sort-type to "date-dmy", "date-mdy" or "date-ymd"',
};

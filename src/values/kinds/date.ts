import {
  fullYear,
  scanCalendarText,
  timeOfDay,
  type CalendarText,
} from '../grammar/calendar-text.js';
import { EVIDENCE } from '../grammar/date-evidence.js';
import { seasonStart } from '../grammar/new-year.js';
import { parseTerm } from '../grammar/terms.js';
import type { Column, Kind } from '../kind.js';
import { memo } from '../memo.js';
import { withoutAside } from '../normalize.js';
import { fieldOrder, presentYear } from '../vocabulary/calendar.js';
import { parseRoman } from './roman.js';

const DAY = 864e5;

type Fields = [year: string | undefined, month: number, day: number];

/** How a column's dates are read, and which lookalikes of numbers its other cells vouch for. */
interface Reading {
  order: string;
  language: string;
  allows(form: keyof typeof EVIDENCE): boolean;
  /** The year of a date that names none. */
  yearOf(month: number, day: number): number;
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
  // 1月15日 and 24.12. speak for themselves.
  const isClosed = isWorded ? !!gaps[2] : gaps[1][0] === '.' && gaps[2][0] === '.';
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

// Counting 14 months of 32 days keeps any calendar in order without converting it.
const key = (year: number, month: number, day: number, ms = 0): number =>
  ((year * 14 + month) * 32 + day) * DAY + ms;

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

/** The key just after the day, month or year that a key names. */
export function periodEnd(start: number): number {
  const length = [key(1, 0, 0), key(0, 1, 0), DAY].find((period) => start % period === 0);
  return start + (length ?? 1);
}

/** The first day of the period that a key names, or its last, as a date field writes it. Nothing, if a field can't hold it. */
export function isoDateOf(start: number, isLastDay = false): string | undefined {
  const days = Math.floor(start / DAY);
  const [year, month, day] = [Math.floor(days / (14 * 32)), Math.floor(days / 32) % 14, days % 32];
  if (year < 1 || year > 9999 || month > 12) return;
  const date = new Date(0);
  if (isLastDay && !day) date.setUTCFullYear(year, month || 12, 0);
  else date.setUTCFullYear(year, (month || 1) - 1, day || 1);
  return date.toISOString().slice(0, 10);
}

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
  // "5-9 March" is a range.
  if (found.month && numbers[1] && gaps[1].trim() === '-') return;

  const fields = (found.month ? namedMonthFields : numericFields)(found, reading);
  const time = timeOfDay(found.clock ?? clock, hours);
  if (!fields || time === undefined) return;
  const [written, month, day] = fields;
  if (!(month <= (found.month ? 13 : 12) && day <= 31)) return;
  if (written && (written.length > 7 || (!era && !/^\d{2,4}$/.test(written)))) return;

  const present = (): number => presentYear(reading.language);
  const isCounted = written && era && (written.length !== 2 || !day || era(1) !== 1);
  const year = !written
    ? reading.yearOf(month, day)
    : isCounted
      ? era(+written)
      : written[2]
        ? +written
        : fullYear(written, present());
  if (!offset) return key(year, month, day, time);
  const moment = new Date(Date.UTC(2000, 0));
  const utc = moment.setUTCFullYear(year, month - 1, day) + time - offset * 6e4;
  moment.setTime(utc);
  return key(
    moment.getUTCFullYear(),
    moment.getUTCMonth() + 1,
    moment.getUTCDate(),
    utc - Math.floor(utc / DAY) * DAY,
  );
}

function parseDateOrTerm(text: string, reading: Reading): number | undefined {
  const term = parseTerm(text);
  return term ? key(fullYear(term[0], presentYear('en')), term[1], 0) : parseDate(text, reading);
}

/** Dates with no year are in this one, unless the column runs on past New Year. */
function yearFinder(
  { texts, language }: Column,
  reading: Omit<Reading, 'yearOf'>,
): Reading['yearOf'] {
  const start = memo(() => {
    const inYearZero = { ...reading, yearOf: () => 0 };
    const keys = texts.flatMap((text) => parseDate(text, inYearZero) ?? []);
    const areYearless = keys.every((found) => found < key(1, 0, 0));
    return areYearless ? seasonStart(keys.map((found) => Math.floor(found / DAY))) : undefined;
  });
  return (month, day) => presentYear(language) + (month * 32 + day < (start('') ?? 0) ? 1 : 0);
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
        const reading = { ...style, yearOf: yearFinder(column, style) };
        // Brackets may hold a part of the date, or a remark.
        return (text) =>
          parseDateOrTerm(text, reading) ??
          (text.includes('(') ? parseDateOrTerm(withoutAside(text), reading) : undefined);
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

import {
  fullYear,
  scanCalendarText,
  timeOfDay,
  type CalendarText,
} from '../grammar/calendar-text.js';
import type { Column, Kind } from '../kind.js';
import { memo } from '../memo.js';
import { withoutAside } from '../normalize.js';
import { fieldOrder, presentYear, writesDottedDates } from '../vocabulary/calendar.js';
import { parseRoman } from './roman.js';

type Fields = [year: string | undefined, month: number, day: number];

/** How a column's dates are read, and which lookalikes of numbers its other cells vouch for. */
interface Reading {
  order: string;
  language: string;
  allows(form: keyof typeof EVIDENCE): boolean;
}

const EVIDENCE = {
  // 1999, beside fuller dates.
  year: ({ texts }: Column) =>
    texts.some((text) => /\p{L}|\d[./-]\d+[./-]\d|^\d{4}-\d\d$/u.test(text)),
  // 4/10 is a score, unless some cell is padded like 04/10.
  yearless: ({ texts }: Column) => texts.some((text) => /^0\d\/\d\d?$|^\d\d?\/0\d$/.test(text)),
  // 1.2.13 is a version, unless dates are written so or all is padded like 01.02.13.
  dotted: ({ texts, language }: Column) =>
    !texts.some((text) => /(?:^|\.)0\.|\.\d$/.test(text)) &&
    (writesDottedDates(language) || !texts.some((text) => /(?:^|\.)\d\./.test(text))),
};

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
  if (!/[./\p{L}-]/u.test(gaps[1]) || (!era && /^-|^v/i.test(gaps[0])) || (+a * +b === 0 && !c))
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
  if (
    /\p{L}/u.test(gaps[1]) ? gaps[2] : gaps[1][0] === '.' ? gaps[2][0] === '.' : allows('yearless')
  ) {
    return order === 'dmy' ? [undefined, +b, +a] : [undefined, +a, +b];
  }
}

/** Spells out, in forms that the scanner knows, a few that it does not. */
const respell = (text: string): string =>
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
  if (!found) return;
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
    ? present()
    : isCounted
      ? era(+written)
      : written[2]
        ? +written
        : fullYear(written, present());
  // Counting 14 months of 32 days keeps any calendar in order without converting it.
  const key = (y: number, m: number, d: number, ms: number): number =>
    ((y * 14 + m) * 32 + d) * 864e5 + ms;
  if (!offset) return key(year, month, day, time);
  const moment = new Date(Date.UTC(2000, 0));
  const utc = moment.setUTCFullYear(year, month - 1, day) + time - offset * 6e4;
  moment.setTime(utc);
  return key(
    moment.getUTCFullYear(),
    moment.getUTCMonth() + 1,
    moment.getUTCDate(),
    utc - Math.floor(utc / 864e5) * 864e5,
  );
}

/** Dates, with or without a time: 25/02/2023 · Sept. 8, 2022, 4:10 p.m. · 2022年12月8日 · 31 BC */
export const date: Kind = {
  name: 'date',
  readers(column) {
    const { language, type } = column;
    const asked = type?.split('-')[1] ?? column.dateOrder;
    const allows = memo((form) => !!type || EVIDENCE[form as keyof typeof EVIDENCE](column));
    if (!type && !column.texts.some((text) => /\d/.test(text) && /\D/.test(text))) return [];
    return [...new Set(asked ? [asked] : [fieldOrder(language), 'dmy', 'mdy', 'ymd'])].map(
      (order) => {
        const reading = { order, language, allows };
        // Brackets may hold a part of the date, or a remark.
        return (text) =>
          parseDate(text, reading) ??
          (text.includes('(') ? parseDate(withoutAside(text), reading) : undefined);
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

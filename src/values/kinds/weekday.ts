import { readNames, type Names } from '../grammar/calendar-names.js';
import { meaningOf } from '../grammar/calendar-text.js';
import { splitEnds } from '../grammar/ends.js';
import type { Column, Kind, Reader } from '../kind.js';
import { memo } from '../memo.js';
import { weekdayOf } from '../vocabulary/weekdays.js';
import { parseTime, timeEndsReader } from './time.js';

interface WithWeek {
  getWeekInfo?(): { firstDay: number };
  weekInfo?: { firstDay: number };
}

const MONDAY = 1;
/** A longer list is something else, and needn't wake Intl. */
const MAX_TEXTS = 100;

const firstDayOf = memo((language): number => {
  const locale = new Intl.Locale(language) as WithWeek;
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? MONDAY;
});

/** Intl has these words in English only as "in the morning" and so on. */
const ENGLISH_HOURS = new Map(
  Object.entries({ morning: 6, lunchtime: 12, afternoon: 13, evening: 18, night: 21 }),
);

/** When a part of the day starts, in milliseconds: "mornings", "pm", "abends". */
function partOfDay(word: string, language: string): number | undefined {
  const own = meaningOf(word, language).find(({ hours }) => hours)?.hours![0];
  const hour = own ?? ENGLISH_HOURS.get(word.toLowerCase().replace(/s$/, ''));
  return hour === undefined ? hour : hour * 36e5;
}

function weekdayReader(column: Column): Reader {
  const { language } = column;
  const readHours = timeEndsReader({ ...column, texts: [] }, []);
  const hourIn = (rest: string): number | undefined => {
    const ends = splitEnds(rest, language);
    return (
      (ends && (readHours(ends)?.from as number)) ??
      parseTime(rest, language, false) ??
      partOfDay(rest, language)
    );
  };
  const daysIn = (text: string): (Names & { hour?: number }) | undefined => {
    const names = readNames(text, language, (word) => weekdayOf(word, language));
    if (!names?.rest) return names;
    const hour = hourIn(names.rest.replace(/^\D+ (?=\d)/, ''));
    if (hour !== undefined) return { ...names, hour };
    // "Mon 5 Jan" is a date, and "Sun Valley", "Sunday Lane" and "Domingo Ruiz" are names.
    const isRemark = /^\(/.test(names.rest) || (names.isLong && !/[\d\p{Lu}]/u.test(names.rest));
    const isDay = isRemark || names.values.length > 1;
    return isDay ? names : undefined;
  };
  const placeOf = (day: number): number => (day + 7 - firstDayOf(language)) % 7;

  const read: Reader = (text) => {
    const days = daysIn(text);
    if (!days) return;
    const [first, ...others] = days.values.map(placeOf);
    return [first, days.hour ?? -1, ...others];
  };
  read.span = (text, key) => {
    const [from, , last] = key as number[];
    return daysIn(text)!.isSpan
      ? { from, to: last < from ? 6 : last, hasTwoEnds: true }
      : { from, to: from };
  };
  return read;
}

/** Days of the region's week, by the first that is named and then by the hour: Di. · Mondays 7pm · Tue & Thu · 毎週水曜日 */
export const weekday: Kind = {
  name: 'weekday',
  minShare: 0.7,
  readers: (column) =>
    column.type || column.texts.length <= MAX_TEXTS ? [weekdayReader(column)] : [],
};

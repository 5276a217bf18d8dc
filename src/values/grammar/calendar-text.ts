import { memo } from '../memo.js';
import { fold } from '../normalize.js';
import { calendarWords, type Meaning } from '../vocabulary/calendar.js';

/** Splits text between numbers into known words, longest first; undefined if any is left over. */
const wordsIn = memo((language) => {
  const segment = memo((text): Meaning[] | undefined => {
    if (!text) return [];
    for (let end = Math.min(text.length, 30); end; end--) {
      const word = text.slice(0, end);
      const meaning = calendarWords(language).get(word) ?? calendarWords('en').get(word);
      const rest = meaning && segment(text.slice(end));
      if (rest) return [meaning, ...rest];
    }
  });
  return memo((text) => segment(fold(text)));
});

/** What a cell means if it is a single calendar word, such as "March" or "Tue". */
export function meaningOf(text: string, language: string): Meaning[] {
  const word = fold(text);
  return [language, 'en'].map((tag) => calendarWords(tag).get(word) ?? {});
}

// Hours east of UTC. Intl can write these names but not read them.
const ZONES: Record<string, number> = {
  PST: -8, PDT: -7, MST: -7, MDT: -6, CST: -6, CDT: -5, EST: -5, EDT: -4, BST: 1, CET: 1, MEZ: 1,
  CEST: 2, MESZ: 2, EET: 2, EEST: 3, MSK: 3, IST: 5.5, JST: 9, KST: 9, AEST: 10, AEDT: 11,
}; // prettier-ignore

// 1:17.991 is a lap time, and no time of day in the year 991.
const CLOCK = /(?<!\d)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?![\d:]|\.\d|,\d{1,3}$)/;
const ZONE =
  /(?:\b(?:GMT|UTC))?([+-])(\d\d?):?(\d\d)?(?!\d)|(?<![A-Z])(Z|UTC|MSK|MES?Z|[A-Z]{1,3}T)\b/i;

export interface CalendarText {
  /** The numbers outside the clock, as written. */
  numbers: string[];
  /** The text before, between and after those numbers. */
  gaps: string[];
  /** Hours, minutes and seconds that were written with colons. */
  clock?: string[];
  /** Minutes east of UTC. */
  offset?: number;
  month?: number;
  weekday?: number;
  hours?: number[];
  era?: Meaning['era'];
}

/** Sorts the pieces of a date or time; undefined if it holds a word that no date has. */
export function scanCalendarText(text: string, language: string): CalendarText | undefined {
  const found: CalendarText = { numbers: [], gaps: [] };
  const clock = text.includes(':') && CLOCK.exec(text);
  if (clock) {
    found.clock = clock.slice(1);
    const before = text.slice(0, clock.index);
    const after = text.slice(clock.index + clock[0].length);
    const rest = after.replace(
      ZONE,
      (zone, sign?: string, hours?: string, minutes?: string, name?: string, at?: number) => {
        // "9:00-10:30" is a range, and a hyphen after other numbers belongs to a date.
        const isRange =
          zone[0] === '-' && !clock[3] && !/T$/i.test(before) && !/^ -\d{4}/.test(after);
        const isWord = name && wordsIn(language)(name)?.some((word) => word.month ?? word.weekday);
        if (isRange || isWord || (sign && /\d/.test(after.slice(0, at)))) return zone;
        found.offset = name
          ? (ZONES[name.toUpperCase()] ?? 0) * 60
          : (sign === '-' ? -1 : 1) * (+hours! * 60 + +(minutes ?? 0));
        return '';
      },
    );
    text = `${before.replace(/(?<=\d)T$/i, '')} ${rest}`;
  }

  let isAlsoWeekday = true;
  for (const [i, piece] of text.split(/(\d+)/).entries()) {
    (i % 2 ? found.numbers : found.gaps).push(piece);
    if (i % 2) continue;
    const words = wordsIn(language)(piece);
    if (!words) return;
    for (const { month, weekday, hours, era } of words) {
      // Spanish "mar" is both Tuesday and March; a second month name settles it.
      if (month && found.month && !isAlsoWeekday && weekday === undefined) return;
      if (month && isAlsoWeekday) [found.month, isAlsoWeekday] = [month, weekday !== undefined];
      found.hours = hours ?? found.hours;
      found.era ??= era;
      found.weekday ??= weekday;
    }
  }
  return found;
}

/** Milliseconds since midnight. `period` holds the hours of a word such as "PM". */
export function timeOfDay(
  [h = '0', m = '0', s = '0']: string[],
  period?: number[],
): number | undefined {
  let hour = +h;
  const seconds = +s.replace(',', '.');
  if (hour > 24 || +m > 59 || seconds >= 61) return;
  if (period && hour <= 12) {
    const distance = (candidate: number): number =>
      Math.min(...period.map((other) => Math.abs(other - candidate)));
    hour %= 12;
    if (distance(hour + 12) < distance(hour)) hour += 12;
  }
  return ((hour * 60 + +m) * 60 + seconds) * 1000;
}

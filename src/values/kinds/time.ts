import { scanCalendarText, timeOfDay } from '../grammar/calendar-text.js';
import { cycleStart } from '../grammar/cycle.js';
import { DAY } from '../grammar/date-key.js';
import type { Ends } from '../grammar/ends.js';
import { spanOfKey, type Column, type Kind, type Reader, type Span } from '../kind.js';
import { memo } from '../memo.js';
import { withoutAside } from '../normalize.js';

const HOUR = DAY / 24;
const HALF_DAY = DAY / 2;

const O_CLOCK =
  /(?<!\p{L})(?:h|uhr|uur|u|klo?|godz|ore|pukul|saat|giờ|o'clock)(?!\p{L})|[時时点點시]|बजे/iu;

interface Clock {
  /** Milliseconds since midnight, as written. */
  time: number;
  /** Whether a word such as "pm" says which half of the day it is in. */
  hasPeriod: boolean;
  /** Whether it can only be a time, as a bare 9 or 9.30 need not be. */
  isEvident: boolean;
  /** Milliseconds since the start of the week. */
  day: number;
  /** Milliseconds ahead of UTC. */
  offset: number;
}

function parseClock(text: string, language: string): Clock | undefined {
  // No word for noon is longer, and a column of names need not wake Intl.
  if (!/\d/.test(text) && text.length > 15) return;
  // Some systems shorten "pm" to "p".
  const found = scanCalendarText(withoutAside(text).replace(/(?<=:\d\d ?[ap])$/i, 'm'), language);
  if (!found || found.month) return;

  const { numbers, gaps, clock, hours, weekday = 1, offset = 0 } = found;
  if (!clock && !numbers[0]) {
    // Noon and midnight are the periods that last one hour.
    if (new Set(hours).size !== 1 || hours![0] % 12) return;
    numbers.push('12');
    gaps.push('');
  }
  if (clock ? numbers[0] : numbers[3] || gaps[0].includes('-') || gaps[1].includes('-')) return;
  if (!clock && gaps[1] === '.' && numbers[1]?.length === 1) return;
  const time = timeOfDay(clock ?? numbers, hours);
  if (time === undefined) return;
  return {
    time,
    hasPeriod: !!hours,
    isEvident: !!clock || !!hours || O_CLOCK.test(text),
    // A timetable's week runs from Monday.
    day: ((weekday + 6) % 7) * DAY,
    offset: offset * 6e4,
  };
}

/** Milliseconds since the start of the week, or of the day if none is named. */
export function parseTime(text: string, language: string, allowsBare: boolean): number | undefined {
  const clock = parseClock(text, language);
  if (clock && (clock.isEvident || allowsBare)) return clock.day + clock.time - clock.offset;
}

/** No timetable's column is longer, and a log's times need not be read twice. */
const LONGEST_TIMETABLE = 150;

/**
 * What to add to a time in a timetable that is served in order past the end of its clock: 1:00 after 12:15
 * is in the afternoon, and 00:10 after 23:15 is on the next day. Lap times are seldom all round, or in that order.
 */
function carryIn({ texts, language }: Column): (time: number) => number {
  const clocks =
    texts.length > LONGEST_TIMETABLE
      ? []
      : texts.flatMap((text) => parseClock(text, language) ?? []);
  const times = clocks.map(({ time }) => time);
  const isTwelveHour = clocks.every(
    ({ time, hasPeriod }) => !hasPeriod && time >= HOUR && time < 13 * HOUR,
  );
  const length = isTwelveHour ? HALF_DAY : DAY;
  const start = cycleStart(times, { length, longestBreak: 3 * HOUR, slack: 1 });
  const isPlausible = isTwelveHour
    ? start! >= 6 * HOUR && times.every((time) => time % (5 * 6e4) === 0)
    : times.every((time) => time >= start! || time < 5 * HOUR);
  if (start === undefined || !isPlausible) return () => 0;
  // A time that a visitor types may be before the first.
  const middleOfBreak = (Math.max(...times.filter((time) => time < start)) + start) / 2;
  return (time) => (time < middleOfBreak ? length : 0);
}

function timeReader(column: Column): Reader {
  const { language, type } = column;
  const carry = memo(() => carryIn(column));
  const read = (text: string, inUtc: boolean): number | undefined => {
    const clock = parseClock(text, language);
    if (!clock || !(clock.isEvident || type)) return;
    const carried = carry('')(clock.time);
    const isSettled = clock.hasPeriod && carried === HALF_DAY;
    return clock.day + clock.time + (isSettled ? 0 : carried) - (inUtc ? clock.offset : 0);
  };
  return Object.assign((text: string) => read(text, true), {
    span: (text: string): Span => spanOfKey(read(text, false)!),
  });
}

/** Times of day: 6:05 AM · 9.30am · 13 h 05 · 午後2:30 */
export const time: Kind = { name: 'time', readers: (column) => [timeReader(column)] };

/** Reads spans of hours, in which one "pm" may serve both ends: 12-4pm · 11–1 p.m. · noon to 4 · 22:00–02:00 */
export function timeEndsReader(
  starts: Column,
  ends: readonly string[],
): (ends: Ends) => Span | undefined {
  const { language } = starts;
  const carry = memo(() => carryIn(starts));
  const hasEvidentTimes = memo(() =>
    [...starts.texts.slice(0, 24), ...ends.slice(0, 24)].some(
      (text) => parseClock(text, language)?.isEvident,
    ),
  );
  return (texts) => {
    const [start, end] = texts.map((text) =>
      parseClock(text.replace(/(?<=\d[ap])$/i, 'm'), language),
    );
    if (!start || !(start.isEvident || end?.isEvident || (end && hasEvidentTimes('')))) return;
    let from = start.time;
    if (!start.hasPeriod && end?.hasPeriod && from >= HOUR && from < 13 * HOUR) {
      // The nearer of the two before the end.
      const morning = from % HALF_DAY;
      from = morning < end.time && end.time <= morning + HALF_DAY ? morning : morning + HALF_DAY;
    } else if (!start.hasPeriod) from += carry('')(from);

    // With no hour, as in "till late", it ends with the day.
    let to = end?.time ?? DAY;
    const step = end?.hasPeriod || to >= 13 * HOUR || /^0/.test(texts[1]) ? DAY : HALF_DAY;
    while (to < from) to += step;
    return { from: start.day + from, to: Math.max(start.day, end?.day ?? 0) + to };
  };
}

import { scanCalendarText, timeOfDay } from '../grammar/calendar-text.js';
import type { Kind } from '../kind.js';
import { withoutAside } from '../normalize.js';

function parseTime(text: string, language: string, allowsBare: boolean): number | undefined {
  if (/^(?:noon|midday|midnight)$/i.test(text)) return /night/i.test(text) ? 0 : 432e5;
  // Some systems shorten "pm" to "p".
  const found =
    /\d/.test(text) &&
    scanCalendarText(withoutAside(text).replace(/(?<=:\d\d ?[ap])$/i, 'm'), language);
  if (!found || found.month) return;

  const { numbers, gaps, clock, hours, weekday = 1, offset = 0 } = found;
  if (clock ? numbers[0] : numbers[3] || gaps[0].includes('-') || gaps[1].includes('-')) return;
  if (!clock && !hours) {
    // With no colon and no day period, it takes a word for "o'clock": 9 h 30, 9.30 Uhr, 9時.
    if (!allowsBare && !/(?<!\p{L})(?:h|uhr|klo?)(?!\p{L})|[時时点點시]/iu.test(text)) return;
  }
  if (!clock && gaps[1] === '.' && numbers[1]?.length === 1) return;
  const time = timeOfDay(clock ?? numbers, hours);
  // A timetable's week runs from Monday.
  return time === undefined ? time : ((weekday + 6) % 7) * 864e5 + time - offset * 6e4;
}

/** Times of day: 6:05 AM · 9.30am · 13 h 05 · 午後2:30 */
export const time: Kind = {
  name: 'time',
  readers: ({ language, type }) => [(text) => parseTime(text, language, !!type)],
};

// A timetable may write 9.00 and 1.15 with nothing but its header to say that they are times.
import type { Column } from '../kind.js';
import { namesTimes } from '../vocabulary/headings.js';

/** Lap times and hours worked are seldom all this round. */
const ROUND_TIME = /^(?:[01]?\d|2[0-3])\.[0-5][05](?: ?- ?(?:[01]?\d|2[0-3])\.[0-5][05])?$/;
const LEAST_SHARE = 0.7;

export function areDottedTimes({ texts, label, type }: Column): boolean {
  const isSaid = type ? type === 'time' : namesTimes(label);
  if (!isSaid || texts.length < 3) return false;
  const figures = texts.filter((text) => /\d/.test(text));
  // 7.50 and 8.00 alone are as likely to be seven and a half hours.
  const hasClockMinutes = figures.some((text) => /-|\.(?!00|25|50)/.test(text));
  return (
    hasClockMinutes &&
    figures.length >= texts.length * LEAST_SHARE &&
    figures.every((text) => ROUND_TIME.test(text))
  );
}

export const withColons = (text: string): string => text.replace(/(?<=\d)\.(?=\d\d(?!\d))/g, ':');

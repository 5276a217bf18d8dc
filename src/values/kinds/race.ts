import { type Style } from '../grammar/numerals.js';
import type { Key, Kind } from '../kind.js';
import { parseDuration, timingStyles } from './duration.js';

const [TIME, GAP, LAPS_DOWN, LAPS_DONE] = [0, 1, 2, 3];

/** A whole number and one word, in any language: +1 Lap · 2 Runden · +1周 */
const LAPS = /^([+-]?) ?(\d{1,3}) ?[\p{L}\p{M}]+(?:\(\p{L}+\))?\.?$/u;
const CLOCK = /\d(?::\d\d| ?(?:h|m|min|') ?\d)/;

function isRace(texts: readonly string[]): boolean {
  const gaps = texts.filter((text) => text[0] === '+');
  const hasLaps = (): boolean => texts.some((text) => LAPS.test(text));
  // A column that also goes below zero holds changes, or time zones.
  if (gaps.length === 0 || texts.some((text) => /^- ?\d/.test(text) && !LAPS.test(text)))
    return false;
  const times = texts.filter((text) => /^\d/.test(text) && !LAPS.test(text));
  if (times.some((text) => CLOCK.test(text))) return true;
  const areTimed = gaps.some((text) => /\d[.,:]\d+ ?s?$/.test(text));
  const hasSprintWinner = times.length === 1 && /^\d+[.,]\d\d/.test(times[0]) && gaps.length > 2;
  return areTimed && (hasSprintWinner || (times.length === 0 && hasLaps()));
}

function parseResult(text: string, style: Style, countsLapsDone: boolean): Key | undefined {
  const seconds = parseDuration(text.replace(/^\+ ?/, ''), style, true);
  if (seconds !== undefined) return [text[0] === '+' ? GAP : TIME, seconds];
  const [, sign, laps] = LAPS.exec(text) ?? [];
  if (laps) return !sign && countsLapsDone ? [LAPS_DONE, -laps] : [LAPS_DOWN, +laps];
}

/** Results, from the winner down: 41:07.215 · +3.402 · +1:04.118 · +1 Lap */
export const race: Kind = {
  name: 'duration',
  // Many rows may give a reason for retiring instead.
  minShare: 0.25,
  readers(column) {
    const { texts } = column;
    if (!isRace(texts)) return [];
    // With no sign, "2 laps" is how far behind, but "63 laps" is how far a car got.
    const unsigned = texts.filter((text) => /^\d/.test(text) && LAPS.test(text));
    const countsLapsDone = unsigned.every((text) => parseInt(text) > 3);
    return timingStyles(column).map((style) => (text) => parseResult(text, style, countsLapsDone));
  },
};

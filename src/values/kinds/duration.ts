import { markStyles, type Style } from '../grammar/numerals.js';
import { parseQuantity } from '../grammar/quantity.js';
import type { Column, Kind } from '../kind.js';
import { withoutAside } from '../normalize.js';
import { unitFinders } from '../vocabulary/units.js';

const DAY = 86400;

// Minutes come after months, so that they win where a language shortens both to one letter.
const finders = unitFinders({
  'century centuries': DAY * 36525,
  decade: DAY * 3652.5,
  'year yr y 歳 才 岁 歲 세 살': DAY * 365.25,
  'month mo mon mth 个月 個月 ヶ月 ヵ月 カ月 か月 箇月 개월': DAY * 30.4375,
  'week wk w': DAY * 7,
  'day d night': DAY,
  'hour hr h': 3600,
  "minute min m mn '": 60,
  'second sec s "': 1,
  'millisecond ms msec': 1e-3,
  'microsecond μs us': 1e-6,
  'nanosecond ns': 1e-9,
});

/** A working day is no longer than another, for the order. Model-translated. */
const WORKING =
  / (?:working|business)(?= day)| (?:ouvr\p{L}+|hábiles|laborables|úteis|lavorativi|robocz\p{L}+|рабоч\p{L}+|робоч\p{L}+|kerja)|(?<= )(?:werk|arbeits|arbets)(?=[dt]ag)|営業(?=日)|个工作(?=日)/iu;

const WORDED: Record<string, string> = {
  'same day': '0 d',
  'half day': '4 h',
  'half-day': '4 h',
  'half a day': '4 h',
  'full day': '1 d',
  'all day': '1 d',
  'next day': '1 d',
  overnight: '1 d',
};

function respell(text: string): string {
  const plain = /\p{L}{3}|日/u.test(text) ? text.replace(WORKING, '') : text;
  const phrase = plain.toLowerCase();
  return Object.hasOwn(WORDED, phrase) ? WORDED[phrase] : plain;
}

/** Seconds in a span written with units: "1h 5m", "3 Tage". */
const parseSpan = (text: string, style: Style): number | undefined =>
  parseQuantity(respell(text), style, finders(style.language), (size) => size / 60);

/** Seconds. With `hasClocks`, a bare number is seconds too. */
export function parseDuration(
  written: string,
  style: Style,
  hasClocks: boolean,
): number | undefined {
  // Timekeepers write 1'17"991 for 1'17.991", and 2.02:58 for 2:02:58.
  const text = written
    .replace(/(?<=\d)"(\d+)$/, `${style.mark}$1"`)
    .replace(/^(\d+)\.(?=\d\d:\d\d(?!:))/, '$1:');
  // ISO 8601, as in <time datetime="PT1H30M">, where an M before the T is months.
  if (/^P[\dT][\dYMWDTHS.]+$/.test(text)) {
    return parseSpan(text.replace(/M(?<!T.*)/, 'mo').replace(/[PT]/g, ''), { ...style, mark: '.' });
  }
  const [, sign, days, clock] =
    (hasClocks &&
      /^([+-]?)(\d+ ?\p{L}+,? )? ?(\d+(?::\d\d){0,3}(?:[.,]\d+)?)(?: ?(?:h|min|s))?$/u.exec(
        withoutAside(text),
      )) ||
    [];
  if (!clock || (!clock.includes(':') && /\p{L}/u.test(text))) return parseSpan(text, style);

  const fields = clock.replace(',', '.').split(':').reverse();
  // Two fields are minutes and seconds, unless days or an "h" say otherwise.
  if (fields.length === 2 && (days || text.endsWith('h'))) fields.unshift('0');
  const start = days ? parseSpan(days, style) : 0;
  if (start === undefined) return;
  const seconds = fields.reduce((sum, field, i) => sum + +field * [1, 60, 3600, DAY][i], start);
  return sign === '-' ? -seconds : seconds;
}

/** Where clocks have a fraction, its mark is the column's decimal mark, whatever the language. */
export function timingStyles({ texts, language }: Column): Style[] {
  const styles = markStyles(language);
  const isUsed = ({ mark }: Style): boolean =>
    texts.slice(0, 100).some((text) => /:\d\d([.,])\d/.exec(text)?.[1] === mark);
  return isUsed(styles[1]) && !isUsed(styles[0]) ? styles.reverse() : styles;
}

/** Lengths of time: 3:07 · 1:02:14 · 52.84 among clocks · 2d 3h · 45 minutes */
export const duration: Kind = {
  name: 'duration',
  readers(column) {
    const { texts, type } = column;
    const hasClocks = !!type || texts.some((text) => /\d:\d/.test(text));
    return timingStyles(column).map((style) => (text) => parseDuration(text, style, hasClocks));
  },
};

import type { Kind } from '../kind.js';
import { memo } from '../memo.js';
import { foldTerm } from '../normalize.js';

const SECONDS = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86400,
  week: 604800,
  month: 2629800,
  year: 31557600,
};

const outline = (text: string): string => foldTerm(text).replace(/\d+/, '#');

/** Each phrase, with `#` for its number, and the seconds from now that one of it stands for. */
const phrases = memo((language): Map<string, number> => {
  const known = new Map<string, number>();
  for (const style of ['narrow', 'short', 'long'] as const) {
    for (const numeric of ['always', 'auto'] as const) {
      const format = new Intl.RelativeTimeFormat(language, { style, numeric });
      for (const [unit, seconds] of Object.entries(SECONDS)) {
        for (const count of [-21, -11, -5, -3, -2, -1, 1, 2, 3, 5, 11, 21, 0]) {
          const phrase = outline(format.format(count, unit as Intl.RelativeTimeFormatUnit));
          known.set(phrase, seconds * (phrase.includes('#') ? Math.sign(count) || 1 : count));
        }
      }
    }
  }
  return known;
});

/** Dates told from now, earliest first: 3 days ago · yesterday · in 2 hours */
export const relativeDate: Kind = {
  name: 'date',
  measure: 'time from now',
  readers: ({ texts, language }) =>
    texts.some((text) => /^\D*\d\d?\D+$/.test(text))
      ? [language, 'en'].map((words) => (text) => {
          const phrase = text.replace(/^(?:about|over|almost|just) /i, '').replace(/\ban? /i, '1 ');
          const seconds = phrases(words).get(outline(phrase));
          return seconds && seconds * +(/\d+/.exec(phrase) ?? 1);
        })
      : [],
};

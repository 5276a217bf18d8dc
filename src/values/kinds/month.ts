import { readNames } from '../grammar/calendar-names.js';
import { meaningOf } from '../grammar/calendar-text.js';
import { cycleStart } from '../grammar/cycle.js';
import type { Column, Kind, Reader } from '../kind.js';
import { memo } from '../memo.js';

const MONTHS_OF_YEAR = { length: 12, longestBreak: 2, slack: 1 };

/** `words` is 0 for the language's own names, and 1 for the English ones. */
function monthReader({ texts, language }: Column, words: number): Reader {
  const monthOf = (word: string): number | undefined => meaningOf(word, language)[words].month;
  const namesIn = (text: string): { values: number[]; isSpan?: boolean } | undefined => {
    // A name may be of several words.
    const whole = monthOf(text);
    if (whole) return { values: [whole] };
    const names = readNames(text, language, monthOf);
    return names?.rest ? undefined : names;
  };
  // A school's year is served from September to July.
  const start = memo(() => {
    const months = texts.flatMap((text) => namesIn(text)?.values[0] ?? []);
    return (months.length > 4 ? cycleStart(months, MONTHS_OF_YEAR) : undefined) ?? 0;
  });
  const read: Reader = (text) =>
    namesIn(text)?.values.map((month) => (month < start('') ? month + 12 : month));
  read.span = (text, key) => {
    const [from, last] = key as number[];
    return namesIn(text)!.isSpan
      ? { from, to: last < from ? last + 12 : last, hasTwoEnds: true }
      : { from, to: from };
  };
  return read;
}

/** Month names, by the first that is named: January · févr. · марта · March to May */
export const month: Kind = {
  name: 'month',
  minShare: 0.7,
  // Twelve names in a few spellings. A longer list is something else, and needn't wake Intl.
  readers: (column) =>
    column.type || column.texts.length < 50
      ? [0, 1].map((words) => monthReader(column, words))
      : [],
};

import { fullYear } from '../grammar/calendar-text.js';
import type { Kind } from '../kind.js';
import { memo } from '../memo.js';
import { foldTerm } from '../normalize.js';
import { presentYear } from '../vocabulary/calendar.js';
import { parseRoman } from './roman.js';

const quarterWords = memo((language) => [
  ...(['long', 'short'] as const).map((style) =>
    foldTerm(new Intl.DisplayNames(language, { type: 'dateTimeField', style }).of('quarter')!),
  ),
  'quarter',
  'qtr',
  // Numbered terms sort in the same way.
  ...['semest', 'trimest', 'term', '学期', '學期', '학기', 'семестр'],
]);

function parseQuarter(text: string, language: string): number | undefined {
  const spelled = text
    .replace(/\b(?:I{1,3}|IV)\b/, (numeral) => `${parseRoman(numeral)}`)
    .replace(/(?<=第)[一二三四]/, (digit) => `${'一二三四'.indexOf(digit) + 1}`);
  const numbers = spelled.match(/\d+/g) ?? [];
  const quarter = numbers.find((number) => /^[1-4]$/.test(number));
  const year = numbers.find((number) => /^(?:\d\d){1,2}$/.test(number));
  if (!quarter || !year || numbers[2]) return;

  // Q, or the T, K and H of "trimestre", "kvartal" and "half".
  const letter = /^(?:fy)?([qtkh])(?:fy)?$/.exec(foldTerm(spelled.replace(/\d/g, '')))?.[1];
  const isQuarter = letter
    ? letter === 'q' || year[2]
    : quarterWords(language).some((word) => foldTerm(spelled).includes(word));
  if (isQuarter) return fullYear(year, presentYear('en')) * 4 + (letter === 'h' ? 2 : 1) * +quarter;
}

/** Quarters, halves and numbered terms of years: Q3 2022 · 2023-Q1 · 1Q24 · 2. Quartal 2023 */
export const quarter: Kind = {
  name: 'date',
  readers: ({ language }) => [(text) => parseQuarter(text, language)],
};

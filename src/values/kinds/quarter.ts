import { fullYear } from '../grammar/century.js';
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
]);

const TERM_WORDS = ['semest', 'trimest', 'term', '学期', '學期', '학기', 'семестр'];
const SECOND_YEAR = /(?<=\d{4})[/-](?:\d\d){1,2}(?!\d)/;

export interface Quarter {
  year: number;
  /** The month that it starts in, were it a part of the calendar's year. */
  month: number;
  months: number;
  /** False for a term, or a part of a financial year, whose months we can't know. */
  isOfCalendar: boolean;
}

export function parseQuarter(text: string, language: string): Quarter | undefined {
  const spelled = text
    .replace(/\b(?:I{1,3}|IV)\b/, (numeral) => `${parseRoman(numeral)}`)
    .replace(/(?<=第)[一二三四]/, (digit) => `${'一二三四'.indexOf(digit) + 1}`)
    .replace(SECOND_YEAR, '');
  const numbers = spelled.match(/\d+/g) ?? [];
  const quarter = numbers.find((number) => /^[1-4]$/.test(number));
  const year = numbers.find((number) => /^(?:\d\d){1,2}$/.test(number));
  if (!quarter || !year || numbers[2]) return;

  // Q, or the T, K and H of "trimestre", "kvartal" and "half".
  const letter = /^(?:fy)?([qtkh])(?:fy)?$/.exec(foldTerm(spelled.replace(/\d/g, '')))?.[1];
  const has = (word: string): boolean => foldTerm(spelled).includes(word);
  const isQuarter = letter ? letter === 'q' || !!year[2] : quarterWords(language).some(has);
  if (!isQuarter && !TERM_WORDS.some(has)) return;
  const isTerm = !isQuarter || (letter === 't' && language.startsWith('en'));
  const months = letter === 'h' ? 6 : 3;
  return {
    year: fullYear(year, presentYear('en')),
    month: (+quarter - 1) * months + 1,
    months,
    isOfCalendar:
      !isTerm && !/fy|年度/i.test(text) && !SECOND_YEAR.test(text) && +quarter * months <= 12,
  };
}

/** Numbered terms, and parts of financial years: Q1 FY2024 · Q3 2024/25 · Semester 1 2019. They are in order, but on no days. */
export const quarter: Kind = {
  name: 'date',
  measure: 'term',
  readers: ({ language }) => [
    (text) => {
      const found = parseQuarter(text, language);
      return found && [found.year, found.month];
    },
  ],
};

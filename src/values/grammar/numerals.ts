import { decimalMark } from '../decimal-mark.js';
import { memo } from '../memo.js';
import { withoutAside } from '../normalize.js';
import { EXACT_POINT } from '../tidy.js';

/** One way to write numbers: a decimal mark, and the language of words such as "million". */
export interface Style {
  mark: string;
  language: string;
}

/** Both decimal marks, the language's own first. */
export const markStyles = (language: string): Style[] =>
  (decimalMark(language) === '.' ? ['.', ','] : [',', '.']).map((mark) => ({ mark, language }));

/** The same, and then both again with English words. */
export const numberStyles = (language: string): Style[] =>
  [...new Set([language, 'en'])].flatMap((words) =>
    markStyles(language).map(({ mark }) => ({ mark, language: words })),
  );

const pattern = memo((mark) => {
  // Groups of three, or of two before the last (India).
  const grouped = (by: string): string => `[1-9]\\d{0,2}(?:${by}\\d{2,3})*${by}\\d{3}(?!\\d)`;
  const whole = `${grouped(mark === '.' ? ',' : '\\.')}|${grouped("[ '_]")}|\\d+`;
  const decimals = `[${mark}${EXACT_POINT}](\\d+(?: \\d{3}(?!\\d))*)`;
  const fraction = '(?:[ +-](\\d+))? ?/ ?(\\d+)';
  const exponent = '(?:e| ?[x×*·⋅] ?10\\^)([+-]?\\d+)';
  return new RegExp(
    `(?:10\\^([+-]?\\d+)|(?:(${whole})|(?<![\\p{L}\\d])(?=[${mark}]\\d))(?:${decimals})?(?:${fraction}|${exponent})?)`,
    'iu',
  );
});

// The whole match is not captured, so `split` gives each number as the pattern's six groups.
const GROUPS = 6;

export interface Numerals {
  /** The numbers, unsigned. Whole ones too long for a double are exact. */
  numbers: (number | bigint)[];
  /** What stands before, between and after them: one more than there are numbers. */
  words: string[];
}

/** Cuts a cell into its numbers and the text around them. */
export function splitNumerals(text: string, mark: string): Numerals {
  const pieces = withoutAside(text).split(pattern(mark));
  const numerals: Numerals = { numbers: [], words: [pieces[0]] };
  for (let i = 1; i < pieces.length; i += GROUPS + 1) {
    const [power, whole = '', decimals = '', numerator, denominator, exponent, word] =
      pieces.slice(i);
    const digits = whole.replace(/\D/g, '');
    let value: number | bigint =
      +`${power ? 1 : digits}.${decimals.replace(/ /g, '')}0e${power ?? exponent ?? 0}`;
    if (denominator)
      value = (numerator ? value + +numerator / +denominator : value / +denominator) || 0;
    else if (digits.length > 15 && !decimals && !exponent) value = BigInt(digits);
    numerals.numbers.push(value);
    numerals.words.push(word);
  }
  return numerals;
}

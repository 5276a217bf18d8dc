// A column of codes is text, though a kind may be able to read some of them.
import type { Choice, Sample } from './contest.js';
import { compareKeys } from './kind.js';
import { textComparer } from './kinds/text.js';

const CODE = /^(?=.*[\p{L}/])\d\S{1,8}$/u;
const CAPITALS = /^[A-Z][A-Z\d]{1,4}$/;
const SHORT_CODE = /^\p{Lu}{1,3}\d*$/u;

const isNumbered = (text: string): boolean => /^\d/.test(text);

/** Whether a kind would leave codes over, in a column that natural text order serves as well or that is mostly codes. */
export function isSplitCodes({ kind, keys }: Choice, samples: Sample[], language: string): boolean {
  const unread = samples.filter((_, i) => keys[i] === undefined).map(({ text }) => text);
  if (unread.length === 0 || kind.isCustom) return false;
  const numbered = unread.filter(isNumbered);
  const words = unread.filter((text) => !isNumbered(text));
  const areMany = (texts: string[]): boolean => texts.length * 5 > samples.length;
  const areCodes = samples.filter(({ text }) => CODE.test(text)).length * 2 > samples.length;
  if (areCodes && areMany(numbered) && kind.name !== 'date') return true;
  // Beside plain numbers, DNF is no value. Beside 5a or Q1, EF is one more class.
  const hasCodes = kind.name === 'text' || unread.some((text) => /\d/.test(text));
  const areWordsCodes = hasCodes && areMany(unread) && words.every((text) => SHORT_CODE.test(text));
  if (words.length > 0 && !areWordsCodes) return false;
  const compareTexts = textComparer(language);
  const inTextOrder = [...keys.keys()]
    .filter((i) => keys[i] !== undefined)
    .sort((a, b) => compareTexts(samples[a].text, samples[b].text))
    .map((i) => keys[i]!);
  return inTextOrder.every((key, i) => i === 0 || compareKeys(inTextOrder[i - 1], key) <= 0);
}

/** Gives a test of whether a word such as TBA or NAN is shaped like the column's other codes, and so is one. */
export function codeTest(samples: Sample[]): (text: string) => boolean {
  const codes = samples.filter(({ text }) => CAPITALS.test(text));
  const lengths = new Set(
    codes.length >= samples.length * 0.8 ? codes.map(({ text }) => text.length) : [],
  );
  return (text) => lengths.has(text.length) && CAPITALS.test(text);
}

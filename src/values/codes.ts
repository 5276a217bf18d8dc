// A column of codes is text, though a kind may be able to read some of them.
import type { Choice, Sample } from './contest.js';
import { compareKeys } from './kind.js';
import { textComparer } from './kinds/text.js';

const CODE = /^(?=.*[\p{L}/])\d\S{1,8}$/u;
const CAPITALS = /^[A-Z][A-Z\d]{1,4}$/;

/** Whether a kind would leave numbered cells over, in a column that natural text order serves as well or that is mostly codes. */
export function isSplitCodes({ kind, keys }: Choice, samples: Sample[], language: string): boolean {
  const leftOver = samples.filter(
    ({ text }, i) => keys[i] === undefined && /^\d/.test(text),
  ).length;
  if (leftOver === 0 || kind.isCustom) return false;
  const areCodes = samples.filter(({ text }) => CODE.test(text)).length * 2 > samples.length;
  if (areCodes && leftOver * 5 > samples.length && kind.name !== 'date') return true;
  if (keys.filter((key) => key === undefined).length > leftOver) return false;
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

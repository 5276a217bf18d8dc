import type { Kind } from '../kind.js';

const NUMERAL =
  /^(?=\w)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,4})(?=(?:e|er|\.)?$)/i;

export function parseRoman(text: string): number | undefined {
  const numeral = NUMERAL.exec(text)?.[0];
  if (!numeral) return;
  const values = [...numeral.toUpperCase()].map(
    (letter) => [1, 5, 10, 50, 100, 500, 1000]['IVXLCDM'.indexOf(letter)],
  );
  return values.reduce((sum, value, i) => (value < values[i + 1] ? sum - value : sum + value), 0);
}

/** Roman numerals: IV · XIX · MCMXC */
export const roman: Kind = {
  name: 'roman',
  isWords: true,
  minShare: 0.7,
  readers({ texts, type }) {
    // C, D, MD and DC are more often grades and states.
    const isEvident = texts.some((text) => /^(?:[IVX]{2}|[IVXLCDM]{3}|[VX]$)/i.test(text));
    return type || isEvident ? [parseRoman] : [];
  },
};

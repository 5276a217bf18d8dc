import type { UnitFinder } from '../vocabulary/units.js';
import { takeScale } from './amount.js';
import { splitNumerals, type Style } from './numerals.js';
import { readSigns } from './signs.js';

/**
 * Adds up a cell such as "5 ft 10 in" or "1h 5m", in its dimension's base unit.
 * `nextUnit` gives the size of a last number that has no unit, from that of the one before: 5'10.
 */
export function parseQuantity(
  text: string,
  { mark, language }: Style,
  sizeOf: UnitFinder,
  nextUnit: (size: number) => number,
): number | undefined {
  const { numbers, words } = splitNumerals(text, mark);
  if (!numbers.length) return;
  const signed = readSigns(words[0], words.pop()!);
  if (signed.prefix) return;
  words.push(signed.suffix);

  let total = 0;
  let previous = Infinity;
  for (const [i, number] of numbers.entries()) {
    const word = words[i + 1];
    let size = word ? sizeOf(word) : i ? nextUnit(previous) : number ? undefined : 1;
    // A conjunction before the next part, or a scale before the unit.
    size ??= i < numbers.length - 1 ? sizeOf(word.replace(/ \S{1,3} ?$/, '')) : undefined;
    if (!size && / \S+ /.test(word)) {
      const [power, rest] = takeScale(word, language);
      size = power && (sizeOf(rest) ?? 0) * 10 ** power;
    }
    // Parts run from large to small. "5 kg-10 kg" is a range.
    if (!size || size >= previous) return;
    total += Number(number) * size;
    previous = size;
  }
  // Rounded, so that 12 inches tie with a foot.
  return signed.apply(+total.toPrecision(14)) as number;
}

import { amountReaders } from '../grammar/amount.js';
import type { Kind } from '../kind.js';
import { withoutAside } from '../normalize.js';

const PAIR = /^([\d.,]+) ?\/ ?([\d.,]+)$/;
const SERIAL_AND_YEAR = /^\d{1,4} ?\/ ?(?:19|20)\d\d(?!\d)/;
const USUAL_DENOMINATOR = /^(?:\d|10|12|16|32|64)$/;

const divisor = (a: number, b: number): number => (b ? divisor(b, a % b) : a);

/** People write a fraction in its lowest terms, with a usual denominator or over one. */
export function mayBeFraction(text: string): boolean {
  const [, above, below] = PAIR.exec(withoutAside(text)) ?? [];
  return (
    !above || above === '1' || (USUAL_DENOMINATOR.test(below) && divisor(+above, +below) === 1)
  );
}

/** Two numbers, of which the first counts first: 41 / 90 places · pages 112/113 · 120/80 */
export const pair: Kind = {
  name: 'number',
  isExclusive: true,
  readers(column) {
    const { texts } = column;
    // A mixed number such as 1 1/2 settles it.
    if (texts.every(mayBeFraction) || texts.some((text) => /^\d+[ -]\d+\/\d+$/.test(text)))
      return [];
    // In 15/2019 it is the year that counts first.
    const endsInYear = texts.every((text) => !text.includes('/') || SERIAL_AND_YEAR.test(text));
    return amountReaders(column, (prefix, suffix) => !prefix && !suffix).map((read) => (text) => {
      const parts = withoutAside(text)
        .split(/ ?\/ ?/)
        .map((part) => read(part, part));
      if (parts.length < 3 && !parts.includes(undefined))
        return (endsInYear ? parts.reverse() : parts) as number[];
    });
  },
};

import { amountReaders } from '../grammar/amount.js';
import type { Kind } from '../kind.js';

/** Temperatures in either scale: −4 °C · 68°F */
export const temperature: Kind = {
  name: 'unit',
  readers: (column) =>
    amountReaders(
      column,
      (prefix, suffix) => !prefix && /^(?:° ?[CFСcfс]|o ?[CFС])$/.test(suffix),
    ).map((read) => (text) => {
      const degrees = read(text, text) as number | undefined;
      return degrees !== undefined && /^[^(]*F/i.test(text)
        ? (Number(degrees) - 32) / 1.8
        : degrees;
    }),
};

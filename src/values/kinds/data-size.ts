import { markStyles } from '../grammar/numerals.js';
import { parseQuantity } from '../grammar/quantity.js';
import type { Kind } from '../kind.js';
import { unitFinders, type Units } from '../vocabulary/units.js';

function sizes(kilo: number): Units {
  const units: Units = { 'byte b o octet': 1, bit: 1 / 8 };
  for (const [i, name] of ['kilo', 'mega', 'giga', 'tera', 'peta', 'exa'].entries()) {
    const [letter] = name;
    units[`${name}byte ${letter}b ${letter}o ${letter}byte ${letter}`] = kilo ** (i + 1);
    units[`${letter}ib ${letter}io ${letter}i`] = 1024 ** (i + 1);
    units[`${name}bit ${letter}bit`] = 1000 ** (i + 1) / 8;
  }
  return units;
}

// Grams, metres and tonnes; and "1 to 5", which is no French terabyte.
const NOT_A_SIZE = /^[^(]*(?:\d ?[gmt](?: \(|$)|\p{L} ?-?\d)/u;

const decimal = unitFinders(sizes(1000));
const binary = unitFinders(sizes(1024));

/** Sizes of data, where a bare number is bytes: 730 bytes · 6.8K · 27.5 MiB · 1,2 Go */
export const dataSize: Kind = {
  name: 'unit',
  readers({ texts, language }) {
    // A kilobyte is 1,024 bytes, except where the column also says KiB.
    const finders = texts.some((text) => /i[bo]$/i.test(text)) ? decimal : binary;
    return markStyles(language).map(
      (style) => (text) =>
        NOT_A_SIZE.test(text)
          ? undefined
          : parseQuantity(text.replace(/\d$/, '$& B'), style, finders(language), () => 0),
    );
  },
};

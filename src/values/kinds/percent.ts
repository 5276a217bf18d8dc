import { amountReaders, decimalMarkAmbiguity } from '../grammar/amount.js';
import type { Kind } from '../kind.js';

/** Percentages, with the sign on either side, and parts per thousand: 7.2% · %7,2 · 15‰ */
export const percent: Kind = {
  name: 'percent',
  readers(column) {
    // A bare number has the unit of its neighbours, so a column that is all in ‰ is not scaled.
    const isMixed =
      ['%', '‰', '‱'].filter((sign) => column.texts.some((text) => text.includes(sign))).length > 1;
    return amountReaders(column, (prefix, suffix) =>
      /^(?:|%|‰|‱|pp|pct)\.?$/i.test(prefix + suffix),
    ).map((read) => (text) => {
      const value = read(text, text);
      if (value === undefined || !isMixed || !/[‰‱]/.test(text)) return value;
      return Number(value) / (text.includes('‰') ? 10 : 100);
    });
  },
  ambiguity: decimalMarkAmbiguity,
};

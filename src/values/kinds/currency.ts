import { amountReaders, decimalMarkAmbiguity } from '../grammar/amount.js';
import type { Kind } from '../kind.js';
import { isCurrency } from '../vocabulary/currencies.js';

/** Money, by its face value: ($315.50) · 1.249,90 € · CHF 2'380 · from $5/month */
export const currency: Kind = {
  name: 'currency',
  readers(column) {
    const isMoney = (prefix: string, suffix: string): boolean =>
      prefix.length < 12 &&
      (!(prefix + suffix) ||
        suffix === 'p' ||
        isCurrency(prefix) ||
        isCurrency(suffix.split(/[ /]/)[0]));
    // Without pounds beside it, 1080p is no price.
    const hasPence = column.texts.some((text) => text.includes('£'));
    return amountReaders(column, isMoney).map((read) => (text) => {
      const value = read(text, text);
      if (value === undefined || !/[\d ][p¢]$/.test(text)) return value;
      return hasPence || text.endsWith('¢') ? Number(value) / 100 : undefined;
    });
  },
  ambiguity: decimalMarkAmbiguity,
};

import { amountReaders, doubtMark } from '../grammar/amount.js';
import type { Kind } from '../kind.js';
import { isCurrency } from '../vocabulary/currencies.js';

/** Money, by its face value: ($315.50) · 1.249,90 € · CHF 2'380 · from $5/month */
export const currency: Kind = {
  name: 'currency',
  readers: (column) =>
    amountReaders(
      column,
      (prefix, suffix) =>
        prefix.length < 12 &&
        (!(prefix + suffix) || isCurrency(prefix) || isCurrency(suffix.split(/[ /]/)[0])),
    ),
  doubt: doubtMark,
};

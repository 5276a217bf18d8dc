import { amountReaders, decimalMarkAmbiguity } from '../grammar/amount.js';
import type { Kind } from '../kind.js';

/** Percentages, with the sign on either side: 7.2% · %7,2 */
export const percent: Kind = {
  name: 'percent',
  readers: (column) =>
    amountReaders(column, (prefix, suffix) => /^(?:|%|‰|pp|pct)\.?$/i.test(prefix + suffix)),
  ambiguity: decimalMarkAmbiguity,
};

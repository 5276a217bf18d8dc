import { amountReaders, decimalMarkAmbiguity } from '../grammar/amount.js';
import type { Kind } from '../kind.js';
import { mayBeVersions } from './version.js';

const RANK_PREFIX = /^(?:|#|T-?|No\.?|Nr\.?|N°|第)$/i;
const ORDINAL_SUFFIX =
  /^(?:|\.|°|\.?[oa]|st|nd|rd|th|[eè](?:re?|me)?|ste|de|:[ae]|-?[йяе]|位|위)$/i;

/** Plain numbers, with their scales and ordinal endings: 1,305 · −4.5 · 4.2K · 3 Mio. · 21st */
export const number: Kind = {
  name: 'number',
  readers(column) {
    return [
      ...amountReaders(
        column,
        (prefix, suffix) => RANK_PREFIX.test(prefix) && ORDINAL_SUFFIX.test(suffix),
      ),
      (text) => (/^0x[\da-f]+$/i.test(text) ? BigInt(text) : undefined),
      (text) =>
        /^[+-]?(?:∞|inf|infinity)$/i.test(text)
          ? text[0] === '-'
            ? -Infinity
            : Infinity
          : undefined,
    ];
  },
  ambiguity: (column, ...evidence) =>
    mayBeVersions(column.texts)
      ? 'could be decimals or versions. Set data-sort-type to "number" or "version"'
      : decimalMarkAmbiguity(column, ...evidence),
};

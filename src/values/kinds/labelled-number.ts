import { amountReaders, decimalMarkAmbiguity } from '../grammar/amount.js';
import type { Kind } from '../kind.js';
import { fold } from '../normalize.js';
import { mayBeVersions } from './version.js';

// Three letters, so that "1 point" goes with "2 points".
const stem = (words: string): string => fold(words).slice(0, 3);

/** Numbers that share a word we don't know: 1,200 people · 7,5 Punkte · pH 7.35 · ١٢ د.إ. */
export const labelledNumber: Kind = {
  name: 'number',
  readers(column) {
    const { texts, type } = column;
    if (type) return amountReaders(column, () => true);
    // "Room 9" and "Python 3.10" are names, which the collator already orders well.
    const isName = (text: string): boolean => /^[^\d-]*[^\d -]-? ?\d+\p{L}?$/u.test(text);
    if (texts.every((text) => isName(text) || !/\d/.test(text)) || mayBeVersions(texts)) return [];

    const labels = new Set<string>();
    let shared: string | undefined;
    const [collect] = amountReaders(column, (prefix, suffix) => {
      const label = `${stem(prefix)}|${stem(suffix)}`;
      if (label.length > 1 && labels.has(label)) shared ??= label;
      return !!labels.add(label);
    });
    // The digits don't matter here, and may be in either style.
    for (const text of texts.slice(0, 100)) collect(text.replace(/\d(?:[\d.,' ٫]*\d)?/, '1'), text);
    return shared
      ? amountReaders(column, (prefix, suffix) =>
          ['|', shared].includes(`${stem(prefix)}|${stem(suffix)}`),
        )
      : [];
  },
  ambiguity: decimalMarkAmbiguity,
};

import { amountReaders, decimalMarkAmbiguity } from '../grammar/amount.js';
import type { Kind } from '../kind.js';
import { fold } from '../normalize.js';
import { mayBeVersions } from './version.js';

// Three letters of each word, so that "1 point" goes with "2 points".
const stem = (words: string): string =>
  words
    .split(' ')
    .map((word) => fold(word).slice(0, 3))
    .join('');

/** Numbers that end in a word we don't know: 1,200 people · 7,5 Punkte · ١٢ د.إ. */
export const labelledNumber: Kind = {
  name: 'number',
  takesAnyWord: true,
  readers(column) {
    const { texts, type } = column;
    if (type) return amountReaders(column, () => true);
    if (mayBeVersions(texts)) return [];

    const labels = new Set<string>();
    let shared: string | undefined;
    const [collect] = amountReaders(column, (prefix, suffix) => {
      // Words in front make it a name, in which the letters count first.
      const label = prefix ? '' : stem(suffix);
      if (label && labels.has(label)) shared ??= label;
      labels.add(label);
      return true;
    });
    // The digits don't matter here, and may be in either style.
    for (const text of texts.slice(0, 100)) collect(text.replace(/\d(?:[\d.,' ٫]*\d)?/, '1'), text);
    if (!shared) return [];
    return amountReaders(
      column,
      (prefix, suffix) => !prefix && ['', shared].includes(stem(suffix)),
    );
  },
  ambiguity: decimalMarkAmbiguity,
};

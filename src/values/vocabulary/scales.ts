import { memo } from '../memo.js';
import { foldTerm, normalize } from '../normalize.js';

// Understood on every page: powers of ten, and words for them that Intl does not give.
const COMMON: Record<number, string> = {
  2: 'hundred 百',
  3: 'thousands tsd tys 千 천',
  4: '万 萬 만',
  5: 'lakh lakhs lac',
  6: 'millions mn mm mln mio',
  7: 'crore crores cr',
  8: '亿 億 억',
  9: 'bn bln mrd mld mds',
  12: 'tn trn 兆 조',
};
const ENGLISH: Record<number, string> = {
  3: 'k thousand',
  6: 'm mil million',
  9: 'b bil billion billions',
  12: 't trillion trillions',
  15: 'quadrillion',
};

/** The language's words for thousands, millions and so on, each with its power of ten. */
export const scaleWords = memo((language): Map<string, number> => {
  const words = new Map<string, number>();
  const isEnglish = language === 'en';
  for (const table of isEnglish ? [COMMON, ENGLISH] : [COMMON]) {
    for (const power in table) for (const word of table[power].split(' ')) words.set(word, +power);
  }
  if (isEnglish) return words;

  const own = new Map<string, number>();
  for (const options of [
    { compactDisplay: 'long' },
    {},
    { style: 'currency', currency: 'USD' },
  ] as const) {
    const format = new Intl.NumberFormat(language, { notation: 'compact', ...options });
    for (let power = 3; power < 15; power++) {
      // Between them, these factors bring out every plural form.
      for (const factor of [1, 1.5, 2, 2.1, 3, 4, 5]) {
        let word = '';
        let shown = '';
        for (const { type, value } of format.formatToParts(factor * 10 ** power)) {
          if (type === 'compact') word += value;
          if (type === 'integer') shown += normalize(value);
        }
        word = foldTerm(word);
        if (word && !own.has(word)) own.set(word, power - Math.max(shown.length - 1, 0));
      }
    }
  }
  // The language's own sense wins: in Swedish, tn is a thousand.
  return new Map([...words, ...own]);
});

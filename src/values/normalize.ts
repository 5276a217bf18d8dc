import { asciiDigits } from './digits.js';
import { EXACT_POINT, tidy } from './tidy.js';

/** No number, date or size is longer. Longer cells are text, so no pattern ever meets them. */
export const MAX_VALUE_LENGTH = 200;

/** Rewrites tidy text with one spelling of each digit, sign and quote, and without note marks. */
export function normalize(text: string): string {
  if (/[^ -~]/.test(text)) {
    text = asciiDigits(text)
      .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, '^$&')
      .replace(/(?<=\d)[¼-¾⅐-⅞]/g, ' $&')
      .replace(/[’‘′´ʼ٬]/g, "'")
      .normalize('NFKC')
      .replace(/[\p{Pd}−˗➖]/gu, '-')
      .replace(/[”“]|′′/g, '"')
      .replace(/[،、]/g, ',')
      .replace(/[⁄∕]/g, '/')
      .replace(/٪/g, '%')
      // In France the sign stands for the decimal mark: 12€50.
      .replace(/(?<=\d)€(\d\d)(?!\d)/, `${EXACT_POINT}$1 €`);
  }
  // The season 2019/20 is a range, and no fraction.
  if (
    text[4] === '/' &&
    /^\d{4}\/\d\d+$/.test(text) &&
    `${parseInt(text) + 1}`.endsWith(text.slice(5))
  )
    return text.replace('/', '-');
  if (!/[[^*†‡§¶]|''|m[23]/.test(text)) return text;
  return (
    text
      // As a digit, the power in km2 would be a second number.
      .replace(
        /(?<=[\d ](?:[kcm]?m|ft|mi))(?:\^|(?<=m))([23])(?!\d)/gi,
        (_, power: number) => '²³'[power - 2],
      )
      .replace(/''/g, '"')
      .replace(/\^(?=\d+\/)/, ' ')
      .replace(/(?<=.)\[[^[\]]{1,20}\]|(?<=\d)\^\p{L}+|[*†‡§¶]+(?! ?\d)|^[*†‡]+/gu, '')
      .replace(/(?<!(?<![\d.,])10)\^[\d,]*/gi, '')
      .trim()
  );
}

/** A word as the vocabularies hold it: lower case, with no accents, spaces or punctuation. */
export const fold = (word: string): string =>
  /^[a-z ]*$/i.test(word) ? word.toLowerCase().replaceAll(' ', '') : foldFully(word);

const foldFully = (word: string): string =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u200c\u200d\s.,:;()/'"׳״॰^|·•@_-]/g, '')
    .replace(/ı/g, 'i')
    .replace(/ς/g, 'σ')
    .normalize();

/** Folds a word that comes from `Intl`, so that it matches one from a normalised cell. */
export const foldTerm = (word: string): string => fold(normalize(tidy(word)));

/** Cuts off what follows a value: a conversion or remark in brackets, or a margin of error. */
export const withoutAside = (text: string): string =>
  /[(±+]/.test(text)
    ? text.replace(/^([^(\d]*\d[^(]*?) ?(?:\(.*\)\.?|(?:±|\+\/?-).*)$/, '$1')
    : text;

export const asideOf = (text: string): string => text.slice(withoutAside(text).length);

// Reads figures well enough to add them up. It is needed at load, so it stands apart from the reader of values.
import { decimalMark } from '../../values/decimal-mark.js';
import { asciiDigits } from '../../values/digits.js';
import { isFree } from '../../values/free.js';
import { EXACT_POINT, tidy } from '../../values/tidy.js';

export interface Figure {
  value: number;
  /** What its last digit is worth: 0.01 for £1.50. */
  precision: number;
  /** How many digits follow its decimal mark. */
  decimals: number;
  /** The decimal mark of its column. */
  mark: string;
}

/** One number with few words around it, and perhaps a remark in brackets. */
const FIGURE = /^(\D{0,8}?)(\d+(?:[.,:'’ ٫٬]\d+)*)(?:[eE]([-+]?\d\d?))?(\D{0,15}?)(?: ?[([].*)?$/;
const SCALES: [suffix: RegExp, scale: number][] = [
  [/^(?:[kK](?:i?B|[gmW]|Wh)?|thousand|Tsd|t[iy]s)(?!\p{L})/u, 1e3],
  [/^(?:M(?:i?B|Wh?|io)?|million|mln)(?!\p{L})/u, 1e6],
  [/^(?:G(?:i?B|Wh?)|bn|billion|Mrd|mld)(?!\p{L})/u, 1e9],
  [/^Ti?B/, 1e12],
  [/^(?:p|¢|cm)$/, 0.01],
  [/^m[glm]$/, 0.001],
];

/** The mark that a number shows to be its decimal one. 1,200 shows none. */
const evidentMark = (digits: string): string | undefined =>
  /([.,])(?:\d\d?|\d{4,})$/.exec(digits)?.[1] ??
  /^0([.,])/.exec(digits)?.[1] ??
  (/\.\d{3}\./.test(digits) ? ',' : /,\d{3},/.test(digits) ? '.' : undefined);

function figureOf(
  [, before, digits, exponent = '0', after]: RegExpExecArray,
  mark: string,
): Figure | undefined {
  const [whole, decimals = '', third] = digits.split(
    digits.includes(EXACT_POINT) ? EXACT_POINT : mark,
  );
  if (third) return;
  const suffix = after.trim();
  const isMillions = suffix === 'm' && /\p{Sc}/u.test(before);
  const unitScale = isMillions ? 1e6 : (SCALES.find(([unit]) => unit.test(suffix))?.[1] ?? 1);
  const scale = unitScale * 10 ** +exponent;
  // A length of time counts in sixties.
  const units = whole.split(':').reduce((sum, part) => sum * 60 + +part.replace(/\D/g, ''), 0);
  const isNegative = /[-−–(]/.test(before) || suffix === '-';
  const value = (units + +`0.${decimals}`) * scale * (isNegative ? -1 : 1);
  if (Number.isFinite(value))
    return { value, precision: scale / 10 ** decimals.length, decimals: decimals.length, mark };
}

/** A column's figures; nothing if most of its texts are something else. */
export function readFigures(texts: string[], language: string): (Figure | undefined)[] {
  if (texts.every((text) => /^\d{1,15}$/.test(text)))
    return texts.map((text) => ({
      value: +text,
      precision: 1,
      decimals: 0,
      mark: decimalMark(language),
    }));
  const short = texts.map((text) =>
    text.length < 200
      ? asciiDigits(tidy(text)).replace(/[！-～]/g, (sign) => sign.normalize('NFKC'))
      : 'long',
  );
  const matches = short.map((text) => FIGURE.exec(isFree(text) ? '0' : text));
  const found = matches.filter((match) => !!match);
  if (found.length * 2 < short.filter((text) => /[\p{L}\d]/u.test(text)).length) return [];
  const shown = found.find((match) => evidentMark(match[2]));
  const mark = shown ? evidentMark(shown[2])! : decimalMark(language);
  return matches.map((match) => (match ? figureOf(match, mark) : undefined));
}

// Writes another figure as a cell writes its own. No DOM is in this.
import { asciiDigits } from '../../../../values/digits.js';

/** One number, with its group and decimal marks, or a length of time. */
export const NUMBER =
  /\p{Nd}+(?:(?:[.,:'’٫٬]|[ \xa0\u202f\u2009](?=\p{Nd}{3}(?!\p{Nd})))\p{Nd}+)*/gu;

export interface Pattern {
  /** How many of the number's last digits are decimals. */
  decimals: number;
  /** More decimals than that to write, and the mark for them if the number has none. */
  finer?: { decimals: number; mark: string };
  /** Other numbers from the same column, which show how it groups digits where this one is too small to. */
  others: string[];
}

/** The sign between groups of digits in a number, and whether those are in India's twos. */
function groupingOf(digits: string): { sign: string; isIndian: boolean } | undefined {
  const [, sign] = /^\d{1,3}(\D)\d{2,3}(?:\1\d{2,3})*$/.exec(digits) ?? [];
  return sign && /\D\d{3}$/.test(digits) ? { sign, isIndian: /\D\d\d\D/.test(digits) } : undefined;
}

function wholeText(whole: bigint, model: string, mark: string, others: string[]): string {
  if (model.includes(':')) {
    const parts = model.split(':');
    const sixties = parts.map((_, i) => whole / 60n ** BigInt(parts.length - 1 - i));
    return sixties
      .map((part, i) =>
        i
          ? `${part % 60n}`.padStart(2, '0')
          : `${part}`.padStart(parts[0].startsWith('0') ? parts[0].length : 1, '0'),
      )
      .join(':');
  }
  const wholes = others.map((other) =>
    mark ? other.split(mark)[0] : other.replace(/[.,]\d\d?$/, ''),
  );
  // A model of four digits or more with no sign shows that there is none.
  const groupings = (model.length > 3 ? [model] : wholes).flatMap(
    (digits) => groupingOf(digits) ?? [],
  );
  if (!groupings[0]) return `${whole}`;
  const isIndian = groupings.some((grouping) => grouping.isIndian);
  return `${whole}`.replace(
    isIndian ? /\B(?=(?:\d\d)*\d{3}$)/g : /\B(?=(?:\d{3})+$)/g,
    groupings[0].sign,
  );
}

/** `text`, which has one number, with that replaced by so many `units` of the last digit that is written. */
export function rewriteFigure(text: string, units: bigint, pattern: Pattern): string {
  const { decimals: own, finer, others } = pattern;
  const decimals = finer?.decimals ?? own;
  const [{ 0: written, index }] = text.matchAll(NUMBER);
  const digits = asciiDigits(written);
  const mark = own > 0 ? digits.at(-own - 1)! : (finer?.mark ?? '');
  const size = units < 0n ? -units : units;
  const scale = 10n ** BigInt(decimals);
  const model = own > 0 ? digits.slice(0, -own - 1) : digits;
  const numbers = others.flatMap((other) => asciiDigits(other).match(NUMBER) ?? []);
  const fraction = decimals > 0 ? mark + `${size % scale}`.padStart(decimals, '0') : '';
  const zero = written.codePointAt(0)! - Number(digits[0]);
  const number = (wholeText(size / scale, model, mark, numbers) + fraction).replace(
    /\d/g,
    (digit) => String.fromCodePoint(zero + Number(digit)),
  );
  return signed(
    text.slice(0, index),
    number,
    text.slice(index + written.length),
    units < 0n,
    others,
  );
}

/** A loss is written as the cell writes its own, or else as its column does: with a minus, or in brackets. */
function signed(
  before: string,
  number: string,
  after: string,
  isNegative: boolean,
  others: string[],
): string {
  const SIGN = /[-−–(](?=\s?[^\s\p{L}]{0,2}$|[A-Z]{1,3}\p{Sc}?\s?$)/u;
  const isBracketed = SIGN.exec(before)?.[0] === '(' && /^[^\p{L}]{0,3}\)/u.test(after);
  const wasNegative = isBracketed || /[-−–]/.test(SIGN.exec(before)?.[0] ?? '');
  if (wasNegative === isNegative) return before + number + after;
  if (wasNegative)
    return before.replace(SIGN, '') + number + (isBracketed ? after.replace(')', '') : after);
  const [, label, currency] = /^(.*?)\+?((?:[A-Z]{0,2}\p{Sc}\s?)?)\+?$/su.exec(before)!;
  if (others.some((other) => /^\(.*\d.*\)$/.test(other)))
    return `${label}(${currency}${number}${after.replace(/\s*$/, ')$&')}`;
  const minus = others.some((other) => other.includes('−')) ? '−' : '-';
  return label + minus + currency + number + after;
}

import { hasOpenPlus } from '../vocabulary/bounds.js';
import { isCurrency } from '../vocabulary/currencies.js';

const BELOW = /^(?:[<≤]=?|(?:under|below|less than|fewer than|up to)\b)/i;
const ABOVE = /^(?:[>≥]=?|(?:over|above|more than|at least)\b)/i;
const ABOUT =
  /^(?:[~≈∼±=約约약]|(?:about|around|approx|aprox|circa|ca|c|est|env|etwa|rund|ok|ок|около)[. ])/i;

export interface Signed {
  /** The text on each side of the value, without signs and hedges. */
  prefix: string;
  suffix: string;
  /** Applies the sign, and puts "<5" just before 5 and "5+" just after. */
  apply(value: number | bigint): number | bigint;
}

/** Takes minus signs, accounting brackets and words such as "about" off the ends of a value. */
export function readSigns(prefix: string, suffix: string): Signed {
  let isNegative = false;
  let nudge = 0;
  if (prefix) {
    if (ABOVE.test(prefix)) nudge = 1;
    else if (BELOW.test(prefix)) nudge = -1;
    prefix = prefix.replace(nudge > 0 ? ABOVE : nudge ? BELOW : ABOUT, '').trimStart();
    if (prefix.includes('(') && suffix.includes(')')) {
      isNegative = true;
      prefix = prefix.replace('(', '');
      suffix = suffix.replace(')', '');
    }
    // A hyphen on the end of a word joins a code, unless the word is a currency (CHF-5).
    if (!/\p{L}-$/u.test(prefix) || (prefix[2] && isCurrency(prefix.slice(0, -1)))) {
      isNegative ||= /[-▼▽↓]/.test(prefix);
      prefix = prefix.replace(/[-+▲▼△▽↑↓]/g, '');
    }
  }
  if (suffix) {
    // "12,-", "12:-" and "12/-" are round prices, whereas "12-" is a ledger's negative.
    suffix = suffix.replace(/^(?:[.,:]| ?\/)(?:-+|=)/, '');
    isNegative ||= /^ ?-(?! ?\p{L})|-$/u.test(suffix);
    if (
      (suffix.includes('+') && hasOpenPlus(`0${suffix}`)) ||
      /\b(?:or|and) (?:more|over|above|up|older)$/i.test(suffix)
    )
      nudge = 1;
    suffix = suffix.replace(/^ ?-|[-=]$|\+|\b(?:or|and) \w+$/gi, '');
  }
  return {
    prefix: prefix.trim(),
    suffix: suffix.trimEnd(),
    apply(value) {
      if (isNegative) value = -value;
      if (!nudge || typeof value !== 'number' || !isFinite(value)) return value;
      return value + nudge * (Math.abs(value) * 1e-15 || Number.MIN_VALUE);
    },
  };
}

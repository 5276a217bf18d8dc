import type { Column, Reader } from '../kind.js';
import { fold } from '../normalize.js';
import { scaleWords } from '../vocabulary/scales.js';
import { numberStyles, splitNumerals, type Style } from './numerals.js';
import { readSigns } from './signs.js';

export interface Amount {
  value: number | bigint;
  /** What is left on each side: a currency, a unit or some other word. */
  prefix: string;
  suffix: string;
}

// Chinese, Japanese and Korean leave no space between words, nor does a currency need one: MEUR.
const INSIDE_WORD = /^(?![\u3000-\ud7ff]|[^ -~][A-Z]|.[A-Z]{2}[A-Z$]$)[\p{L}\p{M}][\p{L}\p{M}/^]/u;

/** Takes words such as "mil millones" off the front of `text`: their power of ten, and the rest. */
export function takeScale(text: string, language: string): [power: number, rest: string] {
  if (!/\p{L}/u.test(text)) return [0, text];
  const words = scaleWords(language);
  for (let end = Math.min(text.length, 30); end; end--) {
    const splitsWord = INSIDE_WORD.test(text.slice(end - 1));
    const power = !splitsWord && words.get(fold(text.slice(0, end)));
    if (power) {
      const [more, rest] = takeScale(text.slice(end), language);
      return [power + more, rest];
    }
  }
  return [0, text];
}

// Multiplying would make 1.1K differ from 1100.
const scale = (value: number | bigint, power: number): number =>
  +(Number(value) * 10 ** power).toPrecision(15);

/** Reads a cell that holds one number, with its sign and scale: "-$4.2K", "1億2000万円". */
function parseAmount(text: string, { mark, language }: Style): Amount | undefined {
  if (/^-?\d{1,15}$/.test(text)) return { value: +text, prefix: '', suffix: '' };
  const { numbers, words } = splitNumerals(text, mark);
  if (!numbers.length) return;

  const signed = readSigns(words[0], words.pop()!);
  let { prefix } = signed;
  // Set apart and with no currency, these letters are metres, millimetres and tonnes.
  const isUnit = !prefix && /^en\b/.test(language) && /^ (?:mm?|t)$/.test(signed.suffix);
  let [power, suffix] = isUnit ? [0, signed.suffix] : takeScale(signed.suffix, language);
  // A few languages put the scale first, or on both sides.
  const lastWord = !/^en\b/.test(language) && /[\p{L}\p{M}]+$/u.exec(prefix)?.[0];
  if (lastWord) {
    const [around, rest] = takeScale(`${lastWord} ${signed.suffix}`, language);
    if (around && rest.length <= suffix.length + 1) {
      [power, prefix, suffix] = [around, prefix.slice(0, -lastWord.length).trim(), rest];
    }
  }

  let value = numbers.pop()!;
  if (power) value = scale(value, power);
  for (const [i, number] of numbers.entries()) {
    const [groupPower, rest] = takeScale(words[i + 1], language);
    if (groupPower <= power || rest.trim()) return;
    value = Number(value) + scale(number, groupPower);
  }
  return { value: signed.apply(value), prefix, suffix: suffix.trim() };
}

/** Japanese accounts write a minus as ▲ or △, and Korean ones as △. Beside a ▼, they are arrows. */
function minusSignIn({ texts, language }: Column): RegExp | undefined {
  const sign = /^ja\b/.test(language) ? /[▲△] ?/ : /^ko\b/.test(language) ? /△ ?/ : undefined;
  return sign && !texts.some((text) => /[▼▽]|^-\d/.test(text)) ? sign : undefined;
}

/** A reader for each number style, of the amounts that `accepts` lets through. */
export function amountReaders(
  column: Column,
  accepts: (prefix: string, suffix: string) => boolean,
): Reader[] {
  const minus = minusSignIn(column);
  return numberStyles(column.language).map((style) => (text) => {
    const amount = parseAmount(minus ? text.replace(minus, '-') : text, style);
    // A separator left over means that the number is in another style.
    if (amount && !/^[.,]$/.test(amount.prefix) && accepts(amount.prefix, amount.suffix))
      return amount.value;
  });
}

/** The ambiguity of every kind that reads numbers: is 1.234 a thousand or a little over one? */
export const decimalMarkAmbiguity = (
  column: Column,
  _isUsual: boolean,
  isContested: () => boolean,
): string | false =>
  !column.declared &&
  isContested() &&
  'could have a decimal point or a decimal comma. Set lang on the page or the header';

import { warn } from './warn.js';

/** The keyword that an attribute names, in any letter case; undefined if absent or unknown. */
export function keyword<Word extends string>(
  host: Element,
  attribute: string,
  value: string | null | undefined,
  words: readonly Word[],
  subject?: Element,
): Word | undefined {
  if (value == null) return;
  const word = words.find((word) => word === `${value}`.trim().toLowerCase());
  if (!word) {
    warn(host, `${attribute}="${value}" is unknown. Use one of: ${words.join(', ')}.`, subject);
  }
  return word;
}

/** The number of pixels or milliseconds in an attribute; undefined if absent or malformed. */
export function amount(
  host: Element,
  attribute: string,
  value: string | number | null | undefined,
): number | undefined {
  if (value == null) return;
  if (/^\s*\d{1,9}(\.\d+)?\s*(px|ms)?\s*$/i.test(`${value}`)) return parseFloat(`${value}`);
  warn(host, `${attribute}="${value}" is not an amount. Give a plain number, such as 300.`);
}

/** The CSS selector in an attribute, which may be empty; undefined if absent or malformed. */
export function selector(
  host: Element,
  attribute: string,
  value: string | null | undefined,
): string | undefined {
  if (value == null) return;
  try {
    if (value.trim()) host.matches(value);
    return value.trim();
  } catch {
    warn(host, `${attribute}="${value}" is not a CSS selector. Correct it or remove it.`);
  }
}

// The first steps with a cell's text, which need nothing of the reader.

/** A decimal point that no language takes for anything else: the Arabic one. */
export const EXACT_POINT = '٫';

/** The text of a value that a program wrote, whose 1.234 has a decimal point in any language. */
export const machineText = (value: string | number): string =>
  `${value}`.replace(/^(\s*[+-]?\d*)\.(?=\d+(?:e[+-]?\d+)?\s*$)/i, `$1${EXACT_POINT}`);

/** Stands for a line break in a cell. Unlike a new line in the markup, it may end the value. */
export const LINE_BREAK = '\u2028';

/** Keeps 5 over 200 from being read as 5 200. A line that ends or starts with a sign runs on. */
export const markBreaks = (text: string): string =>
  text.replace(/(?<=[\p{L}\p{N}%.)])\s{0,80}\u2028\s{0,80}(?=[\p{L}\p{N}])/gu, ' | ');

/** Drops invisible characters and evens out spaces. */
export const tidy = (text: string): string =>
  /[^ -~]| {2}/.test(text) ? tidyFully(text) : text.trim();

const tidyFully = (text: string): string =>
  text
    .replace(/[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

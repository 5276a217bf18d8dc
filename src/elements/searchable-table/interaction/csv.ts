// Writes rows as a CSV file that a spreadsheet opens safely.
import { decimalMark } from '../../../values/decimal-mark.js';

export type Delimiter = ',' | ';';

/** Without it, Excel reads the file in a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
const FORMULA = /^\s*[=+\-@＝＋－＠]./s;
const NUMBER =
  /^[-+]\p{Sc}?(?:\d[\d.,]*|\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|[.,]\d+)(?:e[-+]?\d+)?(?: ?[%\p{Sc}])?$/iu;
/** A separator with a formula behind it. "3;-5" and "tea, +milk" have none. */
const INNER_FORMULA = /[,;\t\r\n](?=[ "]*[=＝]|"*[-+@＋－＠](?![\d.]*(?:[,;\t]|$)))/gu;
/** The end of a round price, as in "199,- Kč/ks (bez DPH)". It has nothing that a formula could act with. */
const ROUND_PRICE =
  /(?<=\d),--?(?:[ /][\p{L}\p{Sc}\d ./%]*|[\p{L}\p{Sc}]{1,3}\.?)?(?:(?<= )\([\p{L}\d .%]*\))?(?=[,;\t]|$)/uy;

/** Spreadsheets expect semicolons where the comma is the decimal mark, and in Switzerland, where it is not. */
export function delimiterFor(language: string): Delimiter {
  const { region } = new Intl.Locale(language).maximize();
  return decimalMark(language) === ',' || region === 'CH' || region === 'LI' ? ';' : ',';
}

function endsRoundPrice(text: string, position: number): boolean {
  ROUND_PRICE.lastIndex = position;
  return ROUND_PRICE.test(text);
}

function field(written: string, delimiter: Delimiter): string {
  // A spreadsheet knows only the hyphen as a minus.
  const signed = written.replace(/^−/, '-');
  // Quotes protect nothing in a spreadsheet that splits at another sign than ours.
  const text = (
    NUMBER.test(signed) ? signed : FORMULA.test(written) ? `'${written}` : written
  ).replace(INNER_FORMULA, (separator, position: number, whole: string) =>
    separator === delimiter || endsRoundPrice(whole, position) ? separator : `${separator}'`,
  );
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: string[][], delimiter: Delimiter = ','): string =>
  BYTE_ORDER_MARK +
  rows.map((row) => `${row.map((text) => field(text, delimiter)).join(delimiter)}\r\n`).join('');

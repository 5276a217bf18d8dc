// Writes rows as a CSV file that a spreadsheet opens safely.

export type Delimiter = ',' | ';';

/** Without it, Excel reads the file in a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
const FORMULA = /^\s*[=+\-@＝＋－＠]./s;
const NUMBER =
  /^[-+]\p{Sc}?(?:\d[\d.,]*|\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[.,]\d+)(?:e[-+]?\d+)?(?: ?[%\p{Sc}])?$/iu;
/** A separator with a formula behind it. "5,- €", "3;-5" and "tea, +milk" have none. */
const INNER_FORMULA = /[,;\t\r\n](?=[ "]*[=＝]|"*[-+@＋－＠](?![\d.]*(?:[,;\t]|$)| ?\p{Sc}$))/gu;

function field(written: string, delimiter: Delimiter): string {
  // A spreadsheet knows only the hyphen as a minus.
  const signed = written.replace(/^−/, '-');
  // Quotes protect nothing in a spreadsheet that splits at another sign than ours.
  const text = (
    NUMBER.test(signed) ? signed : FORMULA.test(written) ? `'${written}` : written
  ).replace(INNER_FORMULA, (separator) => (separator === delimiter ? separator : `${separator}'`));
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: string[][], delimiter: Delimiter = ','): string =>
  BYTE_ORDER_MARK +
  rows.map((row) => `${row.map((text) => field(text, delimiter)).join(delimiter)}\r\n`).join('');

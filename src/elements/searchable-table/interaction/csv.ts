// Writes rows as a CSV file that a spreadsheet opens safely.

/** Without it, Excel reads the file in a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
const FORMULA = /^\s*[=+\-@＝＋－＠]./s;
const NUMBER =
  /^[-+]\p{Sc}?(?:\d[\d.,]*|\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[.,]\d+)(?:e[-+]?\d+)?(?: ?[%\p{Sc}])?$/iu;

function field(written: string): string {
  // A spreadsheet knows only the hyphen as a minus.
  const signed = written.replace(/^−/, '-');
  const text = NUMBER.test(signed) ? signed : FORMULA.test(written) ? `'${written}` : written;
  // Some spreadsheets part fields at semicolons or tabs.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: string[][]): string =>
  BYTE_ORDER_MARK + rows.map((row) => `${row.map(field).join()}\r\n`).join('');

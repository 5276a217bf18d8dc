import { fold } from '../../values/normalize.js';
import { readColumn } from '../../values/read-column.js';
import { labelOf } from '../cells/cell-text.js';
import { cellsOf, isBold, isTh, type Row } from '../cells/parts.js';
import type { Body } from './body.js';
import { MAX_CLOSING_ROWS, type Figures } from './totals.js';

export const TOTAL_WORD =
  /^(?:(?:grand|sub|zwischen|sous)?(?:total(?:s|e|es|t)?|sum(?:m[ae]|a)?|(?:ins)?gesamt|totaal|soma|razem|celkem|toplam|yhteensa|all|overall|average|mean)|итого|всего|разом|[合小総总總][计計]|합계|المجموع|الاجمالي)$/;

// In a longer group, or a plain one, only the rows at its ends can be totals.
const SHORT_GROUP = 300;

/** A number with few words around it, and no date such as May 5, 2020. */
const FIGURE = /^(?!.*\d, \d{4})\s*\P{Nd}{0,8}\p{Nd}\P{L}{0,30}\P{Nd}{0,15}$/u;

const hasTotalClass = (row: Row): boolean =>
  /(?:^|[\s_-])(?:(?:sub|grand)?totals?|sum(?:mary)?)(?:$|[\s_-])/i.test(row.className);

const isEmphasised = (row: Row): boolean =>
  hasTotalClass(row) || cellsOf(row).filter(labelOf).every(isBold);

const mayBeSubtotal = (row: Row): boolean =>
  row.hasAttributes() ||
  !!row.querySelector('b,strong,th,[colspan],[style]') ||
  /total|summ/i.test(row.textContent!);

/** What `findTotals` needs to know of a group's rows; nothing if none of them could be a total. */
export function figuresOf(rows: Row[], body: Body, language: string): Figures[] {
  const numbersIn = (some: Row[], x: number): (number | undefined)[] => {
    const texts = some.map((row) => body.textAt(row, x).text);
    if (texts.filter((text) => text.length < 200 && FIGURE.test(text)).length * 2 < texts.length)
      return [];
    if (texts.every((text) => /^\d{1,15}$/.test(text))) return texts.map(Number);
    const { kind, ranks } = readColumn(texts, {
      language,
      only: /number|percent|currency|unit|duration/,
    });
    return kind === 'text'
      ? []
      : ranks.map(({ key }) => (typeof key === 'number' ? key : undefined));
  };

  let columns = [...Array(body.header.width).keys()];
  const isLong = rows.length > SHORT_GROUP || (rows.length > 40 && !rows.some(mayBeSubtotal));
  const ends = [rows[0], ...rows.slice(-MAX_CLOSING_ROWS)];
  if (isLong) {
    // A total is at least the sum of a sample. That spares most columns a full reading.
    const sample = rows.slice(1, -MAX_CLOSING_ROWS).filter((_, y) => y % (rows.length >> 4) === 0);
    columns = columns.filter((x) => {
      const sizes = numbersIn([...ends, ...sample], x).map((value) => Math.abs(value ?? 0));
      return (
        Math.max(...sizes.splice(0, ends.length)) * 1.01 >
        sizes.reduce((sum, size) => sum + size, 0)
      );
    });
    if (!columns.length && !ends.some(isEmphasised)) return [];
  }
  const numbers = columns.map((x) => numbersIn(rows, x));

  // Styling counts only where it is rare.
  const examined = isLong ? [...rows.slice(0, 20), ...ends] : rows;
  const styled = new Set<Row>();
  const isLabelBold = (row: Row): boolean => cellsOf(row).filter(labelOf).slice(0, 1).some(isBold);
  const isLabelOdd = (row: Row): boolean =>
    cellsOf(row)
      .slice(0, 1)
      .some((cell) => cell.colSpan > 1 || !labelOf(cell));
  for (const test of [isEmphasised, isLabelBold, isLabelOdd]) {
    const matching = examined.filter(test);
    if (matching.length * 2 <= examined.length) for (const row of matching) styled.add(row);
  }

  return rows.map((row, y) => {
    const isExamined = !isLong || ends.includes(row);
    const isData = body.isForcedData(row);
    return {
      values: numbers.map((column) => column[y]),
      isStyled: !isData && styled.has(row),
      isNamed:
        !isData &&
        isExamined &&
        (hasTotalClass(row) ||
          // A last row with the only row header.
          (y === rows.length - 1 && styled.has(row) && cellsOf(row).slice(0, 1).some(isTh)) ||
          cellsOf(row)
            .slice(0, 3)
            .some((cell) => TOTAL_WORD.test(fold(labelOf(cell).slice(0, 30))))),
    };
  });
}

import { colSpanOf } from '../cells/grid.js';
import { labelOf } from '../cells/cell-text.js';
import { cellsOf, isBold, isTh, type Row } from '../cells/parts.js';
import type { Body } from './body.js';
import { cellValue } from './cell-value.js';
import { readFigures } from './figure.js';
import { unstyledLook } from './looks.js';
import { recordTest } from './record-shape.js';
import type { RowFigures } from './tally.js';
import { namesAverage, namingOf, type Naming } from './total-words.js';
import { MAX_CLOSING_ROWS, type Figures } from './totals.js';

// In a longer group, or a plain one, only the rows at its ends can be totals.
const SHORT_GROUP = 300;

const hasTotalClass = (row: Row): boolean =>
  /(?:^|[\s_-])(?:(?:sub|grand)?totals?|sum(?:mary)?)(?:$|[\s_-])/i.test(row.className);

const isEmphasised = (row: Row): boolean =>
  hasTotalClass(row) || cellsOf(row).filter(labelOf).every(isBold);

const mayBeSubtotal = (row: Row): boolean =>
  row.hasAttributes() ||
  !!row.querySelector('b,strong,th,[colspan],[style]') ||
  /total|summ/i.test(row.textContent!);

const labelsOf = (row: Row): string[] => cellsOf(row).map(labelOf).filter(Boolean).slice(0, 3);

/** Only a row's first label can hold the word among others. A later one, such as "Total station", describes a record. */
function namingIn(row: Row): Naming {
  const labels = labelsOf(row).filter((label) => /[\p{L}∑]/u.test(label));
  const namings = labels.map(namingOf);
  return namings.includes('whole') ? 'whole' : namings[0];
}

/** What `findTotals` needs to know of a group's rows; nothing if none of them could be a total. */
export function figuresOf(rows: Row[], body: Body, language: string): Figures[] {
  const numbersIn = (some: Row[], x: number): RowFigures =>
    readFigures(
      some.map((row) => {
        const cell = body.cellAt(row, x);
        if (!cell || cell === body.cellAt(row, x - 1)) return '';
        // This runs at load, when asking for styles would style the rows of every page.
        return (cell.childElementCount ? cellValue(cell, unstyledLook) : body.textAt(row, x)).text;
      }),
      language,
    );

  let columns = [...Array(body.header.width).keys()];
  const isLong = rows.length > SHORT_GROUP || (rows.length > 40 && !rows.some(mayBeSubtotal));
  const ends = [rows[0], ...rows.slice(-MAX_CLOSING_ROWS)];
  if (isLong) {
    // A total is at least the sum of a sample. That spares most columns a full reading.
    const sample = rows.slice(1, -MAX_CLOSING_ROWS).filter((_, y) => y % (rows.length >> 4) === 0);
    columns = columns.filter((x) => {
      const sizes = numbersIn([...ends, ...sample], x).map((figure) =>
        Math.abs(figure?.value ?? 0),
      );
      return (
        Math.max(...sizes.splice(0, ends.length)) * 1.01 >
        sizes.reduce((sum, size) => sum + size, 0)
      );
    });
    if (!columns.length && !ends.some((row) => isEmphasised(row) || namingIn(row))) return [];
  }
  // The third of a ranking is no sum of the first two.
  const isNumbering = (figures: RowFigures): boolean =>
    figures.every((figure, y) => figure?.value === y + 1);
  const numbers = columns.map((x) => {
    const figures = numbersIn(rows, x);
    return x === 0 && isNumbering(figures) ? [] : figures;
  });

  // Styling counts only where it is rare.
  const examined = isLong ? [...rows.slice(0, 20), ...ends] : rows;
  const isLabelBold = (row: Row): boolean => cellsOf(row).filter(labelOf).slice(0, 1).some(isBold);
  const isLabelOdd = (row: Row): boolean =>
    cellsOf(row)
      .slice(0, 1)
      .some((cell) => colSpanOf(cell) > 1 || !labelOf(cell));
  const ifRare = (test: (row: Row) => boolean): Row[] => {
    const matching = examined.filter(test);
    return matching.length * 2 <= examined.length ? matching : [];
  };
  const bold = new Set([isEmphasised, isLabelBold].flatMap(ifRare));
  const styled = new Set([...bold, ...ifRare(isLabelOdd)]);
  // So does a word: "Q1 total" to "Q4 total" are the records.
  const namings = new Map(examined.map((row) => [row, namingIn(row)]));
  const areMostNamed = [...namings.values()].filter(Boolean).length * 4 > namings.size * 3;
  const rareNamingIn = (row: Row): Naming =>
    areMostNamed && namings.get(row) !== 'whole' ? undefined : namings.get(row);
  const isLikeRecord = recordTest(rows, body, language);

  return rows.map((row, y) => {
    const isData = body.isForcedData(row);
    const isStyled = !isData && styled.has(row);
    const hasOnlyRowHeader =
      y === rows.length - 1 && isStyled && cellsOf(row).slice(0, 1).some(isTh);
    const isExamined = !isData && (!isLong || ends.includes(row));
    // A class that most rows have says nothing.
    const isMarkedUp = hasOnlyRowHeader || (isStyled && hasTotalClass(row));
    const naming = isMarkedUp ? 'whole' : isExamined ? rareNamingIn(row) : undefined;
    return {
      values: numbers.map((column) => column[y]),
      isStyled,
      isBold: isStyled && bold.has(row),
      isLikeRecord: () => isLikeRecord(y),
      naming,
      isAverage: !!naming && labelsOf(row).some(namesAverage),
    };
  });
}

// A total leaves the columns of text blank. A row that fills them as the others do is a record, whatever it is called.
import { spreadOf } from '../../values/spread.js';
import { labelOf } from '../cells/cell-text.js';
import type { Row } from '../cells/parts.js';
import type { Body } from './body.js';
import { readFigures } from './figure.js';
import { namingOf } from './total-words.js';

const WORD = /[\p{L}\p{N}]/u;
/** An amount in two parts, such as "2 hrs 20 mins", which a total may have too. */
const TWO_PARTS = /^\d+\D{1,10}\d\d?\D{0,10}$/;
const NO_VALUE = /^(?:n\/?a|all\b.*)$/i;

const isMost = (texts: string[], test: (text: string) => boolean): boolean =>
  texts.filter(test).length * 2 > texts.length;

const startsWithDigit = (text: string): boolean => /^\p{Nd}/u.test(text);

/** Gives a test of whether the row at some position of a group is shaped like its records. */
export function recordTest(rows: Row[], body: Body, language: string): (y: number) => boolean {
  /** A cell that spans columns has its text in the first. */
  const textAt = (row: Row, x: number): string => {
    const cell = body.cellAt(row, x);
    return cell && cell !== body.cellAt(row, x - 1) ? labelOf(cell) : '';
  };
  const holdsText = (texts: string[]): boolean =>
    isMost(texts, (text) => WORD.test(text) && !TWO_PARTS.test(text)) &&
    readFigures(texts, language).length === 0;
  let textColumns: [x: number, sample: string[]][] | undefined;

  const carriesOnNumbering = (y: number): boolean =>
    y > 1 &&
    rows
      .slice(y - 2, y + 1)
      .every((row, i) => parseInt(textAt(row, 0)) === y - 1 + i && /^\d+\.?$/.test(textAt(row, 0)));

  return (y) => {
    textColumns ??= [...Array(body.header.width).keys()]
      .map((x): [number, string[]] => [x, spreadOf(rows).map((row) => textAt(row, x))])
      .filter(([, sample]) => holdsText(sample));
    const own = textColumns.map(([x]) => textAt(rows[y], x));
    const isFilledAlike = (text: string, i: number): boolean =>
      WORD.test(text) &&
      !NO_VALUE.test(text) &&
      (!startsWithDigit(text) || isMost(textColumns![i][1], startsWithDigit));
    // One of the columns holds the label, which any total has.
    const hasMoreThanLabel = own.length > 1 && own.some((text) => namingOf(text) !== 'whole');
    return carriesOnNumbering(y) || (hasMoreThanLabel && own.every(isFilledAlike));
  };
}

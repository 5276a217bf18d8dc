import { fold } from '../../values/normalize.js';
import { labelOf } from '../cells/cell-text.js';
import { cellsOf, type Row } from '../cells/parts.js';
import type { Body } from './body.js';
import { TOTAL_WORD } from './figures.js';
// Finds the rows that close a table by their shape, where their figures add up to nothing that we can see.

const MOST_ROWS = 12;
const SAMPLE_SIZE = 60;

const labelsIn = (row: Row, body: Body): string[] =>
  Array.from({ length: body.header.width }, (_, x) => {
    const cell = body.cellAt(row, x);
    return cell && cell !== body.cellAt(row, x - 1)
      ? labelOf(cell) || (cell.querySelector('img,svg,input,select') ? '?' : '')
      : '';
  });

const hasTotalWord = (label: string): boolean =>
  label.length < 40 && label.split(' ').some((word) => TOTAL_WORD.test(fold(word)));

/** Whether a row of labels, or a heading, opens a summary: it has no figures, and starts with a word for a total. */
export function opensSummary(row: Row): boolean {
  const labels = cellsOf(row).map(labelOf).filter(Boolean);
  const isTotal = TOTAL_WORD.test(fold(labels[0] ?? '')) || /^summary\b/i.test(labels[0] ?? '');
  // "All" and "Overall" also head lists that are to be sorted.
  return isTotal && !/^(?:over)?all/i.test(labels[0]) && !/\p{Nd}/u.test(labels.join(''));
}

/**
 * How many of a group's last rows close it. Each is blank, or has a label and figures in fewer cells than any record has.
 * One of them says what it is: by a word for a total, or by a colon.
 */
export function countClosingRows(rows: Row[], body: Body): number {
  const last = rows
    .slice(2)
    .slice(-MOST_ROWS)
    .map((row) => labelsIn(row, body));
  const filled = (labels: string[]): number => labels.filter(Boolean).length;
  const isCaption = (label: string): boolean => /\p{L}.*[:：]$/u.test(label);
  const isNamed = (labels: string[]): boolean => {
    const first = labels.find(Boolean) ?? '';
    return isCaption(first) || hasTotalWord(first);
  };
  const first = last.findIndex(isNamed);
  if (first < 0) return 0;

  const records = rows
    .slice(0, first - last.length)
    .slice(-SAMPLE_SIZE)
    .map((row) => labelsIn(row, body))
    .filter(filled);
  const fewest = Math.min(...records.map(filled));
  const hasCaptions = records.some((labels) => labels.some(isCaption));
  const closes = (labels: string[], y: number): boolean =>
    (filled(labels) < fewest || (!hasCaptions && isCaption(labels.find(Boolean) ?? ''))) &&
    !body.isForcedData(rows.at(y - last.length)!);
  const start = last.findIndex(
    (labels, y) => isNamed(labels) && last.every((later, at) => at < y || closes(later, at)),
  );
  // A company called Total may lack a figure, but has its name where the others have theirs.
  const isPlain =
    start === last.length - 1 &&
    !!last[start][0] &&
    !isCaption(last[start][0]) &&
    filled(last[start]) * 2 > fewest;
  return start < 0 || isPlain ? 0 : last.length - start;
}

// Finds the rows that close a table by their shape, where their figures add up to nothing that we can see.
import { colSpanOf } from '../cells/grid.js';
import { labelOf } from '../cells/cell-text.js';
import { cellsOf, type Row } from '../cells/parts.js';
import type { Body } from './body.js';
import { namingOf } from './total-words.js';

const MOST_ROWS = 12;
const SAMPLE_SIZE = 60;

const labelsIn = (row: Row, body: Body): string[] =>
  Array.from({ length: body.header.width }, (_, x) => {
    const cell = body.cellAt(row, x);
    return cell && cell !== body.cellAt(row, x - 1)
      ? labelOf(cell) || (cell.querySelector('img,svg,input,select') ? '?' : '')
      : '';
  });

/** Whether a row of labels, or a heading, opens a summary: it has no figures, and starts with a word for a total. */
export function opensSummary(row: Row): boolean {
  const labels = cellsOf(row).map(labelOf).filter(Boolean);
  const isTotal = namingOf(labels[0] ?? '') === 'whole' || /^summary\b/i.test(labels[0] ?? '');
  return isTotal && !/\p{Nd}/u.test(labels.join(''));
}

const filled = (labels: string[]): number => labels.filter(Boolean).length;

const leadOf = (labels: string[]): string => labels.find(Boolean) ?? '';

const isCaption = (label: string): boolean => /\p{L}.*[:：]$/u.test(label);

/** Whether a row says that it is no record: by a word for a total, by a colon, or by a wide label before its figures. */
function isNamed(row: Row, labels: string[], body: Body): boolean {
  const hasWideLabel =
    !!body.cellAt(row, 0) &&
    colSpanOf(body.cellAt(row, 0)!) > 1 &&
    /\p{Nd}/u.test(`${labels.slice(1)}`);
  return hasWideLabel || isCaption(leadOf(labels)) || !!namingOf(leadOf(labels));
}

/** How many of a group's last rows close it. Each is blank, or fills fewer cells than any record, and one is named. */
export function countClosingRows(rows: Row[], body: Body): number {
  const lastRows = rows.slice(2).slice(-MOST_ROWS);
  const last = lastRows.map((row) => labelsIn(row, body));
  const named = lastRows.map((row, y) => isNamed(row, last[y], body));
  if (!named.includes(true)) return 0;

  const recordsAbove = (y: number): string[][] =>
    rows
      .slice(0, y - last.length)
      .slice(-SAMPLE_SIZE)
      .map((row) => labelsIn(row, body))
      .filter(filled);
  const records = recordsAbove(named.indexOf(true));
  const hasCaptions = records.some((labels) => labels.some(isCaption));
  const fewestOf = (some: string[][]): number => Math.min(...some.map(filled));

  // A line such as the postage leads up to a total, and fills half as many cells as any record.
  const leadsUp = (y: number, fewest: number): boolean =>
    filled(last[y]) * 2 <= fewest && /\p{L}/u.test(leadOf(last[y]));
  const closesFrom = (start: number): boolean => {
    const firstNamed = named.indexOf(true, start);
    if (firstNamed < 0) return false;
    const fewest = fewestOf(start < firstNamed ? recordsAbove(start) : records);
    return last.every((labels, y) => {
      if (y < start) return true;
      if (body.isForcedData(lastRows[y])) return false;
      if (y < firstNamed) return leadsUp(y, fewest);
      return filled(labels) < fewest || (!hasCaptions && isCaption(leadOf(labels)));
    });
  };
  const start = last.findIndex((_, y) => closesFrom(y));
  // A company called Total may lack a figure, but has its name where the others have theirs.
  const isPlain =
    start === last.length - 1 &&
    !!last[start][0] &&
    !isCaption(last[start][0]) &&
    filled(last[start]) * 2 > fewestOf(records);
  return start < 0 || isPlain ? 0 : last.length - start;
}

// The things that are built as tables, and hold no records. Each test goes by shape and content.
import { asciiDigits } from '../../values/digits.js';
import { labelOf } from '../cells/cell-text.js';
import { cellsOf, isBold, isTh } from '../cells/parts.js';
import { isLinkOnly, patternOf } from './labels.js';
import { columnOf, share, type Sample, type SampledCell } from './sample.js';

const FIELD = 'input:not([type=hidden i]),select,textarea';
const PAGE_PART = 'table,h1,h2,nav,form,iframe,article,section';

const holds =
  (selector: string) =>
  ({ element }: SampledCell): boolean =>
    !!element.querySelector(selector);

const isPrompt = ({ text }: SampledCell): boolean => /[:：]\s*\*?$/.test(text);

export function isNavigation({ table, labels, records, hasHeaderMarkup }: Sample): boolean {
  if (table.closest('nav,[role=navigation],[role=menu],[role=menubar],[role=tablist]')) return true;
  const cells = records.flat().filter(({ text }) => text);
  const isLinkList = (cell: SampledCell): boolean =>
    isLinkOnly(cell) && cell.element.querySelectorAll('a').length > 2;
  if (!hasHeaderMarkup && share(labels, isLinkOnly) > 0.5 && share(cells, isLinkOnly) > 0.7)
    return true;
  return (
    !(hasHeaderMarkup && labels.length > 2) &&
    share(cells, isLinkList) > (hasHeaderMarkup ? 0.7 : 0.3)
  );
}

/** A cell's first piece of text. A longer one for screen readers may follow it. */
const firstWords = (node: Node): string =>
  node.nodeValue?.trim() ?? [...node.childNodes].map(firstWords).find(Boolean) ?? '';

/** The day that a cell begins with, in any script's digits. */
function dayIn(text: string): number | undefined {
  const digits = /^\P{Nd}{0,12}(\p{Nd}{1,2})(?!\p{Nd})/u.exec(text)?.[1];
  return digits ? Number(asciiDigits(digits)) : undefined;
}

export function isCalendar({ labels, records }: Sample): boolean {
  // An eighth column holds the week's number.
  if (labels.length !== 7 && labels.length !== 8) return false;
  const weeks = records.map((week) =>
    week.slice(-7).map(({ element, text }) => dayIn(firstWords(element)) ?? dayIn(text)),
  );
  const countsOn = (days: (number | undefined)[]): boolean =>
    days.filter((day, x) => !!day && day <= 31 && days[x - 1] === day - 1).length >= 5;
  const full = weeks.filter(countsOn);
  const followsOn = full.some((days, y) => days.some((day, x) => full[y - 1]?.[x] === day! - 7));
  return followsOn && full.length >= Math.min(weeks.length, 6) / 2;
}

export function isForm({ labels, records, hasHeaderMarkup, hasBoldLabels }: Sample): boolean {
  const hasField = holds(FIELD);
  if (!hasHeaderMarkup && !hasBoldLabels)
    return labels.some(hasField) && share(records, (record) => record.some(hasField)) >= 0.5;
  // A grid of questions has nothing to compare in any column but the first.
  const isAnswer = (cell: SampledCell): boolean => !cell.text && holds('[type=radio i]')(cell);
  return share(records, (record) => record.length > 2 && record.slice(1).every(isAnswer)) > 0.7;
}

export function isCode(sample: Sample): boolean {
  const last = sample.records.map((record) => record.at(-1)!);
  const others = sample.records.flatMap((record) => record.slice(0, -1));
  const isCodeLine = (cell: SampledCell): boolean => !cell.text || holds('pre,code')(cell);
  const areGutters = others.every(({ text }) => /^[\d+\-−.… ]*$/.test(text));
  const numbers = columnOf(sample, 0).map(({ text }) => Number(text));
  const areLineNumbers = share(numbers.slice(1), (number) => numbers.includes(number - 1)) > 0.7;
  // A diff has labels, and two columns of line numbers.
  const mayBeListing = !sample.hasHeaderMarkup || sample.labels.length > 2;
  const isNumbered = areGutters && (numbers.length === 0 || areLineNumbers);
  return (
    mayBeListing && isNumbered && last.some(holds('pre,code')) && share(last, isCodeLine) > 0.9
  );
}

export function isLayout(sample: Sample): boolean {
  const { table, header, labels, records, otherRows, hasHeaderMarkup } = sample;
  const labelCells = new Set(labels.map(({ element }) => element));
  if (
    labels.some(holds('table,nav,article')) ||
    (!hasHeaderMarkup && labels.some(holds(PAGE_PART)))
  )
    return true;
  if (!hasHeaderMarkup && share(records.flat(), holds(PAGE_PART)) > 0.15) return true;
  // One column is a list under a title, unless the author has gone as far as a thead.
  if (labelCells.size < 2)
    return !table.tHead || labels.length > 1 || share(records.flat(), isLinkOnly) > 0.5;
  // Notices each have a title row, of which the first is no header.
  if (otherRows.length >= records.length && records.flat().every(({ element }) => isTh(element)))
    return true;
  // A box has a title, pictures and headings, with a few rows of cells somewhere among them.
  const titles = header.rows.filter(
    (row) => row.parentNode !== table.tHead && cellsOf(row).length === 1,
  );
  const hasPicture = titles.some((row) => row.querySelector('img,table'));
  const fillers = otherRows.filter((row) => row.some(labelOf)).length;
  return (hasPicture && labelCells.size < 4) || fillers > records.length * 1.5 + 1;
}

/** The share of the pairs in a list that agree. */
function agreement(values: string[]): number {
  const pairs = values.flatMap((a, i) => values.slice(i + 1).map((b) => a === b));
  return pairs.length > 0 ? share(pairs, Boolean) : 1;
}

const mean = (numbers: number[]): number =>
  numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** A figure's unit tells it from other figures; words and marks are each one sort. */
const sortOf = ({ shape, text }: SampledCell): string =>
  shape === 'figure' ? patternOf(text).replace(/[-+−()]/g, '') : shape;

/** Whether each row is another property: a name and its value, or a comparison that reads across. */
export function isFacts(sample: Sample): boolean {
  const { labels, records, hasHeaderMarkup, hasBoldLabels } = sample;
  if (share(columnOf(sample, 0), isPrompt) > 0.6 && (!hasHeaderMarkup || labels.length === 2))
    return true;
  const isPair = (record: SampledCell[]): boolean =>
    new Set(record.map(({ element }) => element)).size === 2 &&
    !!record[0].text &&
    isBold(record[0].element) &&
    !isBold(record.at(-1)!.element);
  if (share(records, isPair) > 0.6 && !hasHeaderMarkup && !hasBoldLabels) return true;

  const filled = (cells: SampledCell[]): string[] => cells.filter(({ text }) => text).map(sortOf);
  const down = mean(labels.slice(1).map((_, x) => agreement(filled(columnOf(sample, x + 1)))));
  const across = mean(records.map((record) => agreement(filled(record.slice(1)))));
  const hasCorner = !labels[0].text;
  if (labels.length === 2)
    return (
      (hasCorner || !hasHeaderMarkup || records.every(([first]) => isTh(first.element))) &&
      down < 0.35 &&
      records.length > 2
    );
  return hasCorner
    ? across > down + 0.2 && down < 0.7
    : across > 0.7 && down < 0.35 && records.length > 2;
}

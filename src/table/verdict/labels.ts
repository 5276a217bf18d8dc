// Evidence that a table's first row names its columns.
import { cellsOf, isTh } from '../cells/parts.js';
import { columnOf, share, type Sample, type SampledCell } from './sample.js';

const MAX_PLAIN_LABEL = 60;

/** A text's letters, digits and signs in outline, so that `AB-12` and `CD-345` have the same. */
export const patternOf = (text: string): string =>
  text
    .replace(/\p{L}+(?:[ .'’]+\p{L}+)*\.?/gu, 'a')
    .replace(/\p{N}[\p{N}.,]*/gu, '0')
    .replace(/\s/g, '');

export const isLinkOnly = ({ element, text }: SampledCell): boolean => {
  const linked = [...element.querySelectorAll('a[href]')].map((link) => link.textContent).join('');
  const length = (words: string): number => words.replace(/[^\p{L}\p{N}]/gu, '').length;
  return !!text && length(linked) >= length(text) * 0.9 && length(linked) > 0;
};

/** How a cell is styled, apart from its size and its borders. */
function stylingOf({ element }: SampledCell): string {
  const parts = [element.parentElement!, element];
  const colors = parts.map(
    (part) => part.getAttribute('bgcolor') ?? part.style.background + part.style.backgroundColor,
  );
  return [
    ...colors,
    ...parts.map((part) => part.className),
    !!element.querySelector('em,i,u'),
  ].join();
}

/** Whether a column's cells are alike in a way that its label is not. */
function standsApart(label: SampledCell, cells: SampledCell[]): boolean {
  if (!label.text || cells.length < 2) return false;
  const most = (test: (cell: SampledCell) => unknown): boolean => share(cells, test) >= 0.75;
  const isYear = (text: string): boolean => /^(?:19|20)\d\d\b/.test(text);
  if (most(({ shape }) => shape === 'figure' || shape === 'mark'))
    return label.shape === 'words' || (isYear(label.text) && !most(({ text }) => isYear(text)));
  if (label.shape !== 'words' || cells.some(({ text }) => text === label.text)) return false;

  const values = new Set(cells.map(({ text }) => text));
  const areCategories = cells.length > 2 && values.size <= cells.length * 0.7;
  const wordCount = (text: string): number => text.split(' ').length;
  const areLonger =
    cells.length > 2 &&
    wordCount(label.text) === 1 &&
    cells.every(({ text }) => wordCount(text) > 1);
  const pattern = patternOf(cells[0].text);
  const haveOwnPattern =
    pattern !== patternOf(label.text) && cells.every(({ text }) => patternOf(text) === pattern);
  return areCategories || areLonger || haveOwnPattern || (!isLinkOnly(label) && most(isLinkOnly));
}

/** Whether the labels are marked as such, or differ from what is under them. */
export function hasLabels(sample: Sample): boolean {
  const { labels, records, hasHeaderMarkup, hasBoldLabels } = sample;
  const named = labels.filter(({ text }) => text);
  if (hasHeaderMarkup) return true;
  if (named.some(({ text }) => text.length > MAX_PLAIN_LABEL) || named.length * 2 <= labels.length)
    return false;
  if (hasBoldLabels) return true;
  // An author who marks a title with th would have marked labels too.
  if (sample.header.rows.some((row) => cellsOf(row).some(isTh)) && labels.length < 5) return false;

  const cells = records.flat().filter(({ text }) => text);
  const stylings = new Set(cells.map(stylingOf));
  const isCapitals = ({ text }: SampledCell): boolean =>
    /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);
  const isStyledApart =
    named.every((label) => !stylings.has(stylingOf(label))) && stylings.size <= labels.length * 2;
  if (isStyledApart || (named.every(isCapitals) && share(cells, isCapitals) < 0.3)) return true;
  return labels.some((label, x) => standsApart(label, columnOf(sample, x)));
}

// Evidence that a table's first row names its columns.
import { languageOf } from '../../base/element/language.js';
import { cellsOf, isTh } from '../cells/parts.js';
import { languageNames, weekdayNames } from './known-words.js';
import { columnOf, share, type Sample, type SampledCell } from './sample.js';

const MAX_PLAIN_LABEL = 60;
const LABEL_WORD =
  /^(?:name|term|word|meaning|definition|description|translation|abbreviation|begriff|bedeutung)s?$/i;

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

const isSmall = ({ text }: SampledCell): boolean => /^\p{Ll}/u.test(text);

const isCapitalised = ({ text }: SampledCell): boolean => /^\p{Lu}/u.test(text);

const isCapitals = ({ text }: SampledCell): boolean =>
  /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);

const isAmong =
  (words: Set<string | undefined>) =>
  ({ text }: SampledCell): boolean =>
    words.has(text.toLowerCase());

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
function standsApart(label: SampledCell, cells: SampledCell[], mayBeLonger: boolean): boolean {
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
    cells.every(({ text }) => wordCount(text) > 1) &&
    mayBeLonger;
  // A glossary's words are in small letters or in capitals, under labels that are not.
  const haveOwnCase =
    cells.length > 2 &&
    isCapitalised(label) &&
    (cells.every(isSmall) || (cells.every(isCapitals) && !isCapitals(label)));
  const pattern = patternOf(cells[0].text);
  const haveOwnPattern =
    pattern !== patternOf(label.text) && cells.every(({ text }) => patternOf(text) === pattern);
  return (
    areCategories ||
    areLonger ||
    haveOwnCase ||
    haveOwnPattern ||
    (!isLinkOnly(label) && most(isLinkOnly))
  );
}

/** Whether the labels are marked as such, or differ from what is under them. */
export function hasLabels(sample: Sample): boolean {
  const { labels, records, hasHeaderMarkup, hasBoldLabels } = sample;
  const named = labels.filter(({ text }) => text);
  if (hasHeaderMarkup) return true;
  if (named.some(({ text }) => text.length > MAX_PLAIN_LABEL) || named.length * 2 <= labels.length)
    return false;
  if (hasBoldLabels) return true;
  if (share(named, ({ text }) => LABEL_WORD.test(text)) > 0.5) return true;
  // A first row that starts with a figure, as those below it do, is one of them.
  const isFigured = ({ text }: SampledCell): boolean =>
    /^\P{L}*\p{N}/u.test(text) && !/^(?:19|20)\d\d\b/.test(text);
  if (labels.length < 4 && labels.some(isFigured)) return false;
  const language = languageOf(sample.table);
  const isWeekday = isAmong(weekdayNames(language));
  if (isWeekday(labels[0]) && columnOf(sample, 0).some(isWeekday)) return false;
  // In a list of settings the names may be longer than the first, but then the values are of all sorts.
  const starts = columnOf(sample, labels.length - 1).map((cell) =>
    [isCapitalised(cell), /^\p{L}/u.test(cell.text)].join(),
  );
  const isUniform = labels.length > 2 || new Set(starts).size === 1;
  // Labels are written alike, so "to taste" beside "Salt" is a value.
  const isOddOneOut = (label: SampledCell): boolean =>
    labels.length < 4 && isSmall(label) && labels.some(isCapitalised);
  const hasOneApart = labels.some(
    (label, x) => !isOddOneOut(label) && standsApart(label, columnOf(sample, x), isUniform),
  );
  // An author who marks a title with th would likely have marked labels too, so it takes more to show them.
  if (sample.header.rows.some((row) => cellsOf(row).some(isTh)) && labels.length < 5)
    return named.length > 2 && hasOneApart && !named.some(({ text }) => /\d/.test(text));

  const cells = records.flat().filter(({ text }) => text);
  const stylings = new Set(cells.map(stylingOf));
  const isStyledApart =
    named.every((label) => !stylings.has(stylingOf(label))) && stylings.size <= labels.length * 2;
  if (isStyledApart || (named.every(isCapitals) && share(cells, isCapitals) < 0.3)) return true;
  if (hasOneApart) return true;
  // A glossary is headed by its languages.
  const isLanguage = isAmong(languageNames(language));
  return named.some(isLanguage) && !cells.some(isLanguage);
}

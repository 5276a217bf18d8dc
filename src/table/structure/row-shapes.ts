// What one row looks like, when it is not a record.
import { colSpanOf } from '../cells/grid.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { isFree } from '../../values/free.js';
import { ADDED } from '../../base/element/added.js';
import { labelOf } from '../cells/cell-text.js';
import { cellAt, cellsOf, isBold, isTh, type Row } from '../cells/parts.js';
import type { Header } from '../header/header.js';

/** The fewest columns that a cell must span to reach across: over half, or all that CSS leaves visible. */
export function acrossSpan({ width, labelRows }: Header): number {
  if (width < 2) return Infinity;
  const hidden = (labelRows.at(-1) ?? []).filter(
    (cell) => windowOf(cell).getComputedStyle(cell).display === 'none',
  );
  return Math.max(2, Math.min(Math.floor(width / 2) + 1, width - hidden.length));
}

/** One cell of at least `span` columns, perhaps after a blank one that indents it. */
export function isWide(row: Row, span: number, allowsIndent = false): boolean {
  if (row.childElementCount > 2) return false;
  const [first, second] = cellsOf(row);
  if (!second) return !!first && colSpanOf(first) >= span;
  return allowsIndent && colSpanOf(second) >= Math.max(2, span - 1) && !labelOf(first);
}

/** A quick test that spares most rows the slower ones. */
function mayBeginInBold(row: Row): boolean {
  const first = row.firstElementChild;
  return (
    !!first &&
    (first.localName === 'th' ||
      !!first.firstElementChild ||
      first.hasAttribute('style') ||
      row.hasAttribute('style'))
  );
}

const beginsInBold = (row?: Row): boolean => {
  const first = row && cellAt(row, 0);
  return !!first && !!labelOf(first) && isBold(first);
};

/** A heading that nobody merged: a bold first cell with blank ones beside it, above a plain row. */
export function isUnmergedHeading(row: Row, below?: Row): boolean {
  if (!below || !mayBeginInBold(row) || row.lastElementChild!.textContent!.trim()) return false;
  const others = cellsOf(row).slice(1);
  return (
    others.length > 0 &&
    others.every((cell) => !labelOf(cell) && !cell.querySelector('img,svg,input,select')) &&
    beginsInBold(row) &&
    !beginsInBold(below)
  );
}

const isFigure = (text: string): boolean => /^\P{L}{0,3}\p{Nd}/u.test(text);
const isYear = (text: string): boolean => /^(?:19|20)\d\d(?:[-–/]\d+)?$/.test(text);

/** What a bold record may have in place of a figure. */
const standsForFigure = (text: string): boolean =>
  isFree(text) ||
  /^(?:[-–—?]+|n\W?a|tb[acd]|dn[fsq]|poa|on request|sold out|closed|varies|unlimited|none)$/i.test(
    text,
  );

/** Each text of a row that is bold and has no values, with the text under it. Years and units are no values. */
function boldLabels(row: Row, below?: Row): [label: string, under: string][] {
  if (!below || (!mayBeginInBold(row) && row.firstElementChild!.textContent!.trim())) return [];
  const cells = cellsOf(row);
  if (cells.length < 2 || cells.every(isTh) || !cells.filter(labelOf).every(isBold)) return [];
  // A row under a row span lacks its first cells, so the two are lined up from the end.
  const under = cellsOf(below).slice(-cells.length);
  const pairs = cells
    .map((cell, x): [string, string] => [labelOf(cell), under[x] ? labelOf(under[x]) : ''])
    .filter(([text]) => text);
  const hasValue = pairs.some(([text, other]) =>
    isYear(text) ? isYear(other) : isFigure(text) || standsForFigure(text),
  );
  return hasValue || under.filter(labelOf).every(isBold) ? [] : pairs;
}

/** Whether the first of some rows goes on with the header. A record would have words that others have too. */
export function isSecondHeader([row, ...others]: Row[]): boolean {
  const labels = boldLabels(row, others[0]);
  if (labels.length < 2 && !labels.some(([, under]) => isFigure(under))) return false;
  const texts = new Set(others.flatMap(cellsOf).map(labelOf));
  return !labels.some(([label]) => texts.has(label));
}

/** A further row of labels amid the records. One word among figures may be a record's, unless the header has it too. */
export function isBoldHeader(row: Row, below: Row | undefined, { labels }: Header): boolean {
  const overFigures = boldLabels(row, below).filter(([, under]) => isFigure(under));
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const isFromHeader = ([label]: string[]): boolean =>
    wordsOf(label).some((word) => wordsOf(`${labels}`).includes(word));
  return overFigures.length > 1 || overFigures.some(isFromHeader);
}

const BUTTON = `button:not(${ADDED}),input:is([type=submit i],[type=reset i],[type=button i],[type=image i])`;

const buttonsIn = (row: Row): HTMLButtonElement[] => [
  ...row.querySelectorAll<HTMLButtonElement>(BUTTON),
];

const holdsOnlyButtons = (row: Row): boolean => {
  const letters = (nodes: Node[]): string =>
    nodes
      .map((node) => node.textContent)
      .join('')
      .replace(/\s/g, '');
  return (
    buttonsIn(row).length > 0 &&
    letters(buttonsIn(row)) === letters([row]) &&
    !row.querySelector(`:is(input,select,textarea):not([type=hidden i],${BUTTON})`)
  );
};

/** The row that sends a form: nothing but buttons, and not those that the record above it has. */
export function isButtonRow(row: Row, above?: Row): boolean {
  if (!above || !holdsOnlyButtons(row) || holdsOnlyButtons(above)) return false;
  const nameOf = (button: HTMLButtonElement): string => button.textContent!.trim() || button.value;
  return !buttonsIn(above)
    .map(nameOf)
    .includes(nameOf(buttonsIn(row)[0]));
}

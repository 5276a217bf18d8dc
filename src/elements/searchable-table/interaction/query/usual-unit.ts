// A visitor types a bare number, though the cells have units.
import { splitEnds } from '../../../../values/grammar/ends.js';
import { normalize } from '../../../../values/normalize.js';
import { splitBound } from '../../../../values/vocabulary/bounds.js';

const FIGURE_WITH_UNIT = /(\p{Sc})? ?(\d[\d.,]*)(?: \d\/\d)?( ?[\p{L}\p{Sc}°'"][^\d(]*)?/u;

const roughSize = (figure: string): number =>
  Math.abs(parseFloat(figure.replace(/[.,](?=\d{3}\b)/g, '').replace(',', '.')));

/** The single values in a cell, without words such as "to" and "and over", which are no units. */
function valuesIn(cell: string, language: string): string[] {
  const text = normalize(cell);
  const ends = splitEnds(text, language);
  if (!ends?.every((end) => /\d/.test(end))) return [splitBound(text)?.[1] ?? text];
  // The 5 of "5–10 kg" has no unit of its own.
  return /\d$/.test(ends[0]) ? [ends[1]] : ends;
}

/** Gives a bare number the most usual of the units that some cells write such numbers in: 60 is minutes, and 2 is hours. */
export function withUsualUnit(number: string, cells: string[], language: string): string {
  const sizesByUnit = new Map<string, number[]>();
  for (const text of cells.flatMap((cell) => valuesIn(cell, language))) {
    const [, currency, figure, unit = ''] = FIGURE_WITH_UNIT.exec(text) ?? [];
    const pattern = currency ? `${currency}#` : `#${unit.trimEnd()}`;
    if (figure) sizesByUnit.set(pattern, [...(sizesByUnit.get(pattern) ?? []), roughSize(figure)]);
  }
  const units = [...sizesByUnit].sort(([, a], [, b]) => b.length - a.length);
  const size = roughSize(number);
  const isNear = ([pattern, sizes]: (typeof units)[0]): boolean =>
    /\p{Sc}/u.test(pattern) || (size >= Math.min(...sizes) / 2 && size <= Math.max(...sizes) * 2);
  const [pattern = '#'] = units.find(isNear) ?? units[0] ?? [];
  return pattern.replace('#', number);
}

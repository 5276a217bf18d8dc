// Cuts a span into its two ends, as they are written. Each kind then fills in what one end leaves to the other.
import { withoutAside } from '../normalize.js';
import {
  BETWEEN_WORD,
  CLOSING_WORD,
  conjunctions,
  JOINING_WORD,
  OPENING_WORD,
} from '../vocabulary/span-words.js';

/** Either may be a word, such as "noon" or "present", and the end may be empty. */
export type Ends = [start: string, end: string];

/** A weekday in brackets would hide the rest as a remark: 3月2日(月)~6日(金) */
const INNER_BRACKET = / ?\(\p{L}{1,3}\)(?= ?[-~]|から)/u;

/** Of the hyphens in 2023-01-01-2023-02-01, the middle one divides the range. With no figure before any, as in noon-2pm, the first does. */
function dividingHyphen(text: string): number | undefined {
  const first = text.indexOf('-');
  if (first === text.lastIndexOf('-')) return first;
  const hyphens = [...text.matchAll(/(?<=\d[^\d-]*)-/g)];
  return hyphens[0] ? hyphens[(hyphens.length - 1) / 2]?.index : first;
}

function splitAtHyphen(text: string): Ends | undefined {
  const middle = dividingHyphen(text);
  if (!middle || middle < 0) return;
  const [start, end] = [text.slice(0, middle).trim(), text.slice(middle + 1).trim()];
  // In 7B-Chat-v2 the hyphen joins the parts of a name.
  const isName = /^[a-z].*(?:-|\p{L}\d)/iu.test(end) && !end.includes(' ');
  return isName ? undefined : [start, end];
}

export function splitEnds(cell: string, language: string): Ends | undefined {
  // Most texts with a digit and a space are names or addresses, and cost only this test.
  if (!cell.includes('-') && !JOINING_WORD.test(cell) && !BETWEEN_WORD.test(cell)) return;
  let text = withoutAside(cell.includes('(') ? cell.replace(INNER_BRACKET, '') : cell);
  if (BETWEEN_WORD.test(text))
    for (const and of conjunctions(language)) text = text.replace(and, ' - ');
  text = text.replace(OPENING_WORD, '').replace(CLOSING_WORD, '');
  const [start, end] = text.split(JOINING_WORD);
  const worded: Ends | undefined = end === undefined ? undefined : [start, end];
  if (worded && /\d/.test(start)) return worded;
  // In "Mon to Fri 9-5", the figures are the span.
  return (/\d[^\d-]*-/.test(text) || !worded ? splitAtHyphen(text) : undefined) ?? worded;
}

import { amountReaders } from '../grammar/amount.js';
import type { Column, Kind, Reader } from '../kind.js';
import { withoutAside } from '../normalize.js';

type Ends = [start: string, end?: string];

const SPACED = / (?:-|to|through|bis|à|a|al|au|até|tot|till?|do|до) | ?(?:~|\.{2,3}|から) ?/i;

const CODE = /[a-z]-?\d/i;

const firstNumber = (text: string): number =>
  parseFloat(text.replace(/^\D*|[ ,.'](?=\d{3}\b)/g, '').replace(',', '.'));

function splitRange(cell: string): Ends | undefined {
  const text = withoutAside(cell).replace(/^(?:from|von|de|da|van|от|od) /i, '');
  let [start, end] = text.split(SPACED);
  const isJoined = end === undefined || !/\d/.test(start);
  if (isJoined) {
    // Of the hyphens in 2023-01-01-2023-02-01, the middle one divides the range.
    const hyphens = [...text.matchAll(/(?<=\d[^\d-]*)-/g)];
    const middle = hyphens[(hyphens.length - 1) / 2]?.index;
    if (!middle) return;
    [start, end] = [text.slice(0, middle).trim(), text.slice(middle + 1).trim()];
  }
  // In 7B-Chat-v2 the hyphen joins the parts of a name.
  if (isJoined && /^\p{L}.*(?:-|\p{L}\d)/u.test(end) && !/ /.test(end)) return;
  if (!/\d/.test(end)) return [start];

  // The start borrows what the end says for both: 5-10 kg, 5-9 March, 28 March-2 April 2024.
  const [, words = '', year = ''] =
    /^\D*\d(?:[\d.,:' ]*?\d)??((?: ?[^\d.,:' ].*?)?)(,? \d{4})?$/.exec(end) ?? [];
  if (/\d\.?$/.test(start) && firstNumber(start) <= firstNumber(end)) start += words;
  return [/\d{4}/.test(start) ? start : start + year, end];
}

/** Reads "under 18" or "65 ans et plus" by dropping words until the rest can be read. */
function readWithoutWords(text: string, read: Reader): number | undefined {
  const words = text.replace(/^[\p{L}\p{M} .']+(?=\P{L})/u, '').split(' ');
  for (; words[0]; words.pop()) {
    const key = read(words.join(' '), text);
    if (key !== undefined) return Number(key);
  }
}

/** Ranges of any of the `inner` kinds, by their start: 5–9 · $8,000–$24,999 · 65 and over */
export const rangeOf = (inner: Kind[]): Kind => ({
  name: 'range',
  isExclusive: true,
  readers(column) {
    const ranges = new Map<string, Ends>();
    for (const text of column.texts) {
      const ends = /\d.*(?:[-~ ]|\.\.|から)/.test(text) && splitRange(text);
      if (ends) ranges.set(text, ends);
    }
    const closed = [...ranges.values()].filter(([, end]) => end).length;
    // With no closed range in sight, "5 kg - provisional" and "7-Eleven" are no open ones.
    const isOpen = (text: string): boolean => /[-~]$|\d{4} ?- ?\p{L}+$/u.test(text);
    if (!closed && !column.type && ![...ranges.keys()].some(isOpen)) return [];

    // Open ends are worded in every language's own way, so they count only among many ranges.
    const isBanded = !!column.type || closed * 4 >= column.texts.length;
    const starts: Column = {
      ...column,
      type: undefined,
      texts: column.texts.map((text) => ranges.get(text)?.[0] ?? text),
    };
    const readers = inner.flatMap((kind) => kind.readers(starts));
    if (isBanded)
      readers.push(
        ...amountReaders(starts, (prefix, suffix) => !/\p{L}/u.test(prefix) && suffix.length < 20),
      );

    return readers.map((read) => {
      const value = (text?: string): number => Number((text && read(text, text)) ?? NaN);
      let lowest: number | undefined;
      return (text) => {
        const ends = ranges.get(text);
        let start = value(ends?.[0] ?? text);
        const end = value(ends?.[1]);
        if (ends) return isNaN(start) ? undefined : [start, isNaN(end) ? Infinity : end];
        const isWorded = isBanded && /\p{L}/u.test(text);
        if (isWorded && isNaN(start) && !CODE.test(text))
          start = readWithoutWords(text, read) ?? NaN;
        if (isNaN(start)) return;
        // A worded band opens downwards if no range starts below it, and otherwise upwards.
        lowest ??= [...ranges.values()].reduce(
          (least, [first]) => (value(first) < least ? value(first) : least),
          Infinity,
        );
        return [start, isWorded && start > lowest ? Infinity : -Infinity];
      };
    });
  },
});

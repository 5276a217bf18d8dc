import { spreadOf } from '../spread.js';
import { amountReaders } from '../grammar/amount.js';
import { readDateEnds, splitListedDays } from '../grammar/date-ends.js';
import { splitEnds, type Ends } from '../grammar/ends.js';
import { spanOfKey, type Column, type Kind, type Reader, type Span } from '../kind.js';
import { memo } from '../memo.js';
import { splitBound } from '../vocabulary/bounds.js';
import { isOngoing } from '../vocabulary/span-words.js';
import { date, periodOf } from './date.js';
import { mayBeFraction } from './pair.js';
import { time, timeEndsReader } from './time.js';

/** What all the kinds of range need to know of a column. */
interface Split {
  endsOf(text: string): Ends | undefined;
  /** The ends of the texts that have two. */
  all: Ends[];
  /** Whether some text is a range beyond doubt, as "5 kg - provisional" and "7-Eleven" are not. */
  hasRanges: boolean;
  /** Whether there are so many ranges that a figure among unknown words is one more. */
  isBanded: boolean;
  /** The column with each range cut down to its start. */
  starts: Column;
}

/** How one kind reads a single value, and two ends. */
type Reading = [read: Reader, readEnds: (ends: Ends) => Span | undefined];

const SAMPLE_SIZE = 200;
const CODE = /[a-z]-?\d/i;
const MAY_BE_RANGE = /[-~ ]|\.\.|から|至|到|부터/;
/** Where ages and school years begin, as in K-5. */
const OUTSET = /^(?:birth|newborn|[PTJS]?K|Pre-?K)$/i;

const hasDigit = (text: string): boolean => /\d/.test(text);

const firstNumber = (text: string): number =>
  parseFloat(text.replace(/^\D*|[ ,.'](?=\d{3}\b)/g, '').replace(',', '.'));

/** The start borrows the unit that the end says for both, and a year's end its century: 5-10 kg · 1998-99 */
function inFull([start, end]: Ends): Ends {
  if (/^[12]\d{3}$/.test(start) && /^\d\d$/.test(end))
    return [start, `${+start + ((+end - (+start % 100) + 100) % 100)}`];
  const words = /^\D*\d(?:[\d.,:' ]*\d)?(?:\/\d+)?(.*)$/.exec(end)?.[1] ?? '';
  const borrows = /\d\.?$/.test(start) && firstNumber(start) <= firstNumber(end);
  return [borrows ? start + words : start, end];
}

const splits = new WeakMap<Column, Split>();

function splitOf(column: Column): Split {
  if (splits.has(column)) return splits.get(column)!;
  const { texts, language, type } = column;
  const split = (text: string): Ends | undefined =>
    hasDigit(text) && MAY_BE_RANGE.test(text) ? splitEnds(text, language) : undefined;
  const known = new Map<string, Ends>();
  for (const text of texts) {
    const ends = split(text);
    if (ends) known.set(text, ends);
  }
  const all = [...known.values()];
  const closed = all.filter((ends) => ends.every(hasDigit)).length;
  const isOpen = ([start, end]: Ends): boolean =>
    !end || (/\d{4}$/.test(start) && /^\p{L}+$/u.test(end));
  const startOf = (text: string): string => (known.get(text) ? inFull(known.get(text)!)[0] : text);
  const hasRanges = !!type || closed > 0 || all.some(isOpen);
  splits.set(column, {
    endsOf: (text) => known.get(text) ?? split(text),
    all,
    hasRanges,
    isBanded: !!type || closed * 4 >= texts.length,
    starts: { ...column, type: undefined, texts: hasRanges ? texts.map(startOf) : texts },
  });
  return splits.get(column)!;
}

const valueOf = (read: Reader, text: string): number =>
  text ? Number(read(text, text) ?? NaN) : NaN;

const amountReading = (read: Reader, { isBanded }: Split): Reading => [
  read,
  (ends) => {
    // Of "1–6, 8–16", only the first range is read.
    const [start, end] = inFull([ends[0], ends[1].replace(/[,;] .*/, '')]);
    const [from, to] = [valueOf(read, start), valueOf(read, end)];
    // "Birth to 12 months" starts before every other band.
    if (isNaN(from))
      return isBanded && OUTSET.test(start) && !isNaN(to) ? { from: -Infinity, to } : undefined;
    return { from, to: isNaN(to) ? (isOngoing(end) ? Infinity : from) : to };
  },
];

/** Reads "ages 18" or "65 ans révolus" by dropping words until the rest can be read. */
function readWithoutWords(text: string, read: Reader): number {
  const words = text.replace(/^[\p{L}\p{M} .']+(?=\P{L})/u, '').split(' ');
  for (; words[0]; words.pop()) {
    const value = valueOf(read, words.join(' '));
    if (!isNaN(value)) return value;
  }
  return NaN;
}

/** Gives the start and the end as the key. A single value comes before the ranges that start with it. */
function rangeReader([read, readEnds]: Reading, split: Split, endsOf = split.endsOf): Reader {
  const spanOf = (text: string): Span | undefined => {
    const ends = endsOf(text);
    return ends && readEnds(ends);
  };
  const lowest = memo(() =>
    split.all.reduce(
      (least, ends) => Math.min(least, Number(readEnds(ends)?.from ?? least)),
      Infinity,
    ),
  );
  const reader: Reader = (text) => {
    const span = spanOf(text);
    if (span) return [span.from, span.to] as number[];
    const ends = endsOf(text);
    if (ends?.every(hasDigit)) return;
    const isWorded = /[\p{L}+]/u.test(text);
    const [bound, rest = text] = (isWorded && splitBound(text)) || [];
    let value = valueOf(read, rest);
    const mayDropWords = isNaN(value) && isWorded && split.isBanded && !CODE.test(rest);
    if (mayDropWords) value = readWithoutWords(rest, read);
    if (isNaN(value)) return;
    // A band in unknown words opens downwards if no range starts below it, and otherwise upwards.
    const opensUpwards = bound ? bound.side > 0 : mayDropWords && value > lowest('');
    return [value, opensUpwards ? Infinity : -Infinity];
  };
  reader.span = (text, key) => {
    const [from, to] = key as number[];
    if (!spanOf(text))
      return read(text, text) === undefined
        ? spanOfKey(from)
        : (read.span?.(text, from) ?? spanOfKey(from));
    // A score such as 6-2 is no span.
    return { from, to: Math.max(from, to), hasTwoEnds: true };
  };
  return reader;
}

const rangeKind = (measure: string, readers: (split: Split, column: Column) => Reader[]): Kind => ({
  name: 'range',
  measure,
  isExclusive: true,
  readers: (column) => readers(splitOf(column), column),
});

/** After "0–18 months", "2–4" must be in years, whereas "18–24" would go on in months. */
function withBareYears(read: Reader, { all, starts }: Split): Reader {
  const month = valueOf(read, '1 month');
  const monthCounts = all.flatMap(([, end]) => {
    const count = firstNumber(end);
    return Math.round(valueOf(read, end) / month) === count ? count : [];
  });
  const isBare = (text: string): boolean => /^[\d.,]+\+?$/.test(text);
  const areYears = starts.texts.some(
    (text) => isBare(text) && firstNumber(text) < Math.max(...monthCounts),
  );
  if (!areYears) return read;
  return (text, original) => read(isBare(text) ? text.replace(/[\d.,]+/, '$& y') : text, original);
}

/** Ranges of amounts, by their start: 5–9 · $8,000–$24,999 · 65 and over */
const amountRange = ({ name, readers }: Kind): Kind =>
  rangeKind(name, (split) =>
    split.hasRanges
      ? readers(split.starts)
          .map((read) => (name === 'duration' ? withBareYears(read, split) : read))
          .map((read) => rangeReader(amountReading(read, split), split))
      : [],
  );

/** Bands in a unit that we don't know: 10–49 employees */
const labelledRange = rangeKind('number', (split) =>
  split.hasRanges && split.isBanded
    ? amountReaders(
        split.starts,
        (prefix, suffix) => !/\p{L}/u.test(prefix) && suffix.length < 20,
      ).map((read) => rangeReader(amountReading(read, split), split))
    : [],
);

const timeRange = rangeKind('time', (split) => {
  if (split.all.length === 0) return [];
  const starts = { ...split.starts, texts: split.all.map(([start]) => start) };
  const readEnds = timeEndsReader(
    starts,
    split.all.map(([, end]) => end),
  );
  return time.readers(starts).map((read) => rangeReader([read, readEnds], split));
});

/** Widens the keys of a span of dates to the whole of its first and last day, month or year. */
function wholePeriods(
  { from, to }: Span,
  ends: Ends | undefined,
  read: Reader,
  language: string,
): Span {
  const periodAt = (key: number, text = ''): Span =>
    read(text, text) === key ? read.span!(text, key) : periodOf(key, language);
  return {
    from: periodAt(from as number, ends?.[0]).from,
    to: to === Infinity ? to : periodAt(to as number, ends?.[1]).to,
  };
}

const dateRange = rangeKind('date', (split, column) => {
  const { language } = column;
  const endsOf = (text: string): Ends | undefined =>
    split.endsOf(text) ?? splitListedDays(text, language);
  const sample = spreadOf(column.texts, SAMPLE_SIZE);
  if (!split.hasRanges && !sample.some(endsOf)) return [];
  // Both ends say how the column's dates are written.
  const texts = sample.flatMap((text) => endsOf(text) ?? text);
  // No fraction at either end of a span is written 3/30.
  const areDays = split.all.some(
    (ends) => ends.every((end) => /^\d\d?\/\d\d?$/.test(end)) && !ends.every(mayBeFraction),
  );
  return date.readers({ ...column, type: areDays ? 'date' : undefined, texts }).map((read) => {
    const reader = rangeReader([read, (ends) => readDateEnds(ends, read, language)], split, endsOf);
    const spanOfKeys = reader.span!;
    reader.span = (text, key) => {
      const span = spanOfKeys(text, key);
      const isWhole = !span.hasTwoEnds && read(text, text) !== undefined;
      return isWhole ? span : { ...span, ...wholePeriods(span, endsOf(text), read, language) };
    };
    return reader;
  });
});

/** A kind of range for each of these kinds. Dates come first, since 23/05 can be read as a fraction too. */
export const rangesOf = (kinds: Kind[]): Kind[] => [
  dateRange,
  ...kinds.map((kind) => (kind === time ? timeRange : amountRange(kind))),
  labelledRange,
];

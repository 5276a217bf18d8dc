// Settles which kind a column is. A kind must read enough of the cells, and stand up to the
// objections. Of those that do, the one that explains most wins, and of equals the earliest.
import {
  compareKeys,
  spanOfKey,
  type Column,
  type Key,
  type Kind,
  type Reader,
  type Span,
} from './kind.js';
import { isImplausible } from './objections.js';
import { SCREEN_SIZE, spreadOf } from './spread.js';

/** One of a column's distinct texts. */
export interface Sample {
  text: string;
  original: string;
  /** How many cells hold it. */
  count: number;
}

type Keys = (Key | undefined)[];

export interface Choice {
  kind: Kind;
  /** One for each sample. */
  keys: Keys;
  /** Reads one more text in the same way. */
  readMore(text: string): Key | undefined;
  /** The span of a text that was read as `key`. */
  spanOf(text: string, key: Key): Span;
  /** How the author can settle the column, if it is ambiguous. */
  ambiguity?: string | false;
}

export const measureOf = ({ kind }: Choice): string => kind.measure ?? kind.name;

const LONG_LIST = 100;

export const countMisses = (keys: Keys): number =>
  keys.reduce<number>((misses, key) => (key === undefined ? misses + 1 : misses), 0);

/** How much of a cell a kind explains: 1 with no remark left over, and less the longer the remark is. */
export const explained = (value: string, remark: string): number =>
  remark ? 0.3 + (0.6 * value.length) / (value.length + remark.length) : 1;

/** The share that was read: of the distinct texts or of the cells, whichever is larger. */
export function shareOf(keys: Keys, samples: Sample[]): number {
  let [cells, readCells] = [0, 0];
  samples.forEach(({ count }, i) => {
    cells += count;
    if (keys[i] !== undefined) readCells += count;
  });
  return Math.max(1 - countMisses(keys) / samples.length, readCells / cells);
}

// 1 - 3 / 10 falls a hair short of 0.7.
export const reaches = (share: number, needed: number): boolean => share + 1e-9 >= needed;

const outlineOf = (text: string): string => text.replace(/\d{1,2}/g, '9');

/** Whether many cells look just like those that were read, yet can't be: 20-12-10 is no date beside 31-25-14. */
function readsByChance(keys: Keys, samples: Sample[]): boolean {
  if (countMisses(keys) * 3 < samples.length) return false;
  const outlines = samples.map(({ text }) => outlineOf(text));
  const read = new Set(outlines.filter((_, i) => keys[i] !== undefined));
  const lookalikes = outlines.filter((outline, i) => keys[i] === undefined && read.has(outline));
  return lookalikes.length * 3 >= samples.length;
}

function isEvident({ minShare, isCustom }: Kind, keys: Keys, samples: Sample[]): boolean {
  if (!keys.includes(undefined)) return true;
  const share = shareOf(keys, samples);
  return (
    (minShare ? reaches(share, minShare) : share > 0.5) &&
    (!!isCustom || !readsByChance(keys, samples))
  );
}

/** The keys of all the samples, or nothing if more than `allowed` of them can't be read. */
function readAll(read: Reader, samples: Sample[], allowed: number): Keys | undefined {
  const keys = [];
  for (const { text, original } of samples) {
    const key = read(text, original);
    if (key === undefined && --allowed < 0) return;
    keys.push(key);
  }
  return keys;
}

function isSameOrder(a: Keys, b: Keys): boolean {
  const both = [...a.keys()].filter((i) => a[i] !== undefined && b[i] !== undefined);
  both.sort((i, j) => compareKeys(a[i]!, a[j]!));
  return both.every((i, at) => !at || compareKeys(b[both[at - 1]]!, b[i]!) <= 0);
}

/** Decides once, from all the cells, which kind a column is and which way it is written. */
export function chooseKind(kinds: Kind[], samples: Sample[], column: Column): Choice | undefined {
  const isAsked = !!column.type;
  // A spread of cells turns most readers away before they see a long column.
  const screen = spreadOf(samples);
  const passesScreen = (read: Reader): boolean =>
    isAsked || samples.length <= SCREEN_SIZE || !!readAll(read, screen, screen.length * 0.8);

  // A long list of names need not meet the kinds that are written with digits.
  const areNames =
    !isAsked && samples.length > LONG_LIST && !screen.some(({ text }) => /\d/.test(text));
  const candidates = areNames
    ? kinds.filter(({ isWords, isCustom }) => isWords ?? isCustom)
    : kinds;

  let best: (Pick<Choice, 'kind' | 'keys'> & { readers: Reader[]; read: Reader }) | undefined;
  let misses = samples.length;
  for (const kind of candidates) {
    if (!misses) break;
    const readers = kind.readers(column);
    for (const read of readers) {
      const keys = misses > 0 && passesScreen(read) && readAll(read, samples, misses - 1);
      if (!keys || (!isAsked && !isEvident(kind, keys, samples))) continue;
      if (!isAsked && isImplausible(kind, column.texts)) break;
      best = { kind, keys, readers, read };
      misses = countMisses(keys);
    }
  }
  if (!best) return;

  const { kind, keys, readers, read } = best;
  const others = readers.filter((other) => other !== read);
  const isContested = (): boolean =>
    others.some((other) => {
      const rival = readAll(other, samples, misses);
      return rival && !isSameOrder(keys, rival);
    });
  const ambiguity = kind.ambiguity?.(column, read === readers[0], isContested);
  // People mix 1,5 with 2.5. A cell that has only one possible reading gets it.
  for (const other of misses && !kind.isExclusive ? others : []) {
    samples.forEach(({ text, original }, i) => (keys[i] ??= other(text, original)));
  }
  const usable = [read, ...(kind.isExclusive ? [] : others)];
  const readMore = (text: string): Key | undefined =>
    usable.map((reader) => reader(text, text)).find((key) => key !== undefined);
  const spanOf = (text: string, key: Key): Span => {
    const isReaderOf = (reader: Reader): boolean => reader(text, text) !== undefined;
    return (read.span && usable.find(isReaderOf)?.span?.(text, key)) ?? spanOfKey(key);
  };
  return { kind, keys, ambiguity, readMore, spanOf };
}

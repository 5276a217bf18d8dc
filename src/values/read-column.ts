import { chooseKind, type Sample } from './choose.js';
import { compareKeys, type Key } from './kind.js';
import { kinds } from './kinds.js';
import { listOf } from './kinds/list.js';
import { textComparer, textKey } from './kinds/text.js';
import { isMissing, isMissingAmongValues, isMissingUnlessCode } from './missing.js';
import { MAX_VALUE_LENGTH, normalize, tidy } from './normalize.js';

const READ = 0;
/** Cells that the column's kind can't read. They follow the read ones in both directions. */
export const ODD = 1;
const MISSING = 2;

/** Where a cell stands in its column. */
export interface CellRank {
  tier: typeof READ | typeof ODD | typeof MISSING;
  /** Its place within the tier, ascending. Equal cells share one. */
  rank: number;
  key?: Key;
}

export interface ColumnOptions {
  language: string;
  /** Whether the page states the language. True unless given. */
  declared?: boolean;
  /** A kind's name, to skip detection. */
  type?: string;
  /** The values in their order: a list, or a comma-separated text. */
  order?: string | readonly string[] | null;
  /** Which way round the column's dates are, if it has any: `dmy`, `mdy` or `ymd`. */
  dateOrder?: string;
  /** Limits detection to the kinds with these names. */
  only?: RegExp;
}

export interface ColumnReading {
  kind: string;
  /** One for each cell. */
  ranks: CellRank[];
  ambiguity?: string | false;
}

type Entry = Sample & CellRank;

/** The names that `data-sort-type` takes. */
export const typeNames = (): string[] => [
  ...new Set(['text', ...kinds.map(({ name }) => name), 'date-dmy', 'date-mdy', 'date-ymd']),
];

function rank(entries: Entry[], compare: (a: Key, b: Key) => number): void {
  entries.sort((a, b) => compare(a.key!, b.key!));
  entries.forEach((entry, i) => {
    entry.rank = i && !compare(entries[i - 1].key!, entry.key!) ? entries[i - 1].rank : i;
  });
}

/** Turns a column's cell texts into their places in its order. */
export function readColumn(
  cells: readonly string[],
  { language, declared = true, type, order, dateOrder, only }: ColumnOptions,
): ColumnReading {
  const entries = new Map<string, Entry>();
  const ranks = cells.map((cell) => {
    let entry = entries.get(cell);
    if (!entry) {
      const original = tidy(cell);
      const isLong = original.length > MAX_VALUE_LENGTH;
      const text = isLong ? '' : normalize(original);
      // Stars are a rating, though alone they look like note marks.
      const isBlank = !isLong && isMissing(text || original);
      entry = { original, text, count: 0, tier: isBlank ? MISSING : ODD, rank: 0 };
      entries.set(cell, entry);
    }
    entry.count++;
    return entry;
  });

  const all = [...entries.values()];
  // The author's list may well hold "None".
  const samples = all.filter(
    ({ text, tier }) => text && (order || (tier !== MISSING && !isMissingUnlessCode(text))),
  );
  const name = type?.replace(/^date-.*/, 'date');
  const candidates = order
    ? [listOf(order)]
    : kinds.filter((kind) => (type ? kind.name === name : (only?.test(kind.name) ?? true)));
  const texts = samples.map(({ text }) => text);
  const choice = chooseKind(candidates, samples, {
    texts,
    language,
    declared,
    dateOrder,
    type: order ? 'list' : type,
  });
  choice?.keys.forEach((key, i) => {
    if (key !== undefined) Object.assign(samples[i], { key, tier: READ });
  });

  const areCodes = !choice && texts.every((text) => text.length < 4);
  const words = all.filter((entry) => {
    if (entry.tier !== ODD) return;
    const { text, original } = entry;
    if (choice ? isMissingAmongValues(text || original) : !areCodes && isMissingUnlessCode(text))
      entry.tier = MISSING;
    else entry.key = textKey(original);
    return entry.tier === ODD;
  });
  rank(
    all.filter(({ tier }) => tier === READ),
    compareKeys,
  );
  rank(words, textComparer(language) as (a: Key, b: Key) => number);
  if (!choice) for (const entry of words) entry.tier = READ;

  return {
    kind: choice?.kind.name ?? 'text',
    ranks,
    ambiguity: !type || type === 'date' ? choice?.ambiguity : false,
  };
}

/** Compares two cells of a column. `sign` is 1 for ascending and -1 for descending. */
export const compareRanks = (a: CellRank, b: CellRank, sign: number): number =>
  a.tier - b.tier || sign * (a.rank - b.rank);

import { compareKeys, type Column, type Key, type Kind, type Reader } from './kind.js';

/** One of a column's distinct texts. */
export interface Sample {
  text: string;
  original: string;
  /** How many cells hold it. */
  count: number;
}

export interface Choice {
  kind: Kind;
  keys: (Key | undefined)[];
  /** How the author can settle the column, if it is ambiguous. */
  ambiguity?: string | false;
}

const SCREEN_SIZE = 24;

/** The keys of all the samples, or nothing if more than `allowed` of them can't be read. */
function readAll(read: Reader, samples: Sample[], allowed: number): Choice['keys'] | undefined {
  const keys = [];
  for (const { text, original } of samples) {
    const key = read(text, original);
    if (key === undefined && --allowed < 0) return;
    keys.push(key);
  }
  return keys;
}

function isSameOrder(a: Choice['keys'], b: Choice['keys']): boolean {
  const both = [...a.keys()].filter((i) => a[i] !== undefined && b[i] !== undefined);
  both.sort((i, j) => compareKeys(a[i]!, a[j]!));
  return both.every((i, at) => !at || compareKeys(b[both[at - 1]]!, b[i]!) <= 0);
}

/** Decides once, from all the cells, which kind a column is and which way it is written. */
export function chooseKind(kinds: Kind[], samples: Sample[], column: Column): Choice | undefined {
  // A spread of cells turns most readers away before they see a long column.
  const stride = Math.ceil(samples.length / SCREEN_SIZE);
  const screen = samples.filter((_, i) => i % stride === 0);
  const cellsIn = (some: Sample[]): number => some.reduce((sum, { count }) => sum + count, 0);

  let best: (Choice & { readers: Reader[]; read: Reader }) | undefined;
  let misses = samples.length;
  for (const kind of kinds) {
    if (!misses) break;
    const readers = kind.readers(column);
    for (const read of readers) {
      if (!misses || (!column.type && stride > 1 && !readAll(read, screen, screen.length * 0.8)))
        continue;
      const keys = readAll(read, samples, misses - 1);
      if (!keys) continue;
      const hits = samples.filter((_, i) => keys[i] !== undefined);
      const share = Math.max(hits.length / samples.length, cellsIn(hits) / cellsIn(samples));
      if (!column.type && share <= (kind.minShare ?? 0.5)) continue;
      best = { kind, keys, readers, read };
      misses = samples.length - hits.length;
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
  return { kind, keys, ambiguity };
}

type Part = number | bigint | string;

/** What a cell sorts by. Lists compare part by part. */
export type Key = Part | readonly Part[];

/** All that a value covers, with both ends: "February 2024" is 29 days. It goes by what is written, in no time zone. */
export interface Span {
  from: Key;
  to: Key;
  /** Whether it is written as a range, such as 5–12 or 8+. */
  hasTwoEnds?: boolean;
  /** For a date that was moved among dates with no years: the year in which it took their season to start. */
  season?: number;
}

export const spanOfKey = (key: Key): Span => ({ from: key, to: key });

/** The number that a key is, or starts with, in a kind that has numbers there. */
export const firstPart = (key?: Key): number => (typeof key === 'object' ? key[0] : key) as number;

export interface Reader {
  /** Reads one cell, or gives undefined. `text` is normalised; `original` is as the cell has it. */
  (text: string, original: string): Key | undefined;
  /** The span of a text that was read as `key`, where that is more than the key itself. */
  span?(text: string, key: Key): Span;
}

export interface Column {
  /** The distinct, normalised texts in the original order, without the missing ones. */
  texts: readonly string[];
  language: string;
  /** Whether the language comes from the markup, rather than from the visitor's browser. */
  declared: boolean;
  /** The author's `data-sort-type`. A kind that is asked for drops its guards against lookalikes. */
  type?: string;
  /** `dmy`, `mdy` or `ymd`, if the author has said. */
  dateOrder?: string;
  /** The header's text. It settles only what the cells leave open. */
  label?: string;
}

export interface Kind {
  name: string;
  /** What the keys count, if the name doesn't say: a range has the measure of its ends, and `date` means days of a calendar. */
  measure?: string;
  /**
   * The ways to read this column, the language's own first. The one that reads most cells is used,
   * and the rest pick up the cells that it can't read.
   */
  readers(column: Column): Reader[];
  /** Set when the readers' keys are on different scales, so that none may help another out. */
  isExclusive?: boolean;
  /** Set if a long column of this kind may have no digits. */
  isWords?: boolean;
  /** Set for an author's kind, which is not second-guessed. */
  isCustom?: boolean;
  /** Set when the readers accept words that they don't know, so that they can't tell where a value ends. */
  takesAnyWord?: boolean;
  /** The least share of a column that the kind must read to be chosen unasked. By default, over half. */
  minShare?: number;
  /**
   * Says how to settle an ambiguous column. `isUsual` tells whether the first reader won, and
   * `isContested` whether another reads as many cells into a different order.
   */
  ambiguity?(column: Column, isUsual: boolean, isContested: () => boolean): string | false;
}

/** A total order on keys: numbers before strings, and a list before a longer one that it starts. */
export function compareKeys(a: Key, b: Key): number {
  if (typeof a !== 'object' && typeof b !== 'object') {
    const isText = typeof a === 'string';
    if (isText !== (typeof b === 'string')) return isText ? 1 : -1;
    if (a < b) return -1;
    return a > b ? 1 : 0;
  }
  const left = typeof a === 'object' ? a : [a];
  const right = typeof b === 'object' ? b : [b];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compareKeys(left[i], right[i]);
    if (order) return order;
  }
  return left.length - right.length;
}

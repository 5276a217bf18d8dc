type Part = number | bigint | string;

/** What a cell sorts by. Lists compare part by part. */
export type Key = Part | readonly Part[];

/** Reads one cell, or gives undefined. `text` is normalised; `original` is as the cell has it. */
export type Reader = (text: string, original: string) => Key | undefined;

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
}

export interface Kind {
  name: string;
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

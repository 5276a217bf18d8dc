// Works out which rows a search, its filters and a page leave on show. It changes nothing.
import type { Absence, RowSelection } from '../../../../table/rows/selection.js';
import type { Criteria } from '../criteria.js';
import { compile, type Needle } from '../query/matcher.js';
import { keyOfValue } from './column-values.js';
import { headingsOf } from './groups.js';
import type { RecordBlock, SearchIndex } from './search-index.js';

export interface Wish extends Criteria {
  page: number;
  /** Infinity for no pages. */
  pageSize: number;
  /** A record that must stay on show, since the visitor is at work in it. */
  kept?: RecordBlock;
  /** The columns whose values are to be counted. */
  counted: number[];
}

export interface Outcome extends RowSelection {
  matching: RecordBlock[];
  /** How many records there are, without those that the author hid. */
  total: number;
  page: number;
  pageCount: number;
  /** Whether the table has more records than a page holds. */
  isPaged: boolean;
  needles: Needle[];
  /** For each counted column, how many records each value would leave. */
  counts: Map<number, Map<string, number>>;
}

function hiddenRows(
  index: SearchIndex,
  inOrder: RecordBlock[],
  present: RecordBlock[],
  matching: RecordBlock[],
  shown: RecordBlock[],
): Map<Element, Absence> {
  const hidden = new Map<Element, Absence>();
  if (shown.length === present.length) return hidden;
  // Each list is a part of the one before, in the same order.
  let [nextMatch, nextShown] = [0, 0];
  for (const record of present) {
    const isMatch = record === matching[nextMatch];
    if (isMatch) nextMatch++;
    if (record === shown[nextShown]) nextShown++;
    else
      for (const row of record.section ? [record.section, ...record.rows] : record.rows)
        hidden.set(row, isMatch ? 'page' : 'search');
  }
  for (const { rows, records } of headingsOf(index.structure, inOrder)) {
    const absences = records
      .filter((record) => !index.hiddenByAuthor.has(record))
      .map((record) => hidden.get(record.rows[0]));
    if (absences.includes(undefined)) continue;
    for (const row of rows) hidden.set(row, absences.includes('page') ? 'page' : 'search');
  }
  return hidden;
}

export function select(index: SearchIndex, inOrder: RecordBlock[], wish: Wish): Outcome {
  const { pageSize, kept } = wish;
  const { needles, test } = compile(wish.query, index);
  const present =
    index.hiddenByAuthor.size === 0
      ? inOrder
      : inOrder.filter((record) => !index.hiddenByAuthor.has(record));
  const found = test ? present.filter((record) => record === kept || test(record)) : present;
  const choices = [...wish.choices].map(([column, value]) => [column, keyOfValue(value)] as const);
  const passes = (record: RecordBlock, ignored?: number): boolean =>
    choices.every(([column, key]) => column === ignored || index.valuesOf(column).has(record, key));
  const matching =
    choices.length > 0 ? found.filter((record) => record === kept || passes(record)) : found;

  const counts: Outcome['counts'] = new Map();
  for (const column of wish.counted) {
    const tally = new Map<string, number>();
    for (const record of found.filter((each) => passes(each, column))) {
      for (const key of index.valuesOf(column).tagsOf(record).map(keyOfValue))
        tally.set(key, (tally.get(key) ?? 0) + 1);
    }
    counts.set(column, tally);
  }

  const pageCount = Math.max(1, Math.ceil(matching.length / pageSize));
  const keptAt = kept ? matching.indexOf(kept) : -1;
  const page = keptAt < 0 ? Math.min(wish.page, pageCount) : Math.floor(keptAt / pageSize) + 1;
  const shown = pageCount > 1 ? matching.slice((page - 1) * pageSize, page * pageSize) : matching;
  const hidden = hiddenRows(index, inOrder, present, matching, shown);
  return {
    matching,
    shown,
    hidden,
    total: present.length,
    page,
    pageCount,
    isPaged: present.length > pageSize,
    needles,
    counts,
  };
}

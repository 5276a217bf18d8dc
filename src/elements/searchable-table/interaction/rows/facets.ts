// What each filter offers.
import { compareRanks } from '../../../../values/rank.js';
import { readColumn } from '../../../../values/read-column.js';
import type { RecordBlock } from './record.js';
import { passing, type Test } from '../select.js';
import { valuesOf, type Terms } from '../state.js';
import type { ColumnValues } from './column-values.js';
import { keyOfValue } from './lists.js';
import type { OfferedFilter } from './offered-filters.js';
import type { SearchIndex } from './search-index.js';

export interface FacetOption {
  value: string;
  /** How many records it has, among those that the query and the other filters leave. A server may not say. */
  count?: number;
  isChosen: boolean;
}

export interface Facet extends OfferedFilter {
  name: string;
  /** Unset while a big table's values have yet to be read. */
  isRead: boolean;
  options: FacetOption[];
  /** A range's least and greatest, where a server gives them. */
  extent?: { from: string; to: string };
}

/** The records that pass the query, and each filter's test. */
interface Counting {
  found: RecordBlock[];
  filters: Map<number, Test<RecordBlock>>;
}

const orders = /* @__PURE__ */ new WeakMap<ColumnValues, Map<string, string>>();

/** A column's distinct values by their keys, each as it is first written, in the column's order. */
export function valuesInOrder(index: SearchIndex, column: number): Map<string, string> {
  const values = index.valuesOf(column);
  if (orders.has(values)) return orders.get(values)!;
  const { ranks } = values.reading;
  const firsts = new Map<string, { value: string; position: number }>();
  let areTags = false;
  for (const record of index.contents.present()) {
    const keys = values.keysOf(record);
    areTags ||= keys.length > 1;
    keys.forEach((key, i) => {
      if (!firsts.has(key))
        firsts.set(key, { value: values.tagsOf(record)[i], position: index.positionOf(record) });
    });
  }
  // Tags have an order of their own, such as the week's.
  const tags = [...firsts.values()].map(({ value }) => value);
  const tagRanks = areTags ? readColumn(tags, { language: index.language }).ranks : [];
  const rankOfTag = new Map(tags.map((tag, i) => [tag, tagRanks[i]]));
  const entries = [...firsts].sort(([, a], [, b]) =>
    areTags
      ? compareRanks(rankOfTag.get(a.value)!, rankOfTag.get(b.value)!, 1)
      : compareRanks(ranks[a.position], ranks[b.position], 1),
  );
  orders.set(values, new Map(entries.map(([key, { value }]) => [key, value])));
  return orders.get(values)!;
}

function countsOf(
  index: SearchIndex,
  column: number,
  { found, filters }: Counting,
): Map<string, number> {
  const values = index.valuesOf(column);
  const others = [...filters].flatMap(([other, test]) => (other === column ? [] : test));
  const counts = new Map<string, number>();
  for (const record of passing(found, others))
    for (const key of values.keysOf(record)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function optionsOf(
  index: SearchIndex,
  column: number,
  chosen: readonly string[],
  counting?: Counting,
): FacetOption[] {
  const counts = counting && countsOf(index, column, counting);
  const chosenByKey = new Map(chosen.map((value) => [keyOfValue(value), value]));
  const listed = counting ? valuesInOrder(index, column) : new Map<string, string>();
  // A chosen value that no row has is listed too, or it could not be undone.
  const unlisted = [...chosenByKey].filter(([key]) => !listed.has(key));
  return [...listed, ...unlisted].map(([key, value]) => ({
    value,
    count: counts?.get(key) ?? 0,
    isChosen: chosenByKey.has(key),
  }));
}

/** The offered filters, and a menu for any other column in which one value is chosen. */
export function facetsOf(
  index: SearchIndex,
  offered: OfferedFilter[],
  { filters }: Terms,
  counting?: Counting,
): Facet[] {
  const unasked = [...filters]
    .filter(
      ([column, filter]) =>
        typeof filter === 'string' && !offered.some((each) => each.column === column),
    )
    .map(([column]): OfferedFilter => ({ column, attribute: 'filters' }));
  return [...offered, ...unasked].map(({ column, attribute }) => ({
    column,
    attribute,
    name: index.columns[column].name,
    isRead: !!counting,
    options:
      attribute === 'ranges'
        ? []
        : optionsOf(index, column, valuesOf(filters.get(column)), counting),
  }));
}

// The filters: which columns get one, and what each offers.
import { warn } from '../../../../base/element/warn.js';
import { spreadOf } from '../../../../values/contest.js';
import { textComparer } from '../../../../values/kinds/text.js';
import { compareRanks } from '../../../../values/read-column.js';
import type { Host } from '../../host.js';
import type { FilterView } from '../controls/view.js';
import type { Criteria } from '../criteria.js';
import { keyOfValue } from './column-values.js';
import { followColumn, type SearchColumn } from './columns.js';
import type { RecordBlock, SearchIndex } from './search-index.js';
import type { Outcome } from './select.js';

const SAMPLE_SIZE = 200;
const MAX_VALUES = 12;
const MAX_VALUE_LENGTH = 40;
const MAX_FILTERS = 4;

function hasFewValues(
  index: SearchIndex,
  { index: column, name, isSearchable }: SearchColumn,
): boolean {
  if (!name || !isSearchable) return false;
  // Two runs of neighbours as well as a spread, which could fall in step with a pattern.
  const { records } = index.structure;
  const sample = [
    ...new Set([...records.slice(0, 30), ...spreadOf(records, SAMPLE_SIZE), ...records.slice(-30)]),
  ];
  const own = index.valuesOf(column);
  // Buttons are things to do, and no values to choose from.
  const isAction = (record: RecordBlock): boolean =>
    !!own
      .cellOf(record)
      ?.querySelector(
        'button,[role=button],[type=submit],[type=button],a[class*=btn],a[class*=button]',
      );
  if (sample.filter(isAction).length * 2 > sample.length) return false;
  const values = [...new Set(sample.flatMap((record) => own.tagsOf(record)).map(keyOfValue))];
  const areFew = values.length <= Math.min(MAX_VALUES, sample.length / 2);
  return (
    areFew &&
    values.filter(Boolean).length > 1 &&
    values.every(({ length }) => length <= MAX_VALUE_LENGTH)
  );
}

/** The columns that `filters` names; or, if it is empty, those with few distinct values. */
function offeredColumns(host: Host, table: Element, index: SearchIndex): SearchColumn[] {
  if (host.filters == null) return [];
  const names = `${host.filters}`
    .split(/[,，、]/)
    .map((name) => name.trim())
    .filter(Boolean);
  if (names.length === 0)
    return index.columns.filter((column) => hasFewValues(index, column)).slice(0, MAX_FILTERS);
  const columns = names.flatMap((name) => {
    const column = index.columnNamed(name);
    const known = index.columns.map((each) => each.name).filter(Boolean);
    if (!column)
      warn(
        host,
        `filters holds "${name}", which names no column. Use any of: ${known.join(', ')}.`,
        table,
      );
    return column ?? [];
  });
  return [...new Set(columns)];
}

/** A column's distinct values by their keys, each as it is first written, in the column's order. */
function valuesInOrder(index: SearchIndex, column: number): Map<string, string> {
  const values = index.valuesOf(column);
  const { ranks } = values.reading;
  const firsts = new Map<string, { value: string; position: number }>();
  let areTags = false;
  index.structure.records.forEach((record, position) => {
    const tags = index.hiddenByAuthor.has(record) ? [] : values.tagsOf(record);
    areTags ||= tags.length > 1;
    for (const value of tags)
      if (!firsts.has(keyOfValue(value))) firsts.set(keyOfValue(value), { value, position });
  });
  const compareTexts = textComparer(index.language);
  const entries = [...firsts].sort(([, a], [, b]) =>
    areTags
      ? Number(!a.value) - Number(!b.value) || compareTexts(a.value, b.value)
      : compareRanks(ranks[a.position], ranks[b.position], 1),
  );
  return new Map(entries.map(([key, { value }]) => [key, value]));
}

/** A column may have been inserted, so each choice follows its column. */
export function followColumns(
  { query, choices }: Criteria,
  before: SearchColumn[],
  after: SearchColumn[],
): Criteria {
  const followed = [...choices].flatMap(([column, value]) => {
    const next = followColumn(before[column], before, after);
    return next ? [[next.index, value] as const] : [];
  });
  return { query, choices: new Map(followed) };
}

/** One table's filters. */
export class Filters {
  /** The indexes of their columns. */
  columns: number[] = [];
  readonly #host: Host;
  readonly #table: Element;
  readonly #values = new Map<number, Map<string, string>>();
  #index!: SearchIndex;

  constructor(host: Host, table: Element) {
    this.#host = host;
    this.#table = table;
  }

  /** Works out afresh which columns have a filter. */
  read(index: SearchIndex, criteria: Criteria): void {
    this.#index = index;
    this.#values.clear();
    this.columns = offeredColumns(this.#host, this.#table, index).map((column) => column.index);
    this.include(criteria);
  }

  /** Whatever is chosen has a filter, or it could not be undone. */
  include({ choices }: Criteria): void {
    this.columns = [...new Set([...this.columns, ...choices.keys()])];
  }

  /** Drops the choices in columns that can have no filter. Those that are picked by their values may get one when more rows arrive. */
  narrow({ query, choices }: Criteria): Criteria {
    const arePicked = this.#host.filters?.toString().trim() === '';
    const isAllowed = (column: number): boolean =>
      arePicked ? column in this.#index.columns : this.columns.includes(column);
    return { query, choices: new Map([...choices].filter(([column]) => isAllowed(column))) };
  }

  views({ choices }: Criteria, counts: Outcome['counts']): FilterView[] {
    return this.columns.map((column) => {
      const tally = counts.get(column);
      const isNew = (key: string): boolean => !this.#values.get(column)?.has(key);
      if (tally && (!this.#values.has(column) || [...tally.keys()].some(isNew)))
        this.#values.set(column, valuesInOrder(this.#index, column));
      const values = new Map(this.#values.get(column));
      const choice = choices.get(column);
      if (choice !== undefined && isNew(keyOfValue(choice))) values.set(keyOfValue(choice), choice);
      const options = [...values].map(([key, value]) => ({ value, count: tally?.get(key) ?? 0 }));
      const chosen = choice === undefined ? choice : values.get(keyOfValue(choice));
      return { column, name: this.#index.columns[column].name, chosen, options };
    });
  }
}

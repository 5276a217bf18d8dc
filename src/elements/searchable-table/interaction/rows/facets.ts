// The filters: which columns get one, and what each offers.
import { warn } from '../../../../base/element/warn.js';
import { spreadOf } from '../../../../values/contest.js';
import { compareRanks } from '../../../../values/read-column.js';
import type { Host } from '../../host.js';
import type { FilterView } from '../controls/templates.js';
import type { Criteria } from '../criteria.js';
import type { SearchColumn } from './columns.js';
import type { SearchIndex } from './search-index.js';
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
  const values = [...new Set(sample.map((record) => index.valueOf(record, column)))];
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

/** A column's distinct values, in its order. */
function valuesInOrder(index: SearchIndex, column: number): string[] {
  const { ranks } = index.readingOf(column);
  const firsts = new Map<string, number>();
  index.structure.records.forEach((record, position) => {
    const value = index.valueOf(record, column);
    if (!firsts.has(value) && !index.hiddenByAuthor.has(record)) firsts.set(value, position);
  });
  return [...firsts]
    .sort(([, a], [, b]) => compareRanks(ranks[a], ranks[b], 1))
    .map(([value]) => value);
}

/** A column may have been inserted, so each choice follows its column's name. */
export function followColumns(
  { query, choices }: Criteria,
  before: SearchColumn[],
  index: SearchIndex,
): Criteria {
  const followed = [...choices].flatMap(([column, value]) => {
    const next = index.columnNamed(before[column].name);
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
  readonly #values = new Map<number, Set<string>>();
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

  /** Drops the choices in columns that have no filter. */
  narrow({ query, choices }: Criteria): Criteria {
    return {
      query,
      choices: new Map([...choices].filter(([column]) => this.columns.includes(column))),
    };
  }

  views({ choices }: Criteria, counts: Outcome['counts']): FilterView[] {
    return this.columns.map((column) => {
      const tally = counts.get(column);
      const isNew = (value: string): boolean => !this.#values.get(column)?.has(value);
      if (tally && (!this.#values.has(column) || [...tally.keys()].some(isNew)))
        this.#values.set(column, new Set(valuesInOrder(this.#index, column)));
      const chosen = choices.get(column);
      const values = [
        ...(this.#values.get(column) ?? []),
        ...(chosen !== undefined && isNew(chosen) ? [chosen] : []),
      ];
      const options = values.map((value) => ({ value, count: tally?.get(value) ?? 0 }));
      return { column, name: this.#index.columns[column].name, chosen, options };
    });
  }
}

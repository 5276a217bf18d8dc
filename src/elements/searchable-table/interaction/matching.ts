// All that reads a table's records: for a query, for the filters and for the highlights. A page needs none of it before the first key.
import { warn } from '../../../base/element/warn.js';
import { forEachInSlices } from '../../../base/targets/slices.js';
import { isBig } from '../../../table/cells/parts.js';
import type { RowModel } from '../../../table/rows/row-model.js';
import type { TableChange } from '../../../table/structure/changes.js';
import { Columns } from '../../../table/structure/columns.js';
import { decimalMark } from '../../../values/decimal-mark.js';
import type { Filter } from '../events.js';
import type { Host } from '../host.js';
import type { SearchOptions } from '../host.js';
import type { Contents } from './contents.js';
import type { RecordBlock } from './rows/record.js';
import { adoptMatchStyles, highlight } from './highlights.js';
import { queryWhileComposing } from './query/composition.js';
import { compile } from './query/matcher.js';
import { readRange } from './query/range.js';
import { examplesFor } from './rows/examples.js';
import { facetsOf, type Facet } from './rows/facets.js';
import { keyOfValue } from './rows/lists.js';
import { offeredFilters, type OfferedFilter } from './rows/offered-filters.js';
import { RowTexts } from './rows/row-texts.js';
import { SearchIndex } from './rows/search-index.js';
import type { Test } from './select.js';
import { isRange, NO_TERMS, valuesOf, withFilter, type Terms } from './state.js';

/** Some terms, made ready for one table's records. */
export interface Lookup {
  index: SearchIndex;
  query?: Test<RecordBlock>;
  filters: Map<number, Test<RecordBlock>>;
  /** Queries that would work on this table. There are none until the visitor has come near. */
  examples: string[];
  /** The filters' controls, with their values counted among the records that the query has `found`. */
  facets(entered: Terms, found: RecordBlock[]): Facet[];
  /** Marks the matches, and returns the undo. */
  highlight(shown: RecordBlock[]): (() => void) | undefined;
  queryWhileComposing(typed: string, finished: string): string;
}

/** What has been worked out for one index, under some `settings` of the element's attributes. */
interface Known {
  settings: string;
  offered: OfferedFilter[];
  examples?: string[];
}

function testOf(index: SearchIndex, column: number, filter: Filter): Test<RecordBlock> {
  const values = index.valuesOf(column);
  if (isRange(filter)) {
    const { includes } = readRange(filter, (end) => values.comparatorFor(end));
    return (record) => includes(index.positionOf(record));
  }
  const keys = valuesOf(filter).map(keyOfValue);
  return (record) => keys.some((key) => values.has(record, key));
}

/** A filter from a script, whose values may be numbers. */
function asTexts(given: unknown, language: string): Filter | undefined {
  if (given == null) return;
  if (Array.isArray(given) || given instanceof Set) return [...given].map(String);
  if (typeof given !== 'object') return `${given}`;
  const textOf = (end: unknown): string =>
    typeof end === 'number' ? `${end}`.replace('.', decimalMark(language)) : `${end}`;
  const ends = Object.entries(given).filter(
    ([name, end]) => /^(from|to)$/.test(name) && end != null,
  );
  return Object.fromEntries(ends.map(([name, end]) => [name, textOf(end)]));
}

export class Matching {
  readonly #host: Host;
  readonly #model: RowModel;
  readonly #signal: AbortSignal;
  readonly #counted: () => void;
  readonly #texts = new RowTexts();
  #index?: SearchIndex;
  #known?: Known;
  #isApproached = false;
  /** A big table's values are read in slices, and until then its filters list none. */
  #countsValues: boolean;

  /** `counted` is called when those values have been read. */
  constructor(host: Host, model: RowModel, signal: AbortSignal, counted: () => void) {
    this.#host = host;
    this.#model = model;
    this.#signal = signal;
    this.#counted = counted;
    this.#countsValues = !isBig(model.table);
  }

  get hasFacets(): boolean {
    return !!this.#known?.offered[0];
  }

  forget(change: TableChange): void {
    this.#texts.forget(change);
  }

  indexOf(contents: Contents): SearchIndex {
    if (this.#index?.contents !== contents) {
      const readings = Columns.of(this.#model.reader, this.#host);
      this.#index = new SearchIndex(contents, readings, this.#texts);
      this.#known = undefined;
    }
    return this.#index;
  }

  /** The part of a lookup that is about its query. */
  lookUpQuery(contents: Contents, query: string): Pick<Lookup, 'index' | 'query' | 'highlight'> {
    const index = this.indexOf(contents);
    index.refresh();
    const { needles, test } = compile(query, index);
    return {
      index,
      query: test,
      highlight: (shown) => highlight(contents.table, index, shown, needles),
    };
  }

  lookUp(contents: Contents, terms: Terms): Lookup {
    const ofQuery = this.lookUpQuery(contents, terms.query);
    const { index, query: test } = ofQuery;
    const known = this.#knownOf(index);
    const filters = new Map(
      [...terms.filters].map(([column, filter]) => [column, testOf(index, column, filter)]),
    );
    const countsValues = this.#countsValues || !!test || filters.size > 0;
    return {
      ...ofQuery,
      filters,
      examples: this.#isApproached ? (known.examples ??= examplesFor(index)) : [],
      facets: (entered, found) =>
        facetsOf(index, known.offered, entered, countsValues ? { found, filters } : undefined),
      queryWhileComposing: (typed, finished) => queryWhileComposing(typed, finished, index),
    };
  }

  /** A script's filters, by their columns' indexes. */
  filtersNamed(contents: Contents, named: NonNullable<SearchOptions['filters']>): Terms['filters'] {
    const index = this.indexOf(contents);
    let terms = NO_TERMS;
    for (const [name, given] of Object.entries(named)) {
      const column = index.columnNamed(name)?.index;
      if (column === undefined) {
        warn(this.#host, `There is no column "${name}" to filter by. Give its header's text.`);
        continue;
      }
      const filter = asTexts(given, index.language);
      const isUnreadable =
        isRange(filter) && readRange(filter, (end) => index.comparator(column, end)).unreadable[0];
      if (isUnreadable)
        warn(
          this.#host,
          `The range for "${name}" has an end that can't be read, which is ignored. Write it as that column's cells are.`,
        );
      terms = withFilter(terms, column, filter);
    }
    return terms.filters;
  }

  /** Notes that the visitor has come to the controls, and says whether that is news. */
  approach(): boolean {
    if (this.#isApproached) return false;
    this.#isApproached = this.#countsValues = true;
    return true;
  }

  /** Reads the records' texts in slices, so that the first key finds them ready. */
  readAhead(): void {
    const index = this.#index;
    if (!index || this.#signal.aborted) return;
    const { table } = this.#model;
    const isPaged = (this.#host.pageSize ?? this.#host.pageSizes) != null;
    // Adding the rule for matches restyles every hidden row. This pays for that once, ahead of the first key.
    if (isPaged && isBig(table)) this.#signal.addEventListener('abort', adoptMatchStyles(table));
    this.#inSlices(index, (record) => index.textOf(record));
  }

  #knownOf(index: SearchIndex): Known {
    const { filters, multiple, ranges } = this.#host;
    const settings = JSON.stringify([filters, multiple, ranges]);
    if (this.#known?.settings === settings) return this.#known;
    const offered = offeredFilters(this.#host, index);
    if (offered[0] && !this.#countsValues) setTimeout(() => this.#readValues(index, offered));
    return (this.#known = { settings, offered });
  }

  #readValues(index: SearchIndex, offered: OfferedFilter[]): void {
    const read = (record: RecordBlock): void => {
      for (const { column } of offered) {
        index.valuesOf(column).keysOf(record);
        index.structure.body.textAt(record.rows[0], column);
      }
    };
    this.#inSlices(index, read, () => {
      if (this.#countsValues) return;
      this.#countsValues = true;
      this.#counted();
    });
  }

  #inSlices(index: SearchIndex, work: (record: RecordBlock) => unknown, done?: () => void): void {
    const isCurrent = (): boolean => index === this.#index && !this.#signal.aborted;
    forEachInSlices(index.structure.records, work, isCurrent, done);
  }
}

// A view in a link: `search=oak&Town=Leeds&Town=York&Price=10..50&page=2&page-size=all&hide=Notes`, each name after the table's.
import type { NamedColumn } from '../../../../table/header/column-names.js';
import {
  isReserved,
  linkedColumn,
  linkNameOf,
  type Parameter,
} from '../../../../table/rows/link.js';
import type { Filter } from '../../events.js';
import { readRange } from '../query/range.js';
import { valuesInOrder } from '../rows/facets.js';
import type { SearchIndex } from '../rows/search-index.js';
import { isRange, MAX_QUERY_LENGTH, NO_TERMS, valuesOf, withFilter, type View } from '../state.js';

/** Its From may end in a dot, as "250 kr." does. */
export const RANGE = /^(.*?(?:(?<=[^\d.])\.)?)\.\.(.*)$/s;

/** An empty query is written only if it `mustBeSaid`. */
export function parametersOf(view: View, columns: NamedColumn[], mustBeSaid: boolean): Parameter[] {
  const { query, filters, page, pageSize, hiddenColumns } = view;
  const parameters: Parameter[] = query.trim() || mustBeSaid ? [['search', query]] : [];
  for (const [column, filter] of filters) {
    const values = isRange(filter)
      ? [`${filter.from?.trim() ?? ''}..${filter.to?.trim() ?? ''}`]
      : valuesOf(filter);
    for (const value of values) parameters.push([linkNameOf(columns, column), value]);
  }
  if (page > 1) parameters.push(['page', `${page}`]);
  if (pageSize) parameters.push(['page-size', pageSize === Infinity ? 'all' : `${pageSize}`]);
  if (hiddenColumns?.length === 0) parameters.push(['hide', '']);
  for (const column of hiddenColumns ?? []) parameters.push(['hide', linkNameOf(columns, column)]);
  return parameters;
}

/** A column's filter from its parameters' values. `missing` hears of each that no row has, which then matches no row. */
function filterOf(
  index: SearchIndex,
  column: number,
  texts: string[],
  missing: (text: string) => void,
): Filter {
  const listed = valuesInOrder(index, column);
  const values = new Set<string>();
  for (const text of texts) {
    const keys = index.valuesOf(column).keysLike(text);
    const known = keys.flatMap((key) => listed.get(key) ?? []);
    // "Cafe" finds Café, but a value that is spelled just so stands for itself alone.
    const meant = known.includes(text) ? [text] : known;
    const [, from = text, to = text] = RANGE.exec(text) ?? [];
    const range = { ...(from && { from }), ...(to && { to }) };
    // The rows may be yet to come.
    const isUnknowable = listed.size === 0;
    const isReadable = (): boolean =>
      !!(from || to) &&
      !readRange(range, (end) => index.valuesOf(column).comparatorForValue(end)).unreadable[0];
    if (meant.length > 0) for (const value of meant) values.add(value);
    else if (texts.length === 1 && (isUnknowable ? text.includes('..') : isReadable()))
      return range;
    // A form's menu sends an empty value for "All".
    else if (isUnknowable || (text && text !== '..')) {
      values.add(text);
      if (!isUnknowable) missing(text);
    }
  }
  return values.size === 1 ? [...values][0] : [...values];
}

/** Gives a column's filter from the values of its parameters. */
export type FilterReader = (column: number, texts: string[]) => Filter;

/** Reads filters by the values that a table's rows have. */
export const filterReaderFor =
  (index: SearchIndex, report: (mistake: string) => void): FilterReader =>
  (column, texts) =>
    filterOf(index, column, texts, (text) =>
      report(
        `the column "${index.columns[column].name}" has no value "${text}". Write it as its cells do`,
      ),
    );

/** `report` hears of each mistake. */
export function parseLinkedView(
  parameters: Parameter[],
  columns: NamedColumn[],
  readFilter: FilterReader,
  report: (mistake: string) => void,
): View {
  const valuesNamed = (wanted: string): string[] =>
    parameters.filter(([name]) => name === wanted).map(([, value]) => value);
  const columnNamed = (name: string): number | undefined => {
    const column = linkedColumn(columns, name);
    if (column?.cell) return column.index;
    report(
      `"${name}" names no column, and is ignored. Use any of: ${columns
        .map((each) => each.name)
        .filter(Boolean)
        .join(', ')}`,
    );
  };
  const count = (name: string): number | undefined => {
    const [text] = valuesNamed(name);
    if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
    if (name === 'page-size' && /^all$/i.test(text)) return Infinity;
    if (text) report(`${name} is "${text}", and is ignored. Give a whole number from 1`);
  };

  const textsByColumn = new Map<number, string[]>();
  for (const [name, text] of parameters) {
    const column = isReserved(name) ? undefined : columnNamed(name);
    if (column !== undefined)
      textsByColumn.set(column, [...(textsByColumn.get(column) ?? []), text]);
  }
  let terms = NO_TERMS;
  for (const [column, texts] of textsByColumn)
    terms = withFilter(terms, column, readFilter(column, texts));
  const hidden = valuesNamed('hide');
  return {
    filters: terms.filters,
    query: valuesNamed('search').join(' ').slice(0, MAX_QUERY_LENGTH),
    page: count('page') ?? 1,
    pageSize: count('page-size'),
    hiddenColumns:
      hidden.length > 0
        ? hidden.filter(Boolean).flatMap((name) => columnNamed(name) ?? [])
        : undefined,
  };
}

// A view in storage: `<format>.<digest of the headers>.<JSON>`.
// Format 1 is `[query, filters, page]`, where each filter is `[column, value]`. Format 2 adds the page size, with 0 for all.
// Format 3 is an object, whose filters may be lists and ranges, and which may name hidden columns. Only it is written.
import type { Filter } from '../../events.js';
import { isRange, MAX_QUERY_LENGTH, NO_TERMS, withFilter, type View } from '../state.js';

const ENTRY = /^([123])\.(\w+)\.(.*)$/s;

interface Stored {
  query: string;
  filters: [number, Filter][];
  page: number;
  pageSize?: number;
  hiddenColumns?: readonly number[];
}

export function formatView(
  { query, filters, page, pageSize, hiddenColumns }: View,
  signature: string,
): string {
  const stored: Stored = {
    query,
    filters: [...filters],
    page,
    pageSize: pageSize === Infinity ? 0 : pageSize,
    hiddenColumns,
  };
  return `3.${signature}.${JSON.stringify(stored)}`;
}

const isText = (value: unknown): boolean => typeof value === 'string';

const isFilter = (filter: Filter): boolean =>
  isRange(filter) ? Object.values(filter).every(isText) : [filter].flat().every(isText);

function storedIn(format: string, json: string): Stored | undefined {
  if (format === '3') return JSON.parse(json) as Stored;
  const [query, filters, page, pageSize] = JSON.parse(json) as [
    string,
    Stored['filters'],
    number,
    number?,
  ];
  if ((pageSize !== undefined) === (format === '2')) return { query, filters, page, pageSize };
}

/** Nothing, for an entry that is damaged, in an unknown format or for other headers. */
export function parseView(
  text: string | null | undefined,
  signature: string,
  width: number,
): View | undefined {
  const [, format, storedSignature, json] = ENTRY.exec(text ?? '') ?? [];
  if (storedSignature !== signature) return;
  const isColumn = (column: number): boolean =>
    Number.isInteger(column) && column >= 0 && column < width;
  try {
    const { query, filters, page, pageSize, hiddenColumns } = storedIn(format, json)!;
    const isSound =
      isText(query) &&
      filters.every(([column, filter]) => isColumn(column) && isFilter(filter)) &&
      Number.isInteger(page) &&
      page > 0 &&
      Number.isInteger(pageSize ?? 0) &&
      (hiddenColumns ?? []).every(isColumn);
    if (!isSound) return;
    return {
      ...filters.reduce((terms, [column, filter]) => withFilter(terms, column, filter), NO_TERMS),
      query: query.slice(0, MAX_QUERY_LENGTH),
      page,
      pageSize: pageSize === 0 ? Infinity : (pageSize ?? undefined),
      hiddenColumns: hiddenColumns ?? undefined,
    };
  } catch {
    return;
  }
}

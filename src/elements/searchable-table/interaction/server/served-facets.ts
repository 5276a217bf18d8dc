// Filters whose choices come from the server, since one page of rows would give only some.
import { warn } from '../../../../base/element/warn.js';
import type { NamedColumn } from '../../../../table/header/column-names.js';
import type { Filter } from '../../events.js';
import type { Host } from '../../host.js';
import { RANGE } from '../memory/linked-view.js';
import type { Facet, FacetOption } from '../rows/facets.js';
import type { OfferedFilter } from '../rows/offered-filters.js';
import { valuesOf, type Terms } from '../state.js';
import { countIn } from './source.js';

type Listed = Pick<FacetOption, 'value' | 'count'>;

/** What a column's `data-values` lists. Each entry is a value, or a value and its count. */
export function listedIn({ stack }: NamedColumn, host: Host): Listed[] | undefined {
  const cell = stack.findLast((each) => each.hasAttribute('data-values'));
  if (!cell) return;
  try {
    return (JSON.parse(cell.getAttribute('data-values')!) as unknown[]).map((entry) => {
      const [value, count] = [entry].flat();
      return { value: `${value ?? ''}`, count: countIn(count) };
    });
  } catch {
    warn(
      host,
      `data-values is not a JSON list. Write it as data-values='["Abbey","Castle"]'.`,
      cell,
    );
  }
}

/** A column's filter from a link's values. Whether any row has them is for the server to say. */
export function linkedFilter(column: NamedColumn, texts: string[], host: Host): Filter {
  const isListed = (text: string): boolean =>
    !!listedIn(column, host)?.some(({ value }) => value === text);
  const [, from, to] = (texts.length === 1 && !isListed(texts[0]) && RANGE.exec(texts[0])) || [];
  if (from !== undefined) return { ...(from && { from }), ...(to && { to }) };
  // A form's menu sends an empty value for "All".
  const values = [...new Set(texts)].filter((text) => text || isListed(text));
  return values.length === 1 ? values[0] : values;
}

export function servedFacets(
  host: Host,
  columns: NamedColumn[],
  offered: OfferedFilter[],
  { filters }: Terms,
): Facet[] {
  return offered.flatMap(({ column, attribute }): Facet | [] => {
    const { name } = columns[column];
    const listed = listedIn(columns[column], host);
    const facet = { column, attribute, name, isRead: false, options: [] };
    const leftOut = attribute === 'ranges' ? 'hints' : 'filter';
    if (!listed)
      warn(
        host,
        `"${name}" gets no ${leftOut}, since one page of rows has only some of its values. Give its header data-values.`,
      );
    if (attribute === 'ranges')
      return {
        ...facet,
        extent: listed?.[0] && { from: listed[0].value, to: listed.at(-1)!.value },
      };
    if (!listed) return [];
    const chosen = valuesOf(filters.get(column));
    const unlisted = chosen.filter((each) => !listed.some(({ value }) => value === each));
    const options = [...listed, ...unlisted.map((value) => ({ value }))].map((option) => ({
      ...option,
      isChosen: chosen.includes(option.value),
    }));
    return { ...facet, options };
  });
}

// The filter that `ranges` asks for: From and To.
import { node, type Drawing } from '../../../../base/element/draw.js';
import { css } from '../../../../toolkit/nodes/css.js';
import { spreadOf } from '../../../../values/spread.js';
import { isoDateOf } from '../../../../values/grammar/date-key.js';
import { compareKeys, type Key, type Span } from '../../../../values/kind.js';
import type { FilterRange } from '../../events.js';
import type { ControlProps } from '../controls/props.js';
import { readRange } from '../query/range.js';
import type { ColumnValues } from '../rows/column-values.js';
import type { Facet } from '../rows/facets.js';
import type { SearchIndex } from '../rows/search-index.js';
import { isRange, withFilter } from '../state.js';

type End = keyof FilterRange;

/** The cell that reaches furthest one way, as it is shown, and how far that is. */
type Extent = Partial<Record<End, { text: string; key?: Key }>>;

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

const extents = /* @__PURE__ */ new WeakMap<ColumnValues, Extent>();
const dateColumns = /* @__PURE__ */ new WeakMap<ColumnValues, boolean>();
/** By the column's header cell. */
const samples = /* @__PURE__ */ new WeakMap<Element, SearchIndex>();

function extentOf(index: SearchIndex, values: ColumnValues): Extent {
  if (!extents.has(values)) {
    const cells = index.contents.present().flatMap((record) => {
      const span = values.scale.spanAt(index.positionOf(record));
      return span ? { record, span } : [];
    });
    const furthest = (end: End, sign: number): Extent[End] => {
      const other = end === 'from' ? 'to' : 'from';
      // Of "8+" and "12+", both of which have no end, the second is the greater.
      const compare = (a: Span, b: Span): number =>
        compareKeys(a[end], b[end]) || compareKeys(a[other], b[other]);
      const { record, span } = cells.reduce((best, cell) =>
        sign * compare(cell.span, best.span) > 0 ? cell : best,
      );
      return { text: values.textOf(record), key: span[end] };
    };
    extents.set(values, cells[0] ? { from: furthest('from', -1), to: furthest('to', 1) } : {});
  }
  return extents.get(values)!;
}

const isoOfKey = (key?: Key): string | undefined =>
  typeof key === 'number' ? isoDateOf(key) : undefined;

/** An end as a date field holds it. "2020" is 1 January as From, and 31 December as To. */
function isoOf(values: ColumnValues, end: End, text?: string): string | undefined {
  if (ISO_DATE.test(text ?? '')) return text;
  return isoOfKey(text ? values.comparatorForValue(text)?.span?.[end] : undefined);
}

/** Dates that a date field can't hold, such as those before Christ or with no year, are typed as the column writes them. */
function holdsDates(index: SearchIndex, values: ColumnValues): boolean {
  if (!dateColumns.has(values)) {
    const areDates = /date|range/.test(values.sampledKind) && values.scale.measure === 'date';
    const positions = areDates ? spreadOf([...index.structure.records.keys()]) : [];
    const spans = positions.flatMap((position) => values.scale.spanAt(position) ?? []);
    dateColumns.set(
      values,
      spans.length > 0 && spans.every(({ from, to }) => isoOfKey(from) ?? isoOfKey(to)),
    );
  }
  return dateColumns.get(values)!;
}

/** A server's next page may have no rows, so the first that has some tells what kind of value a column holds. */
function sampleFor(index: SearchIndex, column: number): SearchIndex {
  const cell = index.columns[column].cell!;
  if (!samples.has(cell) && index.structure.records.length > 1) samples.set(cell, index);
  return samples.get(cell) ?? index;
}

export function rangeFilter(
  { column, name, isRead, extent: given }: Facet,
  props: ControlProps,
): Drawing {
  const { entered, lookup, served, actions, message } = props;
  const index = served ? sampleFor(lookup!.index, column) : lookup!.index;
  const values = index.valuesOf(column);
  const filter = entered.filters.get(column);
  const range = isRange(filter) ? filter : {};
  const stated: Extent = given ? { from: { text: given.from }, to: { text: given.to } } : {};
  const extent = isRead ? extentOf(index, values) : stated;
  const isDates = ISO_DATE.test(given?.from ?? '') || holdsDates(index, values);
  const canJudge = !served || index.structure.records.length > 1;
  const { unreadable, isReversed } = readRange(canJudge ? range : {}, (end) =>
    values.comparatorFor(end),
  );
  const problem = unreadable[0]
    ? message('unreadable', { value: range[unreadable[0]]!.trim() })
    : isReversed && message('reversed');
  const id = `filter-${column}`;

  const field = (end: End): Drawing[] => {
    const value = (isDates ? isoOf(values, end, range[end]) : range[end]) ?? '';
    const entering = ({ target, type }: Event): void => {
      const typed = (target as HTMLInputElement).value;
      // On the way to 2024, a date field holds the years 2, 20 and 202.
      const isUnfinished = isDates && typed.startsWith('0') && type === 'input';
      if (typed === value || isUnfinished) return;
      const ends = Object.entries({ ...range, [end]: typed }).filter(([, text]) => text);
      actions.search(withFilter(entered, column, Object.fromEntries(ends)));
    };
    const own = end === 'from' ? id : `${id}-to`;
    return [
      node('label', { part: 'label', id: `${own}-label`, for: own }, message(end)),
      node('input', {
        part: end,
        id: own,
        ...(isDates
          ? {
              type: 'date',
              min: isoOfKey(extent.from?.key),
              max: isoOfKey(extent.to?.key),
              placeholder: undefined,
            }
          : { type: 'text', min: undefined, max: undefined, placeholder: extent[end]?.text }),
        autocomplete: 'off',
        'aria-labelledby': `${id}-name ${own}-label`,
        'aria-describedby': `${id}-remark`,
        'aria-invalid': (isReversed || unreadable.includes(end)) && 'true',
        '.value': value,
        '@input': entering,
        '@blur': entering,
      }),
    ];
  };
  const hint = extent.from && `${extent.from.text} – ${extent.to!.text}`;
  return node(
    'div',
    { part: 'control range-control', key: id, 'data-dates': isDates },
    node(
      'div',
      { class: 'heading' },
      node('span', { part: 'label', id: `${id}-name` }, name),
      // Fields for figures show the hint themselves.
      problem
        ? node('span', { part: 'error', id: `${id}-remark` }, problem)
        : node('span', { class: 'extent', id: `${id}-remark`, hidden: !isDates }, hint),
    ),
    node('div', { class: 'ends' }, field('from'), field('to')),
  );
}

export const styles = css`
  [part~='range-control'] {
    flex: 999 1 16em;
    max-width: 22em;

    &[data-dates] {
      flex-basis: 23em;
      max-width: 26em;
    }
  }

  .heading {
    display: flex;
    gap: 0.6em;
  }

  .heading > [part='label'] {
    flex: none;
    max-width: 60%;
  }

  .extent {
    overflow: hidden;
    opacity: 0.8;
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }

  .ends {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto minmax(0, 1fr);
    align-items: center;
    gap: 0.3em 0.4em;

    > input {
      width: 100%;
      padding-inline: 0.45em;
    }

    > label {
      font-size: 0.9em;
    }
  }

  ::placeholder {
    color: inherit;
    opacity: 0.7;
  }

  [aria-invalid] {
    border-color: currentColor;
    border-style: dashed;
  }

  @container (max-width: 34em) {
    .filters > [part~='range-control'] {
      flex-basis: 100%;
      max-width: none;
    }
  }

  /* Two dates and their labels don't fit on one line of a phone, so the labels go above. */
  @container (max-width: 26em) {
    [data-dates] > .ends {
      grid-auto-flow: column;
      grid-template: auto auto / minmax(0, 1fr) minmax(0, 1fr);
      row-gap: 0;
    }
  }
`;

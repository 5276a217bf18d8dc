// The filter that `ranges` asks for: From and To.
import { node, type Drawing } from '../../../../base/element/draw.js';
import { css } from '../../../../toolkit/nodes/css.js';
import { isoDateOf } from '../../../../values/kinds/date.js';
import { READ } from '../../../../values/rank.js';
import type { FilterRange } from '../../events.js';
import type { Stage } from '../controls/stage.js';
import { readRange } from '../query/range.js';
import type { ColumnValues } from '../rows/column-values.js';
import type { Facet } from '../rows/facets.js';
import type { SearchIndex } from '../rows/search-index.js';
import { isRange, withFilter } from '../state.js';

type End = keyof FilterRange;

const extents = /* @__PURE__ */ new WeakMap<ColumnValues, FilterRange>();
const dateColumns = /* @__PURE__ */ new WeakMap<ColumnValues, boolean>();

/** The column's least and greatest, as their cells show them. */
function extentOf(index: SearchIndex, values: ColumnValues): FilterRange {
  if (!extents.has(values)) {
    const { ranks } = values.reading;
    const rankOf = (record: (typeof records)[0]): number => ranks[index.positionOf(record)].rank;
    const records = index.contents
      .present()
      .filter((record) => ranks[index.positionOf(record)].tier === READ);
    const furthest = (sign: number): string =>
      values.textOf(
        records.reduce((best, record) =>
          sign * (rankOf(record) - rankOf(best)) > 0 ? record : best,
        ),
      );
    extents.set(values, records[0] ? { from: furthest(-1), to: furthest(1) } : {});
  }
  return extents.get(values)!;
}

/** An end as a date field holds it. "2020" is 1 January as From, and 31 December as To. */
function isoOf(values: ColumnValues, end: End, text?: string): string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(text ?? '')) return text;
  const start = text ? values.comparatorForValue(text)?.start : undefined;
  return typeof start === 'number' ? isoDateOf(start, end === 'to') : undefined;
}

/** Dates that a date field can't hold, such as those before Christ, are typed as the column writes them. */
function holdsDates(values: ColumnValues): boolean {
  if (!dateColumns.has(values)) {
    const dates =
      values.sampledKind === 'date'
        ? values.sample(24).filter((text) => values.comparatorForValue(text))
        : [];
    dateColumns.set(values, dates.length > 0 && dates.every((text) => isoOf(values, 'from', text)));
  }
  return dateColumns.get(values)!;
}

export function rangeFilter({ column, name, isRead }: Facet, stage: Stage): Drawing {
  const { entered, lookup, actions, message } = stage;
  const values = lookup!.index.valuesOf(column);
  const filter = entered.filters.get(column);
  const range = isRange(filter) ? filter : {};
  const extent = isRead ? extentOf(lookup!.index, values) : {};
  const isDates = holdsDates(values);
  const { unreadable, isReversed } = readRange(range, (end) => values.comparatorFor(end));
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
              min: isoOf(values, 'from', extent.from),
              max: isoOf(values, 'to', extent.to),
              placeholder: undefined,
            }
          : { type: 'text', min: undefined, max: undefined, placeholder: extent[end] }),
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
  const hint = extent.from && `${extent.from} – ${extent.to}`;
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

// The chosen filters, each as a button that takes it off.
import { node, type Drawing } from '../../../../base/element/draw.js';
import type { Filter, FilterRange } from '../../events.js';
import { isRange, valuesOf, withFilter } from '../state.js';
import { button, labelOfValue, type ControlProps } from './props.js';

export interface Chip {
  column: number;
  text: string;
  /** What is left of the column's filter without it. */
  rest?: Filter;
}

function rangeText({ from, to }: FilterRange, { contents }: ControlProps): string {
  // A date field gives its date as a machine writes it.
  const [first, last] = [from, to].map((end) =>
    /^\d{4}-\d\d-\d\d$/.test(end ?? '') && Date.parse(end!)
      ? new Date(end!).toLocaleDateString(contents.language, {
          dateStyle: 'medium',
          timeZone: 'UTC',
          calendar: 'gregory',
        })
      : end,
  );
  if (first === last) return first!;
  if (first && last) return `${first} – ${last}`;
  return first ? `≥ ${first}` : `≤ ${last}`;
}

export const chipsOf = (props: ControlProps): Chip[] =>
  [...props.entered.filters].flatMap(([column, filter]): Chip[] => {
    if (isRange(filter)) return [{ column, text: rangeText(filter, props) }];
    const values = valuesOf(filter);
    return values.map((value) => ({
      column,
      text: labelOfValue(value, props),
      rest: values.filter((other) => other !== value),
    }));
  });

export function chipButton({ column, text, rest }: Chip, props: ControlProps): Drawing {
  const { entered, contents, facets, actions, message } = props;
  const label = `${contents.columns[column].name}: ${text}`;
  const isInMenu =
    valuesOf(entered.filters.get(column)).length === 1 &&
    facets.some((facet) => facet.column === column && facet.attribute === 'filters');
  const remove = ({ currentTarget }: Event): void =>
    actions.dismiss(currentTarget as Element, () =>
      actions.search(withFilter(entered, column, rest)),
    );
  return button(
    'chip',
    [node('span', {}, label), node('span', { 'aria-hidden': 'true' }, '×')],
    remove,
    {
      key: label,
      'aria-label': message('removeFilter', { filter: label }),
      'data-column': column,
      'data-in-menu': isInMenu,
    },
  );
}

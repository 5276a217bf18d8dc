// The filter that `multiple` asks for: a list of checkboxes with counts.
import type { Drawing } from '../../../../base/element/draw.js';
import { countText, labelled, labelOfValue, type ControlProps } from '../controls/props.js';
import type { Facet } from '../rows/facets.js';
import { withFilter } from '../state.js';
import { checklist, type Choice } from './checklist.js';

export { styles } from './checklist.js';

export function listFilter({ column, name, options }: Facet, props: ControlProps): Drawing {
  const { entered, lookup, actions, message, format } = props;
  const { folding } = lookup!.index;
  const chosen = options.filter(({ isChosen }) => isChosen).map(({ value }) => value);
  const choose = (values: string[]): void => actions.search(withFilter(entered, column, values));
  const choices = (): Choice[] =>
    options.map(({ value, count, isChosen }) => ({
      label: labelOfValue(value, props),
      count: countText(count, props),
      isChecked: isChosen,
      toggle: () =>
        choose(isChosen ? chosen.filter((other) => other !== value) : [...chosen, value]),
    }));
  const answers = (label: string, typed: string): boolean =>
    new RegExp(folding.source(folding.query(typed))).test(folding.text(label));

  let text = message('all');
  if (chosen.length === 1) text = labelOfValue(chosen[0], props);
  if (chosen.length > 1) text = message('chosenCount', { count: format(chosen.length) });
  const list = {
    id: `filter-${column}`,
    part: 'filter',
    name,
    text,
    spoken: `${name}: ${text}`,
    choices,
    answers,
  };
  return labelled('filter', name, ...checklist(list, props));
}

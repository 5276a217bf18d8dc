// The controls above the table.
import { node, type Content, type Drawing } from '../../../../base/element/draw.js';
import { labelOf } from '../../../../table/cells/cell-text.js';
import { ENGLISH, hasFilters } from '../../host.js';
import type { Modules } from '../../modules.js';
import { pageSizesOf } from '../page-sizes.js';
import type { Facet } from '../rows/facets.js';
import { isEmpty, MAX_QUERY_LENGTH, NO_TERMS, withFilter } from '../state.js';
import { chipButton, chipsOf } from './chips.js';
import { button, countText, labelled, labelOfValue, menu, type ControlProps } from './props.js';
import { totalsNote } from './totals-note.js';

const withCount = (label: string, count?: string): string =>
  count ? `${label} (${count})` : label;

function filterMenu({ column, name, options }: Facet, props: ControlProps): Drawing {
  const { entered, actions, message, format } = props;
  const chosen = options.filter(({ isChosen }) => isChosen);
  const choices: [string, string][] = [
    ['', message('all')],
    ...options.map(({ value, count }): [string, string] => [
      value || ' ',
      withCount(labelOfValue(value, props), countText(count, props)),
    ]),
  ];
  // A script or a link can choose several values.
  if (chosen[1]) choices.push(['…', message('chosenCount', { count: format(chosen.length) })]);
  const selected = chosen[1] ? choices.length - 1 : options.indexOf(chosen[0]) + 1;
  const choose = (index: number): void =>
    actions.search(withFilter(entered, column, options[index - 1]?.value));
  return labelled('filter', name, menu('filter', `filter-${column}`, choices, selected, choose));
}

function filterControl(facet: Facet, props: ControlProps, modules: Modules): Content {
  if (facet.attribute === 'ranges') return modules.ranges.current?.rangeFilter(facet, props);
  const list = facet.attribute === 'multiple' && modules.multiple.current?.listFilter(facet, props);
  return list || filterMenu(facet, props);
}

function sizeMenu({ host, result, actions, message, format }: ControlProps): Drawing | false {
  const sizes = pageSizesOf(host);
  const choices = sizes.map((size): [string, string] =>
    size < Infinity ? [`${size}`, format(size)] : ['all', message('all')],
  );
  const choose = (index: number): void => actions.resize(sizes[index]);
  return (
    sizes.length > 1 &&
    labelled(
      'page-size',
      message('pageSize'),
      menu('page-size', 'size', choices, sizes.indexOf(result.pageSize), choose),
    )
  );
}

function statusOf({ counts, served, state, entered, message, format }: ControlProps): string {
  const { count, total } = counts;
  // While a handler does the searching, the rows in the table may be only some of those that match.
  if (count === undefined || state.draft) return '';
  const isNarrowed = !isEmpty(served?.terms ?? entered) || count < total!;
  if (isNarrowed && count === 0) return message('noMatches');
  if (total === undefined) return message('rowTotal', { total: format(count) });
  const blanks = { count: format(count), total: format(total) };
  // A translation from before there was a `rowTotal` is better than an English one.
  const isUntranslated =
    message('rowTotal') === ENGLISH.rowTotal && message('rowCount') !== ENGLISH.rowCount;
  return message(isNarrowed || total === 1 || isUntranslated ? 'rowCount' : 'rowTotal', blanks);
}

function hintOf({ lookup, contents, message }: ControlProps): string | undefined {
  if (!lookup?.examples[0]) return;
  const examples = new Intl.ListFormat(contents.language, { type: 'disjunction' }).format(
    lookup.examples,
  );
  return message('hint', { examples });
}

function field(props: ControlProps, hint?: string): Drawing {
  const { caption } = props.contents.table;
  return node('input', {
    part: 'field',
    id: 'query',
    type: 'search',
    maxlength: MAX_QUERY_LENGTH,
    autocomplete: 'off',
    spellcheck: 'false',
    autocapitalize: 'off',
    // The caption tells one table's field from another's.
    'aria-description': [caption && labelOf(caption), hint].filter(Boolean).join('. ') || undefined,
    '@input': props.actions.type,
    '@compositionend': props.actions.type,
  });
}

/** Which columns a bare `filters` picks is not known until the code that reads values has come. */
const offersFilters = ({ facets, lookup, host }: ControlProps): boolean =>
  facets.length > 0 || (!lookup && hasFilters(host));

/** On a narrow screen, the filters and the tools open from this. */
function moreButton(props: ControlProps): Drawing {
  const { entered, uiState, actions, message, format } = props;
  const count = entered.filters.size;
  return button(
    'more',
    [
      message(offersFilters(props) ? 'filters' : 'options'),
      count > 0 && [' ', node('span', { class: 'count' }, format(count))],
    ],
    () => actions.setUiState({ isUnfolded: !uiState.isUnfolded }),
    { 'aria-expanded': `${!!uiState.isUnfolded}` },
  );
}

function ticksNote({ hiddenTicks, actions, message, format }: ControlProps): Drawing {
  const show = ({ currentTarget }: Event): void =>
    actions.dismiss(currentTarget as Element, actions.showAll);
  return node(
    'p',
    { part: 'ticks' },
    node('span', {}, message('hiddenTicks', { count: format(hiddenTicks) })),
    ' ',
    button('show-ticked', message('showTicked'), show),
  );
}

export function bar(props: ControlProps, modules: Modules): Drawing {
  const { host, facets, entered, state, uiState, actions, message } = props;
  const isActive = !isEmpty(entered);
  const hint = hintOf(props);
  const tools = [
    sizeMenu(props),
    !!host.columnChooser && modules.columnChooser.current?.columnChooser(props),
    !!host.download && !props.served && button('download', message('download'), actions.download),
  ].filter(Boolean);
  const clear = ({ currentTarget }: Event): void =>
    actions.dismiss(currentTarget as Element, () => actions.search(NO_TERMS));
  const retry = ({ currentTarget }: Event): void =>
    actions.dismiss(currentTarget as Element, actions.retry);
  const hasChips = facets.some(({ attribute }) => attribute !== 'filters');
  return node(
    'div',
    {
      part: 'bar',
      'data-active': isActive,
      'data-unfolded': !!uiState.isUnfolded,
      '@pointerover': actions.approach,
      '@focusin': actions.approach,
    },
    labelled('field', message('search'), field(props, hint)),
    (offersFilters(props) || tools.length > 0) && moreButton(props),
    !!facets[0] &&
      node(
        'div',
        { class: 'filters' },
        facets.map((facet) => filterControl(facet, props, modules)),
      ),
    tools.length > 0 && node('div', { class: 'tools' }, tools),
    node(
      'div',
      { class: 'summary', 'data-chips': hasChips },
      node('p', { part: 'status' }, statusOf(props)),
      chipsOf(props).map((chip) => chipButton(chip, props)),
      isActive || uiState.keepsClear
        ? button('clear', message('clear'), clear)
        : node('p', { part: 'hint', 'aria-hidden': 'true' }, hint),
    ),
    state.failure && node('p', { part: 'error' }, message(state.failure)),
    state.failure === 'rowsFailed' && button('retry', message('retry'), retry),
    props.hiddenTicks > 0 && ticksNote(props),
    totalsNote(props, 'top'),
  );
}

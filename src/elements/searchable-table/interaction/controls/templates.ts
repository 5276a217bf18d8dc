import { node, type Content, type Drawing } from '../../../../base/element/draw.js';
import { ENGLISH } from '../../host.js';
import { MAX_QUERY_LENGTH } from '../query/parse.js';
import { TICKED, UNTICKED } from '../rows/column-values.js';
import { pageNumbers } from './page-numbers.js';
import type { Actions, FilterView, View } from './view.js';

const indexOf = ({ target }: Event): number => (target as HTMLSelectElement).selectedIndex;

const button = (part: string, label: string, click: () => void): Drawing =>
  node('button', { part, type: 'button', '@click': click }, label);

const labelled = (label: string, control: Drawing): Drawing =>
  node(
    'div',
    { class: control.settings.part === 'page-size' ? 'size field' : 'field' },
    node('label', { part: 'label', for: control.settings.id }, label),
    control,
  );

function labelOfValue(value: string, { message }: View): string {
  if (value === TICKED || value === UNTICKED)
    return message(value === TICKED ? 'ticked' : 'unticked');
  return value || message('blank');
}

function filter(
  { column, name, chosen, options }: FilterView,
  view: View,
  { choose }: Actions,
): Drawing {
  const settings = {
    part: 'filter',
    id: `filter-${column}`,
    '.selectedIndex': options.findIndex(({ value }) => value === chosen) + 1,
    '@change': (event: Event) => choose(column, options[indexOf(event) - 1]?.value),
  };
  const choices = options.map(({ value, count }) =>
    node('option', { value: value || ' ' }, `${labelOfValue(value, view)} (${view.format(count)})`),
  );
  return labelled(
    name,
    node('select', settings, node('option', { value: '' }, view.message('all')), choices),
  );
}

function sizeMenu({ pageSizes, pageSize, message, format }: View, { resize }: Actions): Drawing {
  const settings = {
    part: 'page-size',
    id: 'size',
    '.selectedIndex': pageSizes.indexOf(pageSize),
    '@change': (event: Event) => resize(pageSizes[indexOf(event)]),
  };
  const choices = pageSizes.map((size) =>
    size < Infinity
      ? node('option', { value: size }, format(size))
      : node('option', { value: 'all' }, message('all')),
  );
  return labelled(message('pageSize'), node('select', settings, choices));
}

function statusOf({ count, total, isActive, message, format }: View): string {
  if (count === 0 && isActive) return message('noMatches');
  const blanks = { count: format(count), total: format(total) };
  // A translation from before there was a `rowTotal` is better than an English one.
  const isUntranslated =
    message('rowTotal') === ENGLISH.rowTotal && message('rowCount') !== ENGLISH.rowCount;
  return message(isActive || total === 1 || isUntranslated ? 'rowCount' : 'rowTotal', blanks);
}

export function barTemplate(view: View, actions: Actions, keepsClear: boolean): Drawing {
  const { count, total, message, format, isActive, examples, hiddenTicks } = view;
  const typed = (event: InputEvent): void =>
    actions.type((event.target as HTMLInputElement).value, !!event.isComposing);
  const hint =
    examples[0] &&
    message('hint', {
      examples: new Intl.ListFormat(view.language, { type: 'disjunction' }).format(examples),
    });
  const field = node('input', {
    part: 'field',
    id: 'query',
    type: 'search',
    maxlength: MAX_QUERY_LENGTH,
    autocomplete: 'off',
    spellcheck: 'false',
    autocapitalize: 'off',
    'aria-description': [view.caption, hint].filter(Boolean).join('. ') || undefined,
    '@input': typed,
    '@compositionend': typed,
  });
  return node(
    'div',
    {
      part: 'bar',
      'data-active': isActive,
      '@pointerover': actions.approach,
      '@focusin': actions.approach,
    },
    labelled(message('search'), field),
    view.filters.map((each) => filter(each, view, actions)),
    view.pageSizes.length > 1 && sizeMenu(view, actions),
    view.offersDownload && button('download', message('download'), actions.download),
    node(
      'div',
      { class: 'line' },
      node('p', { part: 'status' }, statusOf(view)),
      isActive || keepsClear
        ? button('clear', message('clear'), actions.clear)
        : node('p', { part: 'hint', 'aria-hidden': 'true' }, hint),
    ),
    view.hasTotals &&
      node(
        'p',
        { part: 'note', 'data-active': count < total },
        view.shownCount < total && message('totalsNote'),
      ),
    hiddenTicks > 0 &&
      node(
        'p',
        { part: 'ticks' },
        node('span', {}, message('hiddenTicks', { count: format(hiddenTicks) })),
        ' ',
        button('show-ticked', message('showTicked'), actions.showTicked),
      ),
  );
}

export function pagerTemplate(view: View, { turn }: Actions): Content {
  const { page, pageCount, pageSize, count, message, format } = view;
  if (pageCount === 1) return;
  // A disabled button would lose the focus.
  const step = (part: 'previous' | 'next', sign: string, to: number): Drawing =>
    node(
      'button',
      {
        part,
        type: 'button',
        'aria-label': message(part),
        'aria-disabled': (to < 1 || to > pageCount) && 'true',
        '@click': () => turn(to),
      },
      node('span', { class: 'sign', 'aria-hidden': 'true' }, sign),
      node('span', { class: 'word' }, message(part)),
    );
  const numbered = (to: number): Drawing =>
    node(
      'button',
      {
        part: ['page', ...(to === page ? ['current'] : [])].join(' '),
        type: 'button',
        'aria-label': message('page', { number: format(to) }),
        'aria-current': to === page && 'page',
        '@click': () => turn(to),
      },
      format(to),
    );
  const range = {
    first: format((page - 1) * pageSize + 1),
    last: format(Math.min(page * pageSize, count)),
    count: format(count),
  };
  return node(
    'div',
    { part: 'pager', role: 'group', 'aria-label': message('pages') },
    step('previous', '‹', page - 1),
    node(
      'span',
      { class: 'numbers' },
      pageNumbers(page, pageCount).map((to) =>
        to ? numbered(to) : node('span', { 'aria-hidden': 'true' }, '…'),
      ),
    ),
    step('next', '›', page + 1),
    node('p', { part: 'range' }, message('rowRange', range)),
  );
}

import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { ENGLISH } from '../../host.js';
import { MAX_QUERY_LENGTH } from '../query/parse.js';
import { TICKED, UNTICKED } from '../rows/column-values.js';
import { pageNumbers } from './page-numbers.js';

export interface FilterView {
  column: number;
  name: string;
  chosen?: string;
  options: { value: string; count: number }[];
}

/** All that the controls show at one moment. */
export interface View {
  language: string;
  /** The table's caption, which tells its controls from another table's. */
  caption: string;
  query: string;
  /** Queries that would work on this table. */
  examples: string[];
  filters: FilterView[];
  isActive: boolean;
  count: number;
  total: number;
  shownCount: number;
  hasTotals: boolean;
  hiddenTicks: number;
  page: number;
  pageCount: number;
  /** Infinity for all rows. */
  pageSize: number;
  pageSizes: number[];
  offersDownload: boolean;
  message(key: keyof typeof ENGLISH, blanks?: Record<string, string>): string;
  format(number: number): string;
}

export interface Actions {
  /** The pointer or the focus has come to the controls. */
  approach(): void;
  type(query: string, isComposing: boolean): void;
  choose(column: number, value?: string): void;
  clear(): void;
  showTicked(): void;
  resize(pageSize: number): void;
  download(): void;
  turn(page: number): void;
}

type Template = TemplateResult | typeof nothing;

const indexOf = ({ target }: Event): number => (target as HTMLSelectElement).selectedIndex;

const button = (part: string, label: string, click: () => void): TemplateResult =>
  html`<button part=${part} type="button" @click=${click}>${label}</button>`;

function labelOfValue(value: string, { message }: View): string {
  if (value === TICKED || value === UNTICKED)
    return message(value === TICKED ? 'ticked' : 'unticked');
  return value || message('blank');
}

const filter = (
  { column, name, chosen, options }: FilterView,
  view: View,
  { choose }: Actions,
): TemplateResult =>
  html`<div class="field">
    <label part="label" for="filter-${column}">${name}</label>
    <select
      part="filter"
      id="filter-${column}"
      @change=${(event: Event) => choose(column, options[indexOf(event) - 1]?.value)}
    >
      <option value="" .selected=${live(chosen === undefined)}>${view.message('all')}</option>
      ${options.map(({ value, count }) => html`<option value=${value || ' '} .selected=${live(chosen === value)} .textContent=${`${labelOfValue(value, view)} (${view.format(count)})`}></option>`)}
    </select>
  </div>`;

const sizeMenu = (
  { pageSizes, pageSize, message, format }: View,
  { resize }: Actions,
): TemplateResult =>
  html`<div class="field">
    <label part="label" for="size">${message('pageSize')}</label>
    <select
      part="page-size"
      id="size"
      @change=${(event: Event) => resize(pageSizes[indexOf(event)])}
    >
      ${pageSizes.map((size) => html`<option value=${size < Infinity ? size : 'all'} .selected=${live(size === pageSize)} .textContent=${size < Infinity ? format(size) : message('all')}></option>`)}
    </select>
  </div>`;

function statusOf({ count, total, isActive, message, format }: View): string {
  if (count === 0 && isActive) return message('noMatches');
  const blanks = { count: format(count), total: format(total) };
  // A translation from before there was a `rowTotal` is better than an English one.
  const isUntranslated =
    message('rowTotal') === ENGLISH.rowTotal && message('rowCount') !== ENGLISH.rowCount;
  return message(isActive || total === 1 || isUntranslated ? 'rowCount' : 'rowTotal', blanks);
}

export function barTemplate(view: View, actions: Actions, keepsClear: boolean): TemplateResult {
  const { count, total, message, format, isActive, examples, hiddenTicks } = view;
  const typed = (event: InputEvent): void =>
    actions.type((event.target as HTMLInputElement).value, !!event.isComposing);
  const hint =
    examples[0] &&
    message('hint', {
      examples: new Intl.ListFormat(view.language, { type: 'disjunction' }).format(examples),
    });
  const note = html`<p part="note" ?data-active=${count < total}>
    ${view.shownCount < total ? message('totalsNote') : nothing}
  </p>`;
  const ticks = html`<p part="ticks">
    ${message('hiddenTicks', { count: format(hiddenTicks) })}
    ${button('show-ticked', message('showTicked'), actions.showTicked)}
  </p>`;

  return html`<div
    part="bar"
    ?data-active=${isActive}
    @pointerover=${actions.approach}
    @focusin=${actions.approach}
  >
    <div class="field">
      <label part="label" for="query">${message('search')}</label>
      <input
        part="field"
        id="query"
        type="search"
        maxlength=${MAX_QUERY_LENGTH}
        autocomplete="off"
        spellcheck="false"
        autocapitalize="off"
        aria-description=${[view.caption, hint].filter(Boolean).join('. ') || nothing}
        @input=${typed}
        @compositionend=${typed}
      />
    </div>
    ${view.filters.map((each) => filter(each, view, actions))}
    ${view.pageSizes[1] ? sizeMenu(view, actions) : nothing}
    ${view.offersDownload ? button('download', message('download'), actions.download) : nothing}
    <div class="line">
      <p part="status">${statusOf(view)}</p>
      ${isActive || keepsClear ? button('clear', message('clear'), actions.clear) : html`<p part="hint" aria-hidden="true">${hint}</p>`}
    </div>
    ${view.hasTotals ? note : nothing} ${hiddenTicks > 0 ? ticks : nothing}
  </div>`;
}

export function pagerTemplate(view: View, { turn }: Actions): Template {
  const { page, pageCount, pageSize, count, message, format } = view;
  if (pageCount === 1) return nothing;
  // A disabled button would lose the focus.
  const step = (part: 'previous' | 'next', to: number): TemplateResult =>
    html`<button
      part=${part}
      type="button"
      aria-disabled=${to < 1 || to > pageCount ? 'true' : nothing}
      @click=${() => turn(to)}
    >
      <span class="sign" aria-hidden="true">${part === 'next' ? '›' : '‹'}</span
      ><span class="word">${message(part)}</span>
    </button>`;
  const numbered = (to: number): TemplateResult =>
    html`<button
      part=${to === page ? 'page current' : 'page'}
      type="button"
      aria-label=${message('page', { number: format(to) })}
      aria-current=${to === page ? 'page' : nothing}
      @click=${() => turn(to)}
    >
      ${format(to)}
    </button>`;
  const range = {
    first: format((page - 1) * pageSize + 1),
    last: format(Math.min(page * pageSize, count)),
    count: format(count),
  };
  return html`<div part="pager" role="group" aria-label=${message('pages')}>
    ${step('previous', page - 1)}
    ${pageNumbers(page, pageCount).map((to) => (to ? numbered(to) : html`<span class="gap" aria-hidden="true">…</span>`))}
    ${step('next', page + 1)}
    <p part="range">${message('rowRange', range)}</p>
  </div>`;
}

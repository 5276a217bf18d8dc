import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { ENGLISH } from '../../host.js';
import { pageNumbers } from './page-numbers.js';

export interface FilterView {
  column: number;
  name: string;
  chosen?: string;
  options: { value: string; count: number }[];
}

/** All that the controls show at one moment. */
export interface View {
  /** The table's caption, which tells its controls from another table's. */
  caption: string;
  query: string;
  filters: FilterView[];
  isActive: boolean;
  keepsClear: boolean;
  count: number;
  total: number;
  shownCount: number;
  hasTotals: boolean;
  page: number;
  pageCount: number;
  pageSize: number;
  message(key: keyof typeof ENGLISH, blanks?: Record<string, string>): string;
  format(number: number): string;
}

export interface Actions {
  /** The pointer or the focus has come to the controls. */
  approach(): void;
  type(query: string): void;
  choose(column: number, value?: string): void;
  clear(): void;
  turn(page: number): void;
}

/** Our fields are no part of the page's form, and their keys are not its shortcuts. */
const keep = (event: Event): void => event.stopPropagation();

function keepTyping(event: KeyboardEvent): void {
  const isTyping = event.key.length === 1 || /^(?:Enter|Backspace|Arrow|Home|End)/.test(event.key);
  if (isTyping && !event.ctrlKey && !event.metaKey) keep(event);
}

function filter(
  { column, name, chosen, options }: FilterView,
  view: View,
  actions: Actions,
): TemplateResult {
  const changed = ({ target }: Event): void =>
    actions.choose(column, options[(target as HTMLSelectElement).selectedIndex - 1]?.value);
  return html`<div class="field">
    <label part="label" for="filter-${column}">${name}</label>
    <select part="filter" id="filter-${column}" @input=${keep} @change=${changed}>
      <option value="" .selected=${live(chosen === undefined)}>${view.message('all')}</option>
      ${options.map(({ value, count }) => {
        const text = `${value || view.message('blank')} (${view.format(count)})`;
        return html`<option
          value=${value || ' '}
          .selected=${live(chosen === value)}
          .textContent=${text}
        ></option>`;
      })}
    </select>
  </div>`;
}

export function barTemplate(view: View, actions: Actions): TemplateResult {
  const { count, total, message, format, isActive } = view;
  const typed = (event: InputEvent): void => {
    keep(event);
    if (!event.isComposing) actions.type((event.target as HTMLInputElement).value);
  };
  const hasNoMatch = count === 0 && isActive;
  const note = html`<p part="note" ?data-active=${count < total}>
    ${view.shownCount < total ? message('totalsNote') : nothing}
  </p>`;
  return html`<div
    part="bar"
    ?data-active=${isActive}
    @pointerover=${actions.approach}
    @focusin=${actions.approach}
    @keydown=${keepTyping}
    @keypress=${keepTyping}
    @keyup=${keepTyping}
  >
    <div class="field">
      <label part="label" for="query">${message('search')}</label>
      <input
        part="field"
        id="query"
        type="search"
        autocomplete="off"
        spellcheck="false"
        autocapitalize="off"
        aria-description=${view.caption || nothing}
        @input=${typed}
        @compositionend=${typed}
      />
    </div>
    ${view.filters.map((each) => filter(each, view, actions))}
    <p part="status">
      ${hasNoMatch ? message('noMatches') : message('rowCount', { count: format(count), total: format(total) })}
    </p>
    ${hasNoMatch || view.keepsClear ? html`<button part="clear" type="button" @click=${actions.clear}>${message('clear')}</button>` : nothing}
    ${view.hasTotals ? note : nothing}
  </div>`;
}

export function pagerTemplate(view: View, { turn }: Actions): TemplateResult | typeof nothing {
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
      ${message(part)}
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
    <div class="buttons">
      ${step('previous', page - 1)}
      ${pageNumbers(page, pageCount).map((to) => (to ? numbered(to) : html`<span aria-hidden="true">…</span>`))}
      ${step('next', page + 1)}
    </div>
    <p part="range">${message('rowRange', range)}</p>
  </div>`;
}

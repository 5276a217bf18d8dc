// What the controls are drawn from, and the pieces that they share.
import { node, type Content, type Drawing } from '../../../../base/element/draw.js';
import type { MessageKey } from '../../host.js';
import type { Facet } from '../rows/facets.js';
import { TICKED, UNTICKED } from '../rows/record.js';
import type { ViewModel } from '../view-model.js';
import type { Terms } from '../state.js';

/** What a visitor can ask of a table's search. */
export interface Actions {
  /** The pointer or the focus has come to the controls. */
  approach(): void;
  search(terms: Terms): void;
  showAll(): void;
  turn(page: number): void;
  resize(pageSize: number): void;
  hideColumns(columns: number[]): void;
  download(): void;
  retry(): void;
}

/** What is open in the controls themselves. None of it bears on the rows. */
export interface UiState {
  isUnfolded?: boolean;
  /** The list of checkboxes that is open, and what is typed to narrow it. */
  openList?: string;
  narrowing?: string;
  /** A screen reader loses the focus if the button that had it goes in the same moment. */
  keepsClear?: boolean;
}

export interface ControlProps extends ViewModel {
  facets: Facet[];
  totalsNote?: MessageKey;
  hiddenTicks: number;
  uiState: UiState;
  actions: Actions & {
    type(event: InputEvent): void;
    /** Runs the action of a button that goes once it has been used, and moves the focus on. */
    dismiss(button: Element, act: () => void): void;
    setUiState(change: UiState): void;
  };
}

export const button = (
  part: string,
  label: Content,
  click: (event: Event) => void,
  settings: Drawing['settings'] = {},
): Drawing => node('button', { part, type: 'button', '@click': click, ...settings }, label);

/** One control with its label. `kind` gives it a second part name, by which it alone can be styled. */
export const labelled = (
  kind: string,
  label: string,
  control: Drawing,
  ...more: Content[]
): Drawing =>
  node(
    'div',
    { part: `control ${kind}-control`, key: control.settings.id },
    node('label', { part: 'label', for: control.settings.id }, label),
    control,
    more,
  );

export const menu = (
  part: string,
  id: string,
  options: [value: string, label: string][],
  selected: number,
  choose: (index: number) => void,
): Drawing =>
  node(
    'select',
    {
      part,
      id,
      '.selectedIndex': selected,
      '@change': ({ target }: Event) => choose((target as HTMLSelectElement).selectedIndex),
    },
    options.map(([value, label]) => node('option', { value }, label)),
  );

export function labelOfValue(value: string, { message }: ViewModel): string {
  if (value === TICKED || value === UNTICKED)
    return message(value === TICKED ? 'ticked' : 'unticked');
  return value || message('blank');
}

/** A value's count of records. While a handler does the searching, ours would be of some rows only. */
export const countText = (
  count: number | undefined,
  { state, format }: ViewModel,
): string | undefined => (count === undefined || state.draft ? undefined : format(count));

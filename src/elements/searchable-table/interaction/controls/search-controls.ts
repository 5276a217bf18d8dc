import { Announcer } from '../../../../base/accessibility/announcer.js';
import { draw } from '../../../../base/element/draw.js';
import { isTypingIn } from '../../../../table/cells/typing.js';
import { FIELD } from '../../../../table/structure/pieces.js';
import { on } from '../../../../toolkit/events/on.js';
import { isRendered, rootOf, windowOf } from '../../../../toolkit/nodes/tree.js';
import type { Host, MessageKey } from '../../host.js';
import type { Modules } from '../../modules.js';
import type { ViewModel } from '../view-model.js';
import { awaitedFilters } from './awaited-filters.js';
import { bar } from './bar.js';
import { HiddenTicks } from './hidden-ticks.js';
import { Holders } from './holders.js';
import { pager } from './pager.js';
import type { Actions, UiState, ControlProps } from './props.js';
import { totalsNote } from './totals-note.js';

/** Longer than the gap between two keys, each of which cuts a screen reader's speech off. */
const PAUSE_MS = 600;
const LINGER_MS = 200;
const STYLED_MODULES = ['multiple', 'ranges', 'columnChooser'] as const;

/** The bar above a table and the pager below it. They turn input into actions, and draw and announce each view model. */
export class SearchControls {
  readonly #modules: Modules;
  readonly #signal: AbortSignal;
  readonly #holders: Holders;
  readonly #ticks: HiddenTicks;
  readonly #actions: ControlProps['actions'];
  readonly #announcer = new Announcer();
  #props?: ControlProps;
  /** While an input method is at work on the query's end: the query as it was before. */
  #finishedQuery?: string;
  /** The part that is to be announced when a server has answered. */
  #owed?: string;

  constructor(
    table: HTMLTableElement,
    host: Host,
    modules: Modules,
    signal: AbortSignal,
    actions: Actions & { roomChanged(): void },
  ) {
    this.#modules = modules;
    this.#signal = signal;
    const holders = (this.#holders = new Holders(table, host, signal, actions.roomChanged));
    const isInRecord = (box: Element): boolean => !!this.#props?.contents.recordOf(box);
    this.#ticks = new HiddenTicks(table, isInRecord, signal, () => this.#setUiState({}));
    const steadily =
      <Values extends unknown[]>(
        act: (...values: Values) => void,
        announced = 'status',
        holdsPager = false,
      ) =>
      (...values: Values): void => {
        holders.keepingPlace(() => act(...values), holdsPager);
        this.#announce(announced);
      };
    this.#actions = {
      ...actions,
      search: steadily(actions.search),
      showAll: steadily(actions.showAll),
      retry: steadily(actions.retry),
      resize: steadily(actions.resize, 'range'),
      turn: (page) => {
        steadily(actions.turn, 'range', true)(page);
        holders.bringIntoView(this.#props!.result.shown[0]?.rows[0]);
      },
      type: (event) => this.#type(event),
      dismiss: (button, act) => this.#dismiss(button, act),
      setUiState: (change) => this.#setUiState(change),
    };
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      on(windowOf(table), type, (event) => this.#keepTyping(event), { capture: true, signal });
    signal.addEventListener('abort', () => this.#announcer.remove());
  }

  render(viewModel: ViewModel, note?: MessageKey): void {
    this.#draw({
      ...viewModel,
      facets:
        viewModel.lookup?.facets(viewModel.entered, viewModel.result.found) ??
        awaitedFilters(viewModel),
      totalsNote: note,
      hiddenTicks: this.#ticks.count(viewModel),
      uiState: this.#props?.uiState ?? {},
      actions: this.#actions,
    });
  }

  get isTyping(): boolean {
    const { frame } = this.#holders.above;
    return frame.isConnected && isTypingIn(frame);
  }

  /** For rows that come later than the input that asked for them. */
  keepingPlace(change: () => void): void {
    this.#holders.keepingPlace(change, this.#owed === 'range' && !!this.#holders.below.focused);
  }

  focus(): void {
    this.#field.focus({ preventScroll: true });
  }

  dropSlack(): void {
    this.#holders.dropSlack();
  }

  get #field(): HTMLInputElement {
    return this.#holders.above.frame.querySelector('input')!;
  }

  #setUiState(change: UiState): void {
    const props = this.#props;
    if (!props || this.#signal.aborted) return;
    this.#draw({
      ...props,
      hiddenTicks: this.#ticks.count(props),
      uiState: { ...props.uiState, ...change },
    });
  }

  #draw(props: ControlProps): void {
    const before = this.#props;
    const { above, below } = this.#holders;
    this.#props = props;
    this.#holders.place();
    for (const name of STYLED_MODULES) above.style(this.#modules[name].current?.styles);

    const wasOnNumber = !!rootOf(below.frame).activeElement?.part.contains('page');
    above.frame.lang = below.frame.lang = props.contents.language;
    draw(bar(props, this.#modules), above.frame);
    draw([totalsNote(props, 'bottom'), pager(props)], below.frame);
    this.#holders.drawn();
    this.#announcer.prepare(above.frame);
    // Writing to the field at other times would break off an input method.
    const { query } = props.entered;
    const isStale = query !== before?.entered.query && this.#field.value !== query;
    if (isStale && this.#finishedQuery === undefined) this.#field.value = query;
    // The numbers shift along the buttons.
    if (wasOnNumber)
      below.frame.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
    const hasNews =
      (props.hiddenTicks > 0 && !before?.hiddenTicks) ||
      (props.state.failure && !before?.state.failure);
    const owed = props.served?.status === 'busy' ? undefined : this.#owed;
    if (owed) this.#owed = undefined;
    if (hasNews) this.#announce();
    else if (owed) this.#announce(owed);
    // Keys that came before the code for a query have now been answered.
    else if (before?.state.draft && !props.state.draft) this.#announce('status');
  }

  #type({ isComposing }: InputEvent): void {
    const { entered, lookup } = this.#props!;
    const typed = this.#field.value;
    const finished = isComposing ? (this.#finishedQuery ?? entered.query) : undefined;
    this.#finishedQuery = finished;
    const query =
      finished === undefined || !lookup ? typed : lookup.queryWhileComposing(typed, finished);
    if (query !== entered.query || !lookup) this.#actions.search({ ...entered, query });
  }

  /** Has screen readers say what a part shows, and any notes, once the visitor has paused. */
  #announce(part?: string): void {
    const { above, below } = this.#holders;
    if (this.#props?.served?.status === 'busy') {
      this.#owed = part ?? this.#owed;
      this.#announcer.say(above.frame, '');
      return;
    }
    const shown = (selector: string): string | undefined =>
      (
        above.frame.querySelector(selector) ?? below.frame.querySelector(selector)
      )?.textContent!.trim();
    const texts = [
      shown('[part=error]'),
      part && (shown(`[part=${part}]`) ?? shown('[part=status]')),
      part === 'status' && shown('[part=note]'),
      shown('[part=ticks]>span'),
    ];
    if (!this.#signal.aborted)
      this.#announcer.say(above.frame, texts.filter(Boolean).join(' '), PAUSE_MS);
  }

  /** From a chip, the focus goes to a neighbour or to its filter, which on a phone opens no keyboard. */
  #dismiss(button: Element, act: () => void): void {
    const { frame } = this.#holders.above;
    const { column } = (button as HTMLElement).dataset;
    const neighbours = [button.nextElementSibling, button.previousElementSibling].filter((each) =>
      each?.part.contains('chip'),
    );
    const nearby = column
      ? [
          ...neighbours,
          frame.querySelector(`#filter-${column}`),
          frame.querySelector('[part=more]'),
        ]
      : [];
    const nextFocus = nearby.find((each) => each && isRendered(each)) ?? this.#field;
    (nextFocus as HTMLElement).focus({ preventScroll: true });
    this.#finishedQuery = undefined;
    this.#setUiState({ keepsClear: true });
    act();
    if (!nextFocus.isConnected) this.#field.focus({ preventScroll: true });
    setTimeout(() => this.#setUiState({ keepsClear: false }), LINGER_MS);
  }

  /** Keys in our fields are not the page's shortcuts. A dialog still needs Tab, and an Escape that has nothing to clear or close. */
  #keepTyping(event: KeyboardEvent): void {
    const field = event.composedPath()[0] as HTMLInputElement;
    if (!event.composedPath().includes(this.#holders.above.frame)) return;
    const isInList = !!this.#props?.uiState.openList;
    const isForPage =
      event.key === 'Tab' || (event.key === 'Escape' && !isInList && !this.#field.value);
    if (!isForPage && (field.matches(FIELD) || isInList)) event.stopPropagation();
  }
}

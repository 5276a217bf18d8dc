import { Announcer } from '../../../../base/accessibility/announcer.js';
import { draw } from '../../../../base/element/draw.js';
import { FIELD } from '../../../../table/structure/shown-text.js';
import { on } from '../../../../toolkit/events/on.js';
import { rootOf, windowOf } from '../../../../toolkit/nodes/tree.js';
import { Holders } from './holders.js';
import { barTemplate, pagerTemplate } from './templates.js';
import type { Actions, View } from './view.js';

/** Longer than the gap between two keys, each of which cuts a screen reader's speech off. */
const PAUSE_MS = 600;
/** A screen reader loses the focus if the button that had it goes in the same moment. */
const LINGER_MS = 200;

/** The bar above a table and the pager below it. */
export class SearchControls {
  readonly holders: Holders;

  readonly #actions: Actions;
  readonly #announcer = new Announcer();
  #view?: View;
  #isComposing = false;
  #keepsClear = false;

  constructor(holders: Holders, table: HTMLTableElement, signal: AbortSignal, actions: Actions) {
    this.holders = holders;

    const announcing =
      <Values extends unknown[]>(act: (...values: Values) => void, part = 'status') =>
      (...values: Values): void => {
        act(...values);
        this.#announce(part);
      };
    this.#actions = {
      ...actions,
      type: announcing((query, isComposing) => {
        this.#isComposing = isComposing;
        actions.type(query, isComposing);
      }),
      choose: announcing(actions.choose),
      clear: announcing(() => this.#afterButton(actions.clear)),
      showTicked: announcing(() => this.#afterButton(actions.showTicked)),
      resize: announcing(actions.resize, 'range'),
      turn: announcing(actions.turn, 'range'),
    };
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      on(windowOf(table), type, (event) => this.#keepTyping(event), { capture: true, signal });
    signal.addEventListener('abort', () => this.#announcer.remove());
  }

  render(view: View): void {
    const before = this.#view;
    const { above, below } = this.holders;
    this.#view = view;
    this.holders.place();

    const wasOnNumber = !!rootOf(below.frame).activeElement?.part.contains('page');
    above.frame.lang = below.frame.lang = view.language;
    draw(barTemplate(view, this.#actions, this.#keepsClear), above.frame);
    draw(pagerTemplate(view, this.#actions), below.frame);
    this.holders.makeRoomToHang();
    this.#announcer.prepare(above.frame);
    // Writing to the field at other times would break off an input method.
    const isStale = view.query !== before?.query && this.#field.value !== view.query;
    if (isStale && !this.#isComposing) this.#field.value = view.query;
    // The numbers shift along the buttons.
    if (wasOnNumber)
      below.frame.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
    if (view.hiddenTicks > 0 && !before?.hiddenTicks) this.#announce('ticks');
  }

  get #field(): HTMLInputElement {
    return this.holders.above.frame.querySelector('input')!;
  }

  /** Has screen readers say what a part shows, once the visitor has paused. */
  #announce(part: string): void {
    const { above, below } = this.holders;
    const shown = (name: string): string | undefined =>
      (name === 'range' ? below : above).frame.querySelector(`[part=${name}]`)?.textContent!.trim();
    const ticks = above.frame.querySelector('[part=ticks]>span')?.textContent;
    const texts = part === 'ticks' ? [ticks] : [shown(part) ?? shown('status'), ticks];
    this.#announcer.say(above.frame, texts.filter(Boolean).join(' '), PAUSE_MS);
  }

  /** Runs the action of a button that goes once it has been used, and hands the focus to the field. */
  #afterButton(act: () => void): void {
    this.#isComposing = false;
    this.#keepsClear = true;
    this.#field.focus({ preventScroll: true });
    act();
    setTimeout(() => {
      this.#keepsClear = false;
      draw(barTemplate(this.#view!, this.#actions, false), this.holders.above.frame);
    }, LINGER_MS);
  }

  /** Keys in our fields are not the page's shortcuts. A dialog still needs Tab, and an Escape that has nothing to clear. */
  #keepTyping(event: KeyboardEvent): void {
    const field = event.composedPath()[0] as HTMLInputElement;
    if (!event.composedPath().includes(this.holders.above.frame) || !field.matches(FIELD)) return;
    const isForPage = event.key === 'Tab' || (event.key === 'Escape' && !this.#field.value);
    if (!isForPage) event.stopPropagation();
  }
}

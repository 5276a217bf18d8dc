import { listen } from '../../toolkit/events/listen.js';
import type { Point } from '../../toolkit/geometry/measure.js';
import { isInView } from '../../toolkit/geometry/visible.js';
import { isRendered, windowOf } from '../../toolkit/nodes/tree.js';
import { onEscape } from './input/escape.js';
import { TooltipHideEvent, TooltipShowEvent } from './events.js';
import type { Reason, InputContext } from './input/context.js';
import { Tip, type TipPosition } from './tip.js';

/** What an open tooltip asks of its element. */
export interface Source {
  host: Element;
  textOf(trigger: Element): string;
  isRich(trigger: Element): boolean;
  position(): TipPosition & { follows?: boolean };
  hideDelay(): number;
}

// For this long after one closes, the next opens at once.
const WARM_MS = 300;

/** The one tooltip that is open. */
export class Tooltip {
  static current?: Tooltip;
  static #warmUntil = 0;

  readonly trigger: Element;
  readonly source: Source;
  readonly #tip: Tip;
  readonly #reasons = new Set<Reason>();
  readonly #abortController = new AbortController();
  #text = '';
  #pointer?: Point;
  #timer?: number;
  #frame = 0;

  static get isWarm(): boolean {
    return !!Tooltip.current || performance.now() < Tooltip.#warmUntil;
  }

  /** Opens the trigger's tooltip, or adds a reason to it. `at` is the pointer, in the viewport. */
  static open(source: Source, trigger: Element, reason: Reason, at?: Point): boolean {
    if (Tooltip.current?.trigger !== trigger) {
      if (
        !trigger.isConnected ||
        !trigger.dispatchEvent(new TooltipShowEvent(trigger, source.textOf(trigger)))
      )
        return false;
      Tooltip.current?.close();
      if (!trigger.isConnected) return false;
      Tooltip.current = new Tooltip(source, trigger, at);
    }
    Tooltip.current.addReason(reason);
    return true;
  }

  private constructor(source: Source, trigger: Element, at?: Point) {
    this.source = source;
    this.trigger = trigger;
    this.#tip = new Tip(source.host, trigger);
    this.#point(at);
    this.refresh();

    const view = windowOf(trigger);
    const { signal } = this.#abortController;
    const on: InputContext['on'] = (name, handler) =>
      listen(view, name, handler, { capture: true, signal });
    const isOver = (event: Event): boolean =>
      event.composedPath().includes(trigger) || this.holds(event);
    const dismiss = (): void => this.dismiss();
    onEscape(view, dismiss, signal);
    on('dragstart', dismiss);
    on('pagehide', dismiss);
    on('pointerdown', (event) => isOver(event) || dismiss());
    on('focusin', (event) => this.holds(event) && this.addReason('focus'));
    for (const type of ['pointerover', 'pointermove', 'pointerout'] as const) {
      on(type, (event) => {
        if (event.pointerType === 'touch') return;
        if (type === 'pointerout' || !isOver(event))
          return this.removeReason('hover', source.hideDelay());
        this.addReason('hover');
        if (source.position().follows && !this.holds(event)) this.#point(event);
      });
    }

    // A trigger that has just taken the focus may still be scrolling smoothly into view.
    let isAwaited = !isInView(trigger);
    // No event tells of every way in which a trigger can move or vanish.
    const watch = (): void => {
      if (isInView(trigger)) isAwaited = false;
      else if (!isAwaited || !isRendered(trigger)) return this.close();
      this.#follow();
      this.#frame = view.requestAnimationFrame(watch);
    };
    this.#frame = view.requestAnimationFrame(watch);
    signal.addEventListener('abort', () => view.cancelAnimationFrame(this.#frame));
  }

  /** Whether an event came from inside the tip. */
  holds(event: Event): boolean {
    return event.composedPath().includes(this.#tip.box);
  }

  refresh(): void {
    const { source, trigger } = this;
    this.#text = source.textOf(trigger);
    this.#tip.fill(this.#text, source.isRich(trigger));
    this.#follow();
  }

  addReason(reason: Reason): void {
    clearTimeout(this.#timer);
    this.#reasons.add(reason);
  }

  /** Drops a reason. If it was the last, closes after a delay in which the pointer can come back. */
  removeReason(reason: Reason, delay = 0): void {
    if (this.#reasons.delete(reason) && !this.#reasons.size)
      this.#timer = setTimeout(() => this.close(), delay);
  }

  /** Closes at the visitor's wish, so the next one waits out its delay again. */
  dismiss(): void {
    this.close();
    Tooltip.#warmUntil = 0;
  }

  close(): void {
    if (Tooltip.current !== this) return;
    const { trigger } = this;
    Tooltip.current = undefined;
    Tooltip.#warmUntil = this.#reasons.has('script') ? 0 : performance.now() + WARM_MS;
    clearTimeout(this.#timer);
    this.#abortController.abort();
    this.#tip.remove();
    (trigger.isConnected ? trigger : this.source.host).dispatchEvent(
      new TooltipHideEvent(trigger, this.#text),
    );
  }

  /** Kept relative to the trigger, so that the tip stays with it when the page scrolls. */
  #point(at?: Point): void {
    const { x, y } = this.trigger.getBoundingClientRect();
    this.#pointer = at && { x: at.x - x, y: at.y - y };
  }

  #follow(): void {
    this.#tip.follow({ ...this.source.position(), pointer: this.#pointer });
  }
}

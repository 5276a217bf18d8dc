import { CONTROL } from '../../../base/element/added.js';
import { layerOf } from '../../../base/element/portal.js';
import { onEscape, onPressInOtherFrame } from '../../../base/floating/dismissal.js';
import { isActivationKey } from '../../../base/floating/hover-intent.js';
import { Reasons, trackTrigger } from '../../../base/floating/presence.js';
import { isTab, leadTab, tabStopsIn } from '../../../base/floating/tab-order.js';
import type { Point } from '../../../toolkit/geometry/measure.js';
import { closestDeep, rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { TooltipHideEvent, TooltipShowEvent } from '../events.js';
import { controlAround, isHelpMark } from '../press.js';
import type { InputContext, Reason } from './context.js';
import { isOtherControl } from './obstruction.js';
import { hasThemeTip } from './theme.js';
import { Tip, type TipPosition } from './tip.js';
import { muteTitle } from './title.js';

/** What an open tooltip asks of its element. */
export interface Source {
  host: Element & { whenTruncated?: boolean };
  /** The innermost trigger that an event passed through, if that is this element's. */
  triggerOf(event: Event): Element | undefined;
  /** Empty once the element is no trigger of this one's. */
  textOf(trigger: Element): string;
  isRich(trigger: Element): boolean;
  /** Whether the element's `text` or slotted markup is for this trigger. */
  isSubject(trigger: Element): boolean;
  /** Whether a trigger is a button for its tip, under `trigger="click"`. */
  isDisclosure(trigger: Element): boolean;
  /** Called when such a tip has opened or closed. */
  toggled(trigger: Element): void;
  position(): TipPosition;
  showDelay(): number;
  hideDelay(): number;
}

// For this long after one closes, the next opens at once.
const WARM_MS = 300;

const EXPANDED = '[aria-expanded=true]';

/** The one tooltip that is open. */
export class Tooltip {
  static current?: Tooltip;
  static #warmUntil = 0;

  readonly trigger: Element;
  readonly source: Source;
  readonly #tip: Tip;
  readonly #abortController = new AbortController();
  readonly #reasons = new Reasons<Reason>(() => this.close(), this.#abortController.signal);
  /** The trigger, or the control around it. */
  readonly #control: Element;
  readonly #wasExpanded: boolean;
  readonly #isDisclosed: boolean;
  /** Whether a press on the trigger is for the tip, and not for something that the tip would be in the way of. */
  readonly #takesPress: boolean;
  #text = '';
  #pointer?: Point;
  #isTapped = false;

  static get isWarm(): boolean {
    return !!Tooltip.current || performance.now() < Tooltip.#warmUntil;
  }

  /** Opens the trigger's tooltip, or adds a reason to it. `at` is the pointer, in the viewport. */
  static open(source: Source, trigger: Element, reason: Reason, at?: Point): boolean {
    if (Tooltip.current?.trigger !== trigger) {
      // Help that was asked for does not give way to a passing pointer.
      if (reason === 'hover' && Tooltip.current && Tooltip.current.#isDisclosed) return false;
      const hasMenuOpen =
        reason !== 'script' && closestDeep(trigger, `${EXPANDED}[aria-haspopup]:is(${CONTROL})`);
      const text = source.textOf(trigger);
      if (!text || hasMenuOpen || !trigger.dispatchEvent(new TooltipShowEvent(trigger, text)))
        return false;
      if (Tooltip.current?.trigger !== trigger) Tooltip.current?.close();
      // A handler of either event may have changed the page, or opened a tooltip of its own choice.
      if (!source.textOf(trigger)) return false;
      Tooltip.current ??= new Tooltip(source, trigger, reason, at);
    }
    const isOpen = Tooltip.current.trigger === trigger;
    if (isOpen) Tooltip.current.#reasons.add(reason);
    if (Tooltip.current.#isDisclosed) source.toggled(trigger);
    return isOpen;
  }

  private constructor(source: Source, trigger: Element, reason: Reason, at?: Point) {
    const { signal } = this.#abortController;
    this.source = source;
    this.trigger = trigger;
    this.#control = closestDeep(trigger, CONTROL) ?? trigger;
    this.#wasExpanded = this.#isExpanded;
    this.#isDisclosed = source.isDisclosure(trigger);
    this.#takesPress = this.#isDisclosed || isHelpMark(trigger);
    // Under a finger the browser shows no tip of its own.
    const unmute = reason === 'touch' ? undefined : muteTitle(trigger);
    if (unmute) signal.addEventListener('abort', unmute);

    this.#tip = new Tip(source.host, trigger, this.#isDisclosed);
    this.#point(at);
    this.refresh();
    this.#watchInput();
    trackTrigger(
      trigger,
      signal,
      () => this.#follow(),
      () => this.close(),
    );
  }

  /** Whether it stays until it is dismissed. */
  get isPinned(): boolean {
    return this.#isDisclosed || this.#reasons.has('click');
  }

  /** Whether an event came from inside the tip. */
  holds(event: Event): boolean {
    return event.composedPath().includes(this.#tip.box);
  }

  /** Takes up a change of the text, or closes if there is none left. */
  refresh(): void {
    const { source, trigger } = this;
    const text = source.textOf(trigger);
    if (!text) return this.close();
    if (text === this.#text) return;
    this.#text = text;
    this.#tip.fill(text, source.isRich(trigger));
  }

  removeReason(reason: Reason): void {
    this.#reasons.remove(reason);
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
    this.#abortController.abort();
    if (this.#isDisclosed) this.source.toggled(trigger);
    const hasFocus = this.#markup?.contains(rootOf(this.#markup).activeElement);
    if (this.#isDisclosed && hasFocus) (trigger as HTMLElement).focus({ preventScroll: true });
    this.#tip.remove();
    (trigger.isConnected ? trigger : this.source.host).dispatchEvent(
      new TooltipHideEvent(trigger, this.#text),
    );
  }

  get #markup(): Element | undefined {
    return this.#tip.box.querySelector('slot')?.assignedElements()[0];
  }

  /** Whether the trigger has opened something of the author's. */
  get #isExpanded(): boolean {
    if (this.#isDisclosed) return false;
    return this.#control.matches(EXPANDED) || !!this.#control.querySelector(EXPANDED);
  }

  #watchInput(): void {
    const view = windowOf(this.trigger);
    const { signal } = this.#abortController;
    const on: InputContext['on'] = (name, handler) =>
      view.addEventListener(name, handler as EventListener, { capture: true, signal });
    const dismiss = (): void => this.dismiss();
    const dismissIfUsed = (event: Event): void => {
      if (this.#takesPress) return;
      if (event.composedPath().includes(this.#control) && !this.holds(event)) dismiss();
    };

    onEscape(view, dismiss, signal);
    onPressInOtherFrame(this.#tip.box, dismiss, signal);
    on('dragstart', dismiss);
    on('pagehide', dismiss);
    on('input', dismissIfUsed);
    on('keydown', (event) => {
      if (isActivationKey(event)) dismissIfUsed(event);
      if (isTab(event) && this.#isDisclosed) this.#tab(event);
    });
    on('pointerup', (event) => {
      const isSelected = this.#reasons.has('selection') && `${view.getSelection()}` !== '';
      if (!isSelected) this.#reasons.remove('selection', this.source.hideDelay());
      // A tap on the tip closes it, once its click has been kept from what lies below.
      const isTapOnTip = event.pointerType === 'touch' && this.#isOnTip(event);
      this.#isTapped = isTapOnTip && !isSelected && !this.#isDisclosed;
    });
    on('click', (event) => {
      if (
        this.#isTapped &&
        !closestDeep(event.composedPath()[0] as Element, CONTROL)?.closest('[slot=tip]')
      )
        setTimeout(dismiss);
      if (event.detail > 0 && this.#isOnTip(event) && this.#tip.isPassive) {
        event.preventDefault();
        event.stopPropagation();
        // The tap that opened a tip ends in a click.
      } else if (!this.#reasons.has('touch')) dismissIfUsed(event);
    });
    on('pointerdown', (event) => {
      // A tap on the trigger closes its tip when the finger lifts.
      const isTap = event.pointerType === 'touch' && event.composedPath().includes(this.trigger);
      const isToggle =
        this.#takesPress &&
        event.composedPath().includes(controlAround(this.trigger) ?? this.trigger);
      if (this.holds(event)) this.#reasons.add('selection');
      if (!isTap && !isToggle && !this.#isOnTip(event)) dismiss();
    });
    on('focusin', (event) => {
      const focused = event.composedPath()[0] as Element;
      if (this.holds(event)) this.#reasons.add('focus');
      else if (layerOf(focused) !== layerOf(this.trigger) && this.isPinned) dismiss();
      else if (this.isPinned && !focused.contains(this.trigger) && this.#tip.hides(focused))
        dismiss();
      else if (!this.#isDisclosed && !focused.contains(this.trigger)) this.#reasons.remove('click');
    });
    for (const type of ['pointerover', 'pointermove', 'pointerout'] as const) {
      on(type, (event) => this.#pointerMoved(event));
    }
  }

  /** The tip follows all that the wrapper holds, so Tab needs leading only past other stops in there. */
  #tab(event: KeyboardEvent): void {
    const stops = this.#markup ? tabStopsIn(this.#markup) : [];
    const isOwn = (stop: HTMLElement): boolean => stop === this.trigger || stops.includes(stop);
    if (!stops[0] || tabStopsIn(this.source.host).every(isOwn)) return;
    leadTab(event, {
      trigger: this.trigger,
      box: this.#tip.box,
      stops,
      back: () => (this.trigger as HTMLElement).focus(),
      leave: () => this.close(),
    });
  }

  /** Whether the pointer is on the tip, and not on its way to a control that the tip covers. */
  #isOnTip(event: MouseEvent): boolean {
    if (!this.#tip.isPassive) return this.holds(event);
    const below = event.composedPath()[0] as Element;
    return (
      !this.source.position().follows &&
      this.#tip.covers(event) &&
      !isOtherControl(below, this.trigger)
    );
  }

  #pointerMoved(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const isInside = event.type !== 'pointerout';
    const isOnTip = isInside && this.#isOnTip(event);
    const isOnTrigger = isInside && !isOnTip && event.composedPath().includes(this.trigger);
    if (isOnTrigger && this.source.position().follows) this.#point(event);
    if (isOnTrigger || isOnTip) this.#reasons.add('hover');
    else if (isInside && this.#tip.isPassive && this.#tip.covers(event)) this.close();
    else this.#reasons.remove('hover', this.source.hideDelay());
  }

  /** Kept relative to the trigger, so that the tip stays with it when the page scrolls. */
  #point(at?: Point): void {
    const { x, y } = this.trigger.getBoundingClientRect();
    this.#pointer = at && { x: at.x - x, y: at.y - y };
  }

  #follow(): void {
    // A theme's own tip comes with `:hover`, which a tap brings only after the finger has lifted.
    const isDoubled = this.#reasons.has('touch') && hasThemeTip(this.trigger, this.#text);
    if (isDoubled || (this.#isExpanded && !this.#wasExpanded)) this.dismiss();
    else this.#tip.follow({ ...this.source.position(), pointer: this.#pointer });
  }
}

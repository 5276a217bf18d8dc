import type { EventFor } from '../../../toolkit/events/listen.js';
import type { Point } from '../../../toolkit/geometry/measure.js';

/** Why a tooltip is wanted. It stays until no reason is left. */
export type Reason = 'hover' | 'focus' | 'touch' | 'click' | 'script' | 'selection';

/** What an element gives to the code that watches one kind of input for it. */
export interface InputContext {
  signal: AbortSignal;
  view: Window;
  /** Listens, for all the triggers at once. */
  on<Name extends string>(name: Name, handler: (event: EventFor<Name>) => unknown): unknown;
  /** The innermost trigger that an event passed through, if that is this element's. */
  triggerOf(event: Event): Element | undefined;
  /** A trigger's text; empty if it is none of this element's. */
  textOf(trigger: Element): string;
  open(trigger: Element, reason: Reason, at?: Point): boolean;
}

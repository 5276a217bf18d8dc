import { isRendered } from '../../toolkit/nodes/tree.js';
import { FOCUSABLE } from '../element/added.js';

// With Shift held, WebKit on Linux reports the key as unidentified.
export const isTab = ({ key, code }: KeyboardEvent): boolean => key === 'Tab' || code === 'Tab';

/** What Tab can reach in an element, itself included. */
export const tabStopsIn = (parent: Element): HTMLElement[] =>
  ([parent, ...parent.querySelectorAll(FOCUSABLE)] as HTMLElement[]).filter(
    (stop) =>
      stop.matches(FOCUSABLE) &&
      stop.tabIndex >= 0 &&
      !stop.matches(':disabled') &&
      isRendered(stop),
  );

export interface TabRoute {
  trigger: Element;
  box: Element;
  stops: HTMLElement[];
  /** Gives the trigger the focus. */
  back(): void;
  /** Closes the box and does the same. The key's own action then moves on from the trigger. */
  leave(): void;
}

/** Leads Tab from a trigger through its box's stops, wherever in the page the box stands. */
export function leadTab(
  event: KeyboardEvent,
  { trigger, box, stops, back, leave }: TabRoute,
): void {
  if (event.defaultPrevented) return;
  const focused = event.composedPath()[0];
  const isAtStart = focused === trigger || focused === box;
  if (event.shiftKey && (focused === stops[0] || focused === box)) {
    event.preventDefault();
    back();
  } else if (!event.shiftKey && isAtStart && stops[0]) {
    event.preventDefault();
    stops[0].focus();
  } else if (!event.shiftKey && (isAtStart || focused === stops.at(-1))) leave();
}

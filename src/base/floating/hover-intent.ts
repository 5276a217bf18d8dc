import type { EventFor } from '../../toolkit/events/listen.js';
import type { Point } from '../../toolkit/geometry/measure.js';

export interface HoverIntent {
  signal: AbortSignal;
  on<Name extends string>(name: Name, handler: (event: EventFor<Name>) => unknown): unknown;
  triggerOf(event: Event): Element | undefined;
  /** How long the pointer has to rest. */
  delay(): number;
  /** The pointer has come to a trigger. Gives what to do when it leaves, or nothing to pass it by. */
  arrive(trigger: Element): (() => void) | undefined;
  /** The pointer has rested. False ends the visit. */
  rest(trigger: Element, at: Point): boolean;
}

/** Tells a mouse or pen that rests on a trigger from one that crosses it, or is using it. */
export function watchHoverIntent({
  on,
  signal,
  triggerOf,
  delay,
  arrive,
  rest,
}: HoverIntent): void {
  let timer: number | undefined;
  let hovered: Element | undefined;
  let leave: (() => void) | undefined;
  let at: Point;

  const endVisit = (): void => {
    clearTimeout(timer);
    leave?.();
    leave = undefined;
  };
  const beginVisit = (trigger: Element): void => {
    leave = arrive(trigger);
    if (!leave) return;
    const rested = (): void => {
      if (!rest(trigger, at)) endVisit();
    };
    if (delay() > 0) timer = setTimeout(rested, delay());
    else rested();
  };
  const locate = ({ x, y }: Point): void => {
    at = { x, y };
  };

  on('pointerover', (event) => {
    const trigger = triggerOf(event);
    if (event.pointerType === 'touch' || trigger === hovered) return;
    endVisit();
    hovered = trigger;
    locate(event);
    // A held button means dragging or selecting.
    if (!trigger || event.buttons) return;
    // Firefox applies `:hover` after this event, and `arrive` may want to see what the theme does then.
    const isStyled = !event.isTrusted || trigger.matches(':hover');
    if (isStyled) beginVisit(trigger);
    else timer = setTimeout(beginVisit, 0, trigger);
  });
  on('pointermove', locate);
  on('pointerout', ({ relatedTarget }) => {
    if (hovered?.contains(relatedTarget as Node | null)) return;
    endVisit();
    // The pointer leaves the page for the list of a select, and has not left the select by that.
    const isChoosing = !relatedTarget && hovered?.matches('select:focus,:has(select:focus)');
    if (!isChoosing) hovered = undefined;
  });
  for (const type of ['pointerdown', 'click', 'input', 'dragstart']) on(type, endVisit);
  on('keydown', (event) => {
    if (isActivationKey(event)) endVisit();
  });
  signal.addEventListener('abort', endVisit);
}

export const isActivationKey = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

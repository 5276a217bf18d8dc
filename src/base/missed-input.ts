// In the lazy build, input can come before the code that answers it. It is kept, and handed over later.

export const INPUT_TYPES = [
  'pointerover',
  'pointerout',
  'pointerdown',
  'pointerup',
  'pointercancel',
  'focusin',
  'focusout',
  'click',
];

const MAX_EVENTS = 50;

/** Adds an event to those that were missed. The browser would otherwise forget its path. */
export function keepEvent(missed: Event[], event: Event): void {
  const path = event.composedPath();
  Object.defineProperty(event, 'composedPath', { configurable: true, value: () => path });
  if (!missed.includes(event)) missed.push(event);
  // A click outlasts any number of pointer moves.
  const oldestMove = missed.findIndex(({ type }) => type !== 'click');
  if (missed.length > MAX_EVENTS) missed.splice(Math.max(oldestMove, 0), 1);
}

/** An element that can take up input from before it was defined. */
export interface Replaying {
  updateComplete?: Promise<unknown>;
  replay?(events: Event[]): void;
}

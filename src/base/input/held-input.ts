// Input can come before the code that answers it. It is kept, and handed over later.

export const INPUT_TYPES = [
  'pointerover',
  'pointerout',
  'pointerdown',
  'mousedown',
  'pointerup',
  'pointercancel',
  'focusin',
  'focusout',
  'click',
];

const MAX_EVENTS = 50;

/** Adds an event to those that are held. The browser would otherwise forget its path. */
export function holdEvent(held: Event[], event: Event): void {
  const path = event.composedPath();
  Object.defineProperty(event, 'composedPath', { configurable: true, value: () => path });
  if (!held.includes(event)) held.push(event);
  // A click outlasts any number of pointer moves.
  const oldestMove = held.findIndex(({ type }) => type !== 'click');
  if (held.length > MAX_EVENTS) held.splice(Math.max(oldestMove, 0), 1);
}

import type { EventFor } from './listen.js';

/** `addEventListener`, typed by the event's name on any target. The elements need none of the modifiers that `listen` brings. */
export function on<Name extends string>(
  target: EventTarget,
  name: Name,
  handler: (event: EventFor<Name>) => unknown,
  options?: AddEventListenerOptions,
): void {
  target.addEventListener(name, handler as EventListener, options);
}

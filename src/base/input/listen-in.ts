import type { EventFor } from '../../toolkit/events/listen.js';
import { rootOf } from '../../toolkit/nodes/tree.js';

const PRESS = /^(?:click|(?:mouse|pointer)(?:down|up))$/;

/** Hears the events inside a scope on their way down, for as long as `signal` lasts. */
export function listenIn<Name extends string>(
  scope: ParentNode,
  name: Name,
  handler: (event: EventFor<Name>) => unknown,
  signal: AbortSignal,
): void {
  // Screen readers call every tab stop below a listener for presses "clickable". A window is below nothing.
  const view = PRESS.test(name) && (rootOf(scope) as Document).defaultView;
  const heard = (event: EventFor<Name>): unknown =>
    (!view || (event as Event).composedPath().includes(scope)) && handler(event);
  (view || scope).addEventListener(name, heard as EventListener, { capture: true, signal });
}

import type { EventFor } from '../../toolkit/events/listen.js';

type Handler<Name extends string> = (event: EventFor<Name>) => unknown;

/** The listeners of an element's interaction code. They also get the events that came before them. */
export class Inputs {
  readonly scope: ParentNode;
  /** Lasts for as long as the element works in this scope. */
  readonly signal: AbortSignal;
  readonly #listeners = new Set<[EventTarget, type: string, handler: (event: never) => unknown]>();

  constructor(scope: ParentNode, signal: AbortSignal) {
    this.scope = scope;
    this.signal = signal;
  }

  /** Listens to the whole scope, ahead of the page's own listeners. */
  readonly on = <Name extends string>(name: Name, handler: Handler<Name>): void =>
    this.onTarget(this.scope, name, handler, { capture: true, signal: this.signal });

  /** Listens to one target in the scope. */
  onTarget<Name extends string>(
    target: EventTarget,
    name: Name,
    handler: Handler<Name>,
    options: AddEventListenerOptions & { signal: AbortSignal },
  ): void {
    const listener: [EventTarget, string, Handler<Name>] = [target, name, handler];
    this.#listeners.add(listener);
    options.signal.addEventListener('abort', () => this.#listeners.delete(listener));
    target.addEventListener(name, handler as EventListener, options);
  }

  replay(event: Event): void {
    for (const [target, type, handler] of this.#listeners) {
      if (type === event.type && event.composedPath().includes(target)) handler(event as never);
    }
  }
}

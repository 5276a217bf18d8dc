import type { EventFor } from '../../toolkit/events/listen.js';
import { listenIn } from '../input/listen-in.js';

/** The listeners on an element's scope, which can also be given events that they came too late for. */
export class Inputs {
  readonly #scope: ParentNode;
  readonly #signal: AbortSignal;
  readonly #handlers: [type: string, handler: (event: never) => unknown][] = [];

  constructor(scope: ParentNode, signal: AbortSignal) {
    this.#scope = scope;
    this.#signal = signal;
  }

  readonly on = <Name extends string>(
    name: Name,
    handler: (event: EventFor<Name>) => unknown,
  ): void => {
    this.#handlers.push([name, handler]);
    listenIn(this.#scope, name, handler, this.#signal);
  };

  replay(events: Event[]): void {
    for (const event of this.#signal.aborted ? [] : events) {
      for (const [type, handler] of this.#handlers)
        if (type === event.type) handler(event as never);
    }
  }
}

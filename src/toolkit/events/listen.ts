import { modifiers, type Step } from './modifiers.js';
import { parseEvent } from './parse.js';

type KnownEvents = WindowEventMap & DocumentEventMap & HTMLElementEventMap;

/** The event class for a name such as `click` or `click:relay(a):once`. */
export type EventFor<
  Name extends string,
  Head extends string = '',
> = `${Head}${Name}` extends keyof KnownEvents
  ? KnownEvents[`${Head}${Name}`]
  : Name extends `${infer First}:${infer Rest}`
    ? `${Head}${First}` extends keyof KnownEvents
      ? KnownEvents[`${Head}${First}`]
      : EventFor<Rest, `${Head}${First}:`>
    : Event;

export type Handler<Target, Name extends string> =
  | ((
      this: Name extends `${string}:relay(${string}` ? Element : Target,
      event: EventFor<Name>,
    ) => unknown)
  | { handleEvent(event: EventFor<Name>): unknown };

// Weak at both levels, so that nothing here outlives an element.
const listening = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Map<string, () => void>>>();

// Wherever they are written, `relay` filters first and `once` counts only what gets through.
function rank(name: string): number {
  if (name === 'relay') return 1;
  return name === 'once' ? -1 : 0;
}

/** Calls `handler` for each event, and returns the function that stops it. */
export function listen<Target extends EventTarget, Name extends string>(
  target: Target,
  name: Name,
  handler: Handler<Target, Name>,
  options?: AddEventListenerOptions | boolean,
): () => void {
  const { signal, once, ...native } = typeof options === 'object' ? options : { capture: options };
  const [type, calls] = parseEvent(once ? `${name}:once` : name, (word) => modifiers[word]);

  const handlers = listening.get(target) ?? new WeakMap<object, Map<string, () => void>>();
  const stops = handlers.get(handler) ?? new Map<string, () => void>();
  listening.set(target, handlers.set(handler, stops));
  const key = [!native.capture, type, calls.map(String).sort()].join();
  if (stops.has(key)) return stops.get(key)!;

  const controller = new AbortController();
  const stop = (): void => controller.abort();
  let step: Step = (event, element) =>
    typeof handler === 'function'
      ? handler.call(element as never, event as never)
      : handler.handleEvent(event as never);
  for (const [word, argument] of calls.reverse().sort(([a], [b]) => rank(a) - rank(b))) {
    try {
      step = modifiers[word]!(step, argument, controller);
    } catch (cause) {
      throw new SyntaxError(`listen: bad modifier :${word}(${argument ?? ''}): ${cause}`, {
        cause,
      });
    }
  }

  if (!signal?.aborted) {
    stops.set(key, stop);
    controller.signal.addEventListener('abort', () => stops.delete(key));
    signal?.addEventListener('abort', stop, { signal: controller.signal });
    target.addEventListener(type, (event) => step(event, target), {
      ...native,
      signal: controller.signal,
    });
  }
  return stop;
}

/** One stage between an event and its handler. `element` becomes the handler's `this`. */
export type Step = (event: Event, element: EventTarget) => void;

/**
 * Builds a stage that may pass events on to `next`. `argument` is the text in the brackets.
 * `controller` aborts when listening stops, and aborting it stops the listening.
 * Throw to reject the argument.
 */
export type Modifier = (
  next: Step,
  argument: string | undefined,
  controller: AbortController,
) => Step;

function milliseconds(argument = '250'): number {
  if (!/^\d{1,9}(\.\d+)?$/.test(argument)) throw new Error('give milliseconds');
  return +argument;
}

const once: Modifier = (next, argument, controller) => {
  if (argument) throw new Error('it takes no argument');
  return (event, element) => {
    controller.abort();
    next(event, element);
  };
};

const throttle: Modifier = (next, argument) => {
  const interval = milliseconds(argument);
  let last = -Infinity;
  return (event, element) => {
    if (performance.now() - last < interval) return;
    last = performance.now();
    next(event, element);
  };
};

const pause: Modifier = (next, argument, controller) => {
  const delay = milliseconds(argument);
  let timer: number;
  controller.signal.addEventListener('abort', () => clearTimeout(timer));
  return (event, element) => {
    clearTimeout(timer);
    timer = setTimeout(next, delay, event, element);
  };
};

const relay: Modifier = (next, selector = '') => {
  // Throws now, rather than at each event, if the selector is malformed.
  new DocumentFragment().querySelector(selector);
  return (event, target) => {
    for (const node of event.composedPath()) {
      if (node === target) return;
      if ((node as Element).matches?.(selector)) return next(event, node);
    }
  };
};

export const modifiers: Record<string, Modifier | undefined> = {
  __proto__: null as never,
  once,
  throttle,
  pause,
  relay,
};

/** Adds a modifier, for use as `listen(target, 'click:name(argument)', handler)`. */
export function defineModifier(name: string, modifier: Modifier): void {
  if (!/^[a-z][\w-]*$/i.test(name) || modifiers[name]) {
    throw new Error(`defineModifier: "${name}" is taken or is not a plain word`);
  }
  modifiers[name] = modifier;
}

import type { ReactiveElement } from '@lit/reactive-element';
import { ready } from '../../toolkit/events/ready.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { holdEvent, INPUT_TYPES } from './held-input.js';
import { Inputs } from './inputs.js';

/** What an element's `interaction/` folder exports. */
export interface InteractionCode<Context, Interaction> {
  start(context: Context, inputs: Inputs): Interaction;
}

/** That code, or the way to fetch it. */
export type CodeSource<Context, Interaction> =
  InteractionCode<Context, Interaction> | (() => Promise<InteractionCode<Context, Interaction>>);

export interface LateOptions<Context> {
  /** What the interaction code is given to work with. */
  context(): Context;
  /** Whether an event shows that a visitor is coming near a target. */
  isNear(event: Event): unknown;
}

/**
 * The line between an element's load-time side and its interaction code. It fetches that code at the
 * first need, holds input and calls until it has arrived, and then replays them.
 */
export class Late<Context, Interaction> {
  /** Absent until the code is there and the element is at work. */
  current?: Interaction;
  /** Whether the last fetch failed. The next click or key tries again. */
  hasFailed = false;
  readonly #host: ReactiveElement;
  readonly #class: { interaction: CodeSource<Context, Interaction> };
  readonly #options: LateOptions<Context>;
  readonly #heard = new WeakSet<Event>();
  readonly #held: Event[] = [];
  #inputs?: Inputs;
  #fetching?: Promise<Interaction | undefined>;

  constructor(host: ReactiveElement, options: LateOptions<Context>) {
    this.#host = host;
    this.#class = host.constructor as never;
    this.#options = options;
  }

  /** Call when the element starts work in a scope. */
  begin(scope: ParentNode, signal: AbortSignal): void {
    const inputs = (this.#inputs = new Inputs(scope, signal));
    signal.addEventListener('abort', () => (this.current = this.#inputs = undefined));
    const code = this.#class.interaction;
    if (typeof code !== 'function') this.current = code.start(this.#options.context(), inputs);
    for (const type of this.current ? ['click'] : INPUT_TYPES)
      scope.addEventListener(type, (event) => this.#hold(event), { capture: true, signal });
  }

  /** Takes events from before the element was there. */
  replay(events: Event[]): void {
    for (const event of events.filter((each) => !this.#heard.has(each))) {
      if (this.current) this.#inputs!.replay(event);
      else this.#hold(event);
    }
  }

  /** Makes a call now and gives its result, or else makes it when the code has arrived. */
  call<Result>(use: (interaction: Interaction) => Result): Result | undefined {
    if (this.current) return use(this.current);
    if (!this.hasFailed) void this.load().then((interaction) => interaction && use(interaction));
  }

  /** For a method that may be called before the page is parsed, or the element has started. */
  async whenReady(): Promise<Interaction | undefined> {
    await ready(this.#host.ownerDocument);
    if (this.#host.isConnected) await this.#host.updateComplete;
    return this.current ?? this.load();
  }

  /** Resolves to nothing if the code can't be had. */
  readonly load = (): Promise<Interaction | undefined> =>
    (this.#fetching ??= this.#fetch().finally(() => (this.#fetching = undefined)));

  #hold(event: Event): void {
    this.#heard.add(event);
    if (this.current) return;
    if (!this.hasFailed && this.#options.isNear(event)) void this.load();
    if (this.#fetching) holdEvent(this.#held, event);
  }

  async #fetch(): Promise<Interaction | undefined> {
    const source = this.#class.interaction;
    // The loader, or the browser, names a file that fails.
    const code = typeof source === 'function' ? await source().catch(() => undefined) : source;
    const held = this.#held.splice(0);
    const inputs = this.#inputs;
    if (this.hasFailed !== !code) this.#host.requestUpdate();
    this.hasFailed = !code;
    if (!inputs) return;
    if (!code) {
      const options = { capture: true, once: true, signal: inputs.signal };
      for (const type of ['pointerdown', 'keydown'])
        windowOf(this.#host).addEventListener(type, this.load, options);
      return;
    }
    this.#class.interaction = code;
    this.current ??= code.start(this.#options.context(), inputs);
    for (const event of held) inputs.replay(event);
    return this.current;
  }
}

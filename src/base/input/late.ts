import type { ReactiveElement } from '@lit/reactive-element';
import { ready } from '../../toolkit/events/ready.js';
import { holdEvent, INPUT_TYPES } from './held-input.js';
import { Inputs } from './inputs.js';
import { modulesOf, type LateModule } from './late-module.js';
import { LookAhead } from './look-ahead.js';

/** What an element's `interaction/` folder exports. */
export interface InteractionCode<Context, Interaction> {
  start(context: Context, inputs: Inputs): Interaction;
}

export interface LateOptions<Context, Interaction> {
  /** What the interaction code is given to work with. */
  context(): Context;
  /** Whether an event shows that a visitor is coming near a target. */
  isNear(event: Event): unknown;
  /** The targets whose code is to be fetched when they are near the screen. */
  upcoming?(): Element[];
  /** Makes such a target ready for its first tap. */
  prepare?(interaction: Interaction, target: Element): void;
}

/**
 * The line between an element's load-time side and its interaction code. It has that code fetched when a target
 * is near the screen or a visitor is near a target, holds input and calls until it has arrived, and then replays them.
 */
export class Late<Context, Interaction> {
  /** Absent until the code is there and the element is at work. */
  current?: Interaction;
  readonly #host: ReactiveElement;
  readonly #module: LateModule<InteractionCode<Context, Interaction>>;
  readonly #options: LateOptions<Context, Interaction>;
  readonly #heard = new WeakSet<Event>();
  readonly #held: Event[] = [];
  #inputs?: Inputs;
  #lookAhead?: LookAhead;
  #hadFailed = false;

  constructor(host: ReactiveElement, options: LateOptions<Context, Interaction>) {
    this.#host = host;
    this.#module = modulesOf<{ interaction: InteractionCode<Context, Interaction> }>(
      host,
    ).interaction;
    this.#options = options;
  }

  get hasFailed(): boolean {
    return this.#module.hasFailed;
  }

  /** Call when the element starts work in a scope. */
  begin(scope: ParentNode, signal: AbortSignal): void {
    this.#inputs = new Inputs(scope, signal);
    signal.addEventListener(
      'abort',
      () => (this.current = this.#inputs = this.#lookAhead = undefined),
    );
    this.#module.watch(signal, () => this.#start());
    this.#start();
    for (const type of this.current ? ['click'] : INPUT_TYPES)
      scope.addEventListener(type, (event) => this.#hold(event), { capture: true, signal });
    const { upcoming, prepare } = this.#options;
    if (this.current || !upcoming) return;
    this.#lookAhead = new LookAhead(this.#host, signal, upcoming, (target) =>
      this.call((interaction) => prepare?.(interaction, target)),
    );
    this.lookAhead();
  }

  /** Call when there may be new targets. */
  lookAhead(): void {
    if (!this.current || this.#options.prepare) this.#lookAhead?.refresh();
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
  async load(): Promise<Interaction | undefined> {
    await this.#module.load(this.#host);
    return this.current;
  }

  #hold(event: Event): void {
    this.#heard.add(event);
    if (this.current) return;
    if (!this.hasFailed && this.#options.isNear(event)) void this.load();
    if (this.#module.isLoading) holdEvent(this.#held, event);
  }

  #start(): void {
    const held = this.#held.splice(0);
    if (this.#hadFailed !== this.hasFailed) this.#host.requestUpdate();
    this.#hadFailed = this.hasFailed;
    const [code, inputs] = [this.#module.current, this.#inputs!];
    if (!code) return;
    this.current = code.start(this.#options.context(), inputs);
    for (const event of held) inputs.replay(event);
  }
}

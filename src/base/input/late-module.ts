import { windowOf } from '../../toolkit/nodes/tree.js';

/**
 * A part of an element's code that the lazy builds fetch when it is needed, and the one-file builds have at hand.
 * All elements of one class share it.
 */
export class LateModule<Code> {
  /** Absent until it has arrived. */
  current?: Code;
  /** Whether the last fetch failed. The visitor's next press or key tries again. */
  hasFailed = false;
  readonly #source?: () => Promise<Code>;
  readonly #listeners = new Set<() => void>();
  #loading?: Promise<Code | undefined>;

  /** Takes the code, or the way to fetch it. */
  constructor(source: Code | (() => Promise<Code>)) {
    if (typeof source === 'function') this.#source = source as () => Promise<Code>;
    else this.current = source;
  }

  get isLoading(): boolean {
    return !!this.#loading;
  }

  /** Calls `changed` when the code arrives or fails to, whoever asked for it. */
  watch(signal: AbortSignal, changed: () => void): void {
    if (this.current) return;
    this.#listeners.add(changed);
    signal.addEventListener('abort', () => this.#listeners.delete(changed));
  }

  /** Resolves to nothing if the code can't be had. `near` is in the window whose visitor it is for. */
  async load(near: Element): Promise<Code | undefined> {
    return this.current ?? (this.#loading ??= this.#fetch(near));
  }

  /** The code if it is there. Otherwise it is asked for, unless that has just failed. */
  request(near: Element): Code | undefined {
    if (!this.current && !this.hasFailed) void this.load(near);
    return this.current;
  }

  async #fetch(near: Element): Promise<Code | undefined> {
    // The loader, or the browser, names a file that fails.
    this.current = await this.#source!().catch(() => undefined);
    this.#loading = undefined;
    this.hasFailed = !this.current;
    if (this.hasFailed) this.#retryAtNextInput(near);
    for (const changed of [...this.#listeners]) changed();
    return this.current;
  }

  #retryAtNextInput(near: Element): void {
    const retries = new AbortController();
    const retry = (): void => {
      retries.abort();
      if (this.#listeners.size > 0) void this.load(near);
    };
    for (const type of ['pointerdown', 'keydown'])
      windowOf(near).addEventListener(type, retry, { capture: true, signal: retries.signal });
  }
}

export type LateModules<Code> = { readonly [Name in keyof Code]: LateModule<Code[Name]> };

/** The late modules of an element's class, which its `index.ts` or `lazy.ts` gives it. */
export const modulesOf = <Code>(host: Element): LateModules<Code> =>
  (host.constructor as unknown as { modules: LateModules<Code> }).modules;

/** Makes the value of a class's `modules` from each one's code, or the way to fetch it. */
export const lateModules = (sources: Record<string, unknown>): unknown =>
  Object.fromEntries(
    Object.entries(sources).map(([name, source]) => [name, new LateModule(source)]),
  );

// Cards and sticky columns have code of their own, which the lazy builds fetch only for a page that asks for them.
import type { ReactiveElement } from '@lit/reactive-element';
import type { Cards } from './cards/index.js';
import type { StickyColumns } from './sticky-column/index.js';

export interface OptionCode {
  Cards?: typeof Cards;
  StickyColumns?: typeof StickyColumns;
}

interface Supplier {
  optionCode: OptionCode;
  optionSources: Record<keyof OptionCode, () => Promise<OptionCode>>;
}

/** One element's access to that code. The element is updated when some arrives. */
export class Options {
  readonly #host: ReactiveElement;
  readonly #requested = new Set<keyof OptionCode>();
  #fetchCount = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  get isFetching(): boolean {
    return this.#fetchCount > 0;
  }

  /** Gives an option's class, or starts to fetch it and gives undefined. If the fetch fails, tables just scroll. */
  get<Name extends keyof OptionCode>(name: Name): OptionCode[Name] {
    const { optionCode } = this.#host.constructor as unknown as Supplier;
    if (!optionCode[name] && !this.#requested.has(name)) void this.#fetch(name);
    return optionCode[name];
  }

  async #fetch<Name extends keyof OptionCode>(name: Name): Promise<void> {
    const { optionCode, optionSources } = this.#host.constructor as unknown as Supplier;
    this.#requested.add(name);
    this.#fetchCount++;
    // The loader, or the browser, names a file that fails.
    const module = await optionSources[name]().catch(() => undefined);
    this.#fetchCount--;
    if (module) optionCode[name] = module[name];
    this.#host.requestUpdate();
  }
}

import { Inputs } from '../../../base/input/inputs.js';
import { Targets } from '../../../base/targets/targets.js';
import { inDocumentOrder } from '../../../toolkit/nodes/tree.js';
import type { Host } from '../host.js';
import { followPartRules } from './controls/part-rules.js';
import type { download } from './download.js';
import { Searcher } from './searcher.js';
import { TableSearch, type SearchContext } from './table-search.js';

export interface SearchingContext {
  host: Host;
  targets: Targets<HTMLTableElement>;
  /** Fetches the code that saves a file. */
  loadDownload(): Promise<{ download: typeof download }>;
}

/** One element's searchers, and the work behind its methods. */
export class Searching {
  readonly #context: SearchContext;
  readonly #signal: AbortSignal;
  #isStyled = false;
  readonly #searchers = new Map<HTMLTableElement, Searcher>();

  constructor(context: SearchingContext, { signal }: Inputs) {
    this.#context = { ...context };
    this.#signal = signal;
  }

  has(table: HTMLTableElement): boolean {
    return this.#searchers.has(table);
  }

  serve(table: HTMLTableElement): void {
    const { host, targets } = this.#context;
    if (!targets.enhanced.has(table)) return;
    if (!this.#isStyled) followPartRules(host, this.#signal);
    this.#isStyled = true;
    if (!this.has(table)) this.#searchers.set(table, new Searcher(table, this.#context));
    this.#searchers.get(table)!.refresh();
  }

  release(table: HTMLTableElement): void {
    this.#searchers.get(table)?.stop();
    this.#searchers.delete(table);
  }

  /** A table's search, or the first one's. */
  searchOf(table?: HTMLTableElement): TableSearch | undefined {
    this.#context.targets.flush();
    const searchers = [...this.#searchers.values()].filter(
      (searcher) => !table || searcher.table === table,
    );
    for (const searcher of searchers) searcher.flush();
    return searchers
      .filter(({ search }) => search)
      .sort((a, b) => inDocumentOrder(a.table, b.table))[0]?.search;
  }
}

export const start = (context: SearchingContext, inputs: Inputs): Searching =>
  new Searching(context, inputs);

import type { Inputs } from '../../../base/input/inputs.js';
import { inDocumentOrder } from '../../../toolkit/nodes/tree.js';
import { Lifecycle, type SearchContext } from './lifecycle.js';
import type { TableSearch } from './table-search.js';

/** One element's tables, and the search that each has. */
export class TableRegistry {
  readonly #context: SearchContext;
  readonly #signal: AbortSignal;
  readonly #tables = new Map<HTMLTableElement, Lifecycle>();

  constructor(context: SearchContext, { signal }: Inputs) {
    this.#context = context;
    this.#signal = signal;
  }

  has(table: HTMLTableElement): boolean {
    return this.#tables.has(table);
  }

  serve(table: HTMLTableElement): void {
    const { targets } = this.#context;
    if (!targets.enhanced.has(table) || this.#signal.aborted) return;
    if (!this.has(table)) this.#tables.set(table, new Lifecycle(table, this.#context));
    this.#tables.get(table)!.refresh();
  }

  release(table: HTMLTableElement): void {
    const lifecycle = this.#tables.get(table);
    this.#tables.delete(table);
    lifecycle?.stop();
  }

  /** A table's search, or the first one's. */
  searchOf(table?: HTMLTableElement): TableSearch | undefined {
    this.#context.targets.flush();
    const candidates = [...this.#tables.values()].filter((each) => !table || each.table === table);
    for (const each of candidates) each.flush();
    return candidates
      .filter(({ search }) => search)
      .sort((a, b) => inDocumentOrder(a.table, b.table))[0]?.search;
  }
}

export const start = (context: SearchContext, inputs: Inputs): TableRegistry =>
  new TableRegistry(context, inputs);

import type { Targets } from '../../../base/targets/targets.js';
import { RowModel, type RowClient } from '../../../table/rows/row-model.js';
import { isSingledOut } from '../../../table/verdict/asked.js';
import type { Host } from '../host.js';
import type { Modules } from '../modules.js';
import { isCandidate, isServed, isSwitchedOff, minRowsOf } from '../offer.js';
import { TableSearch } from './table-search.js';

export interface SearchContext {
  host: Host;
  targets: Targets<HTMLTableElement>;
  modules: Modules;
}

/** Watches one table, and gives it a search for as long as it is to have one. */
export class Lifecycle {
  readonly table: HTMLTableElement;
  search?: TableSearch;
  readonly #context: SearchContext;
  readonly #model: RowModel;
  readonly #client: RowClient;
  #isStopped = false;

  constructor(table: HTMLTableElement, context: SearchContext) {
    this.table = table;
    this.#context = context;
    this.#client = {
      host: context.host,
      isAtWork: () => !!this.search,
      changed: (change) => {
        this.search?.changed(change);
        this.#review();
      },
      rowsChanged: () => this.search?.rowsChanged(),
      settled: () => this.search?.settled(),
      reordering: () => this.search?.reordering(),
    };
    this.#model = RowModel.join(table, this.#client);
  }

  flush(): void {
    this.#model.flush();
  }

  /** Takes up the element's attributes afresh. */
  refresh(): void {
    this.flush();
    if (!this.#model.header) this.#model.refresh();
    const { search } = this;
    this.#review(true);
    if (search === this.search) search?.refresh();
  }

  stop(): void {
    this.#isStopped = true;
    this.#endSearch();
    this.#model.leave(this.#client);
  }

  #endSearch(): void {
    const { search } = this;
    this.search = undefined;
    // Stopping writes to the table, which would drown any edits that are still to be heard.
    this.flush();
    search?.stop();
  }

  /** A table that has a search keeps it while rows come and go, so its length counts only if `checksLength`. */
  #review(checksLength = !this.search): void {
    // A table that has left the page is about to be released.
    if (this.#isStopped || !this.table.isConnected) return;
    const { host, targets, modules } = this.#context;
    const hasServer = isServed(host, this.table, isSingledOut(this.table, targets.scope));
    // Without its code, a search would take the server's page of rows for all of them.
    const isWanted = this.#isWanted(checksLength) && (!hasServer || !!modules.server.current);
    if (this.search && (!isWanted || this.search.isServed !== hasServer)) this.#endSearch();
    if (isWanted && !this.search) {
      this.search = new TableSearch(this.#model, host, modules, hasServer);
      // A handler of the first search may change the table, which must find this one in place.
      this.search.start();
    }
    if (!this.#isStopped) this.#model.markTable();
  }

  #isWanted(checksLength: boolean): boolean {
    const { table } = this;
    const { host, targets } = this.#context;
    const isAlone = isSingledOut(table, targets.scope);
    if (isSwitchedOff(table)) return false;
    if (!this.search && !isCandidate(host, table, this.#model, isAlone)) return false;
    const records = this.#model.rows()?.records;
    return !!records && (!checksLength || records.length >= minRowsOf(host, table, isAlone));
  }
}

import { RowModel, type RowClient } from '../../../table/rows/row-model.js';
import { isSingledOut } from '../../../table/verdict/asked.js';
import type { Host } from '../host.js';
import { isCandidate, isSwitchedOff, minRowsOf } from '../offer.js';
import { TableSearch, type SearchContext } from './table-search.js';

/** Watches one table, and gives it a search for as long as it is to have one. */
export class Searcher {
  readonly table: HTMLTableElement;
  search?: TableSearch;
  readonly #host: Host;
  readonly #context: SearchContext;
  readonly #model: RowModel;
  readonly #client: RowClient;

  #isStopped = false;

  constructor(table: HTMLTableElement, context: SearchContext) {
    const { host } = context;
    this.table = table;
    this.#host = host;
    this.#context = context;
    this.#client = {
      host,
      isAtWork: () => !!this.search,
      changed: (change) => {
        this.search?.changed(change);
        this.#review();
      },
      settled: () => this.search?.settle(),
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
    this.flush();
    this.search?.stop();
    this.#model.leave(this.#client);
  }

  /** A table that has a search keeps it while rows come and go, so its length counts only if `checksLength`. */
  #review(checksLength = !this.search): void {
    if (this.#isStopped) return;
    const { table } = this;
    const isAlone = isSingledOut(table, this.#context.targets.scope);

    const isWanted = this.#isWanted(isAlone, checksLength);
    if (this.search && !isWanted) {
      this.search.stop();
      this.search = undefined;
    }
    if (isWanted && !this.search) {
      this.search = new TableSearch(this.#model, this.#context);
      // A handler of the first search may change the table, which must find this one in place.
      this.search.start();
    }
    this.#model.markTable();
  }

  #isWanted(isAlone: boolean, checksLength: boolean): boolean {
    const { table } = this;
    const model = this.#model;
    if (!this.search && !isCandidate(this.#host, table, model, isAlone)) return false;
    const { header } = model;
    if (!header || isSwitchedOff(table)) return false;
    const records = model.write(() => model.reader.structure(header).records);
    return !!records && (!checksLength || records.length >= minRowsOf(this.#host, table, isAlone));
  }
}

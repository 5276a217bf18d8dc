import type { Scope } from '../../../base/targets/scope.js';
import { isBig } from '../../../table/cells/parts.js';
import { RowModel, type RowClient } from '../../../table/rows/row-model.js';
import { isSingledOut } from '../../../table/verdict/asked.js';
import type { Host } from '../host.js';
import { isCandidate, isSwitchedOff, minRowsOf, pageSizeOf } from '../offer.js';
import { TableSearch } from './table-search.js';

/** Watches one table, and gives it a search for as long as it is to have one. */
export class Searcher {
  readonly table: HTMLTableElement;
  search?: TableSearch;
  readonly #host: Host;
  readonly #scope: Scope;
  readonly #model: RowModel;
  readonly #client: RowClient;
  #allowsShadow?: boolean;
  #isStopped = false;

  constructor(host: Host, table: HTMLTableElement, scope: Scope) {
    this.table = table;
    this.#host = host;
    this.#scope = scope;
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
    const isAlone = isSingledOut(table, this.#scope);
    // A shadow root would make the browser lay out all of a big table again.
    this.#allowsShadow ??= !isBig(table) || pageSizeOf(this.#host) < Infinity;
    const isInHost = this.#allowsShadow && !this.#scope.selector && this.#scope.singlesOut(table);
    const isWanted = this.#isWanted(isAlone, checksLength);
    if (this.search && (!isWanted || this.search.controls.isInHost !== isInHost)) {
      this.search.stop();
      this.search = undefined;
    }
    if (isWanted) this.search ??= new TableSearch(this.#host, this.#model, isInHost);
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

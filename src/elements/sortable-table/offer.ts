import { CONVENTIONS } from '../../table/cells/conventions.js';
import {
  leadingRows,
  searchHeader,
  warnOfNoHeader,
  type Header,
  type HeaderSearch,
} from '../../table/header/header.js';
import { statedOrder } from '../../table/header/stated-order.js';
import type { SortKey } from '../../table/structure/order.js';
import { hasSortingMarkup } from '../../table/verdict/asked.js';
import { judge, verdictFor, type Verdict } from '../../table/verdict/verdict.js';
import { hasLeftovers, TableWatch } from '../../table/watch/table-watch.js';
import { HeaderControls } from './header/header-controls.js';
import type { OfferHost } from './host.js';
import { hasKnownSorter, isSortedByServer } from './known-sorters.js';

/** Our markup for a first order, and other sorters'. */
const FIRST_ORDER = {
  table: '[data-sortlist],[data-order],[data-sort-name]',
  cell: '[data-sort-initial],[data-sort-default],.onload-sort',
};

/** A link to a search's second page means nothing without the order, so that goes into the address too. */
export const isInLinkedSearch = (table: Element): boolean =>
  !!table.closest('searchable-table[remember=url i]');

const hasServersCount = (table: Element): boolean => table.hasAttribute('data-count');

/** Whether the markup says that a server chooses the rows. The search that asks it may be yet to come. */
export const awaitsServer = (table: Element): boolean =>
  table.matches('searchable-table[remote] table[id][data-count]:not([data-searchable=false i])');

export interface OfferContext {
  host: OfferHost;
  /** What warnings name. */
  element: Element;
  /** Whether the author wrapped this table or picked it out. */
  isSingledOut(): boolean;
  /** Whether the sorter can't be had just now. */
  isWithdrawn(): boolean;
  /** Asks for the table's sorter. */
  wake(): void;
}

/** What an offer asks of the sorter that takes over from it. */
interface Sorter {
  flush(): void;
  refresh(): void;
  stop(): void;
}

/** All that one table needs at load: a verdict, and its header's controls. A sorter takes over when there is more to do. */
export class Offer {
  static readonly #all = new WeakMap<Element, Offer>();
  readonly table: HTMLTableElement;
  readonly controls: HeaderControls;
  /** The include's first pass gives the first one, and the element that serves the table puts its own in that place. */
  context: OfferContext;
  verdict = verdictFor('no-header');
  /** Absent while we leave the table alone. */
  header?: Header;
  /** The order that the header shows. */
  order: SortKey[] = [];
  /** Whether another script sorts the table. Once it is set, it stays set. */
  hasRival = false;
  readonly #watch: TableWatch;
  #sorter?: Sorter;
  /** The author's edits that the sorter has yet to hear of. */
  #edits: MutationRecord[] = [];
  #hasControls = false;

  static of(table: Element): Offer | undefined {
    return Offer.#all.get(table);
  }

  constructor(table: HTMLTableElement, context: OfferContext) {
    Offer.#all.set(table, this);
    this.table = table;
    this.context = context;
    this.controls = new HeaderControls(
      () => this.context.host,
      () => {
        this.flush();
        this.draw();
      },
    );
    table.addEventListener('keydown', this.controls.pressKey);
    this.#watch = new TableWatch(table, (records) => {
      if (!this.header) return this.refresh();
      if (!this.context.isWithdrawn()) this.#edits = this.#edits.concat(records);
      this.context.wake();
    });
    this.#watch.ignoreModel();
  }

  get isAskedFor(): boolean {
    if (this.hasRival || this.table.matches(CONVENTIONS.off)) return false;
    return this.context.isSingledOut() || hasSortingMarkup(this.table);
  }

  flush(): void {
    (this.#sorter ?? this.#watch).flush();
  }

  /** Finds the header afresh and brings the controls up to date. */
  refresh(): void {
    this.flush();
    if (this.#sorter) return this.#sorter.refresh();
    this.review(searchHeader(this.table));
    this.order = statedOrder(this.header);
    this.draw();
    if (this.#hasWorkAtOnce) this.context.wake();
  }

  /** Leaves the watching to a sorter, and gives the edits that it has missed. */
  handOver(sorter: Sorter): MutationRecord[] {
    this.#sorter = sorter;
    return this.#edits.splice(0).concat(this.#watch.stop());
  }

  /** Judges the table, given what was found of its header. */
  review(found: HeaderSearch): void {
    this.verdict = this.#judge(found);
    const header = (this.header = this.verdict.isData ? found.header : undefined);
    if (header)
      this.#hasControls ||=
        leadingRows(this.table).filter((row) => !header.rows.includes(row)).length > 1;
    else if (!found.header && this.isAskedFor)
      warnOfNoHeader(this.context.element, this.table, found);
  }

  draw(): void {
    const header = this.#hasControls ? this.header : undefined;
    this.#watch.write(() => this.controls.render(header, this.order, this.context.isWithdrawn()));
    this.#watch.markTable(!!this.header);
  }

  /** Undoes everything. */
  stop(): void {
    Offer.#all.delete(this.table);
    this.table.removeEventListener('keydown', this.controls.pressKey);
    this.#sorter?.stop();
    this.#watch.stop();
    this.#watch.write(() => this.controls.render());
    this.#watch.markTable(false);
  }

  /** Whether the table has an order to take, rows to number or a header to stick, before any input. */
  get #hasWorkAtOnce(): boolean {
    const { table, header } = this;
    const { remember, stickyHeader } = this.context.host;
    const hasFirstOrder =
      table.matches(FIRST_ORDER.table) ||
      header?.columns.some(({ cell }) => cell.matches(FIRST_ORDER.cell));
    const hasRowNumbers = header?.rows.some((row) => row.querySelector(CONVENTIONS.rowNumbers));
    const remembers = remember != null || isInLinkedSearch(table);
    const hasWork =
      hasFirstOrder || hasRowNumbers || stickyHeader || remembers || hasServersCount(table);
    return (!!header && hasWork) || hasLeftovers(table);
  }

  #judge({ header, limit }: HeaderSearch): Verdict {
    const { table } = this;
    if (table.matches(CONVENTIONS.off)) return verdictFor('switched-off');
    this.hasRival ||= !!header && hasKnownSorter(table, header);
    if (this.hasRival) return verdictFor('other-sorter');
    if (!header) return verdictFor(limit ? 'past-limit' : 'no-header');
    // A table that has held records keeps its buttons, whatever rows come and go.
    if (this.verdict.reason === 'records') return this.verdict;
    if (this.isAskedFor || awaitsServer(table)) return verdictFor('asked-for');
    return isSortedByServer(header) ? verdictFor('server-sorts') : judge(table, header);
  }
}

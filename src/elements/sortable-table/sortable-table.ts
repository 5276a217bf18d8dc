import type { PropertyDeclarations } from '@lit/reactive-element';
import { removeLeftovers } from '../../base/element/added.js';
import { keyword } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { Late } from '../../base/input/late.js';
import { Targets } from '../../base/targets/targets.js';
import { isBig } from '../../table/cells/parts.js';
import type { SortKey } from '../../table/structure/order.js';
import { isSingledOut } from '../../table/verdict/asked.js';
import { isFit, LAYOUT, updateWhenParsed } from '../../table/verdict/fits.js';
import { explanationOf, type Explanation } from '../../table/verdict/reasons.js';
import { verdictFor } from '../../table/verdict/verdict.js';
import { inDocumentOrder, rootOf } from '../../toolkit/nodes/tree.js';
import { registerKind, type CustomKind } from '../../values/custom-kinds.js';
import { DIRECTIONS, type Direction } from '../../values/direction.js';
import { ENGLISH } from './host.js';
import type { ColumnName, SortOptions } from './host.js';
import type { Sorting, SortingContext } from './interaction/index.js';
import { Offer, type OfferContext } from './offer.js';
import { styles } from './styles.js';

/**
 * Makes the tables inside it sortable.
 *
 * @tag sortable-table
 * @fires {TableSortEvent} table-sort - Before a sort or reset. Cancelable.
 * @fires {TableSortedEvent} table-sorted - When every row is in place.
 * @cssprop [--sortable-table-arrow-color=inherit] - Colour of the arrows.
 * @cssprop [--sortable-table-arrow-size=1em] - Size of the arrows.
 * @cssprop [--sortable-table-idle-opacity=0.55] - Opacity of the arrows on unsorted columns.
 * @cssprop --sortable-table-sticky-top - Room above a sticky header. By default, that of the site's bars.
 * @cssprop --sortable-table-header-background - Background of a sticky header. By default, what is behind the table.
 * @cssprop [--sortable-table-header-color=inherit] - Text colour of a sticky header.
 */
export class SortableTable extends LocalizedElement<keyof typeof ENGLISH> {
  static override properties: PropertyDeclarations = {
    firstDirection: { attribute: 'first-direction' },
    resettable: { type: Boolean },
    remember: {},
    stickyHeader: { attribute: 'sticky-header', type: Boolean },
  };

  /** Adds a kind of value for every table. */
  static registerKind(kind: CustomKind): void {
    registerKind(kind);
  }

  /**
   * The direction of a column's first sort: `ascending` (default) or `descending`.
   * @attr first-direction
   */
  declare firstDirection?: 'ascending' | 'descending' | null;

  /**
   * A third click restores the original order.
   * @attr
   */
  declare resettable?: boolean;

  /**
   * Where to keep the visitor's order: `local`, `session`, `url` or `cookie`.
   * @attr
   */
  declare remember?: 'local' | 'session' | 'url' | 'cookie' | null;

  /**
   * Keeps the header in view while the table scrolls.
   * @attr sticky-header
   */
  declare stickyHeader?: boolean;

  readonly #late: Late<SortingContext, Sorting> = new Late(this, {
    context: () => ({ host: this, targets: this.#targets, offers: () => this.#offers() }),
    isNear: (event) => Offer.of(this.#targets.of(event)!)?.header,
    upcoming: () => [...this.#targets.enhanced].filter((table) => Offer.of(table)?.header),
    prepare: (sorting, table) => {
      const offer = Offer.of(table);
      if (offer?.header) sorting.sorterOf(offer).readAhead();
    },
  });

  readonly #targets: Targets<HTMLTableElement> = new Targets<HTMLTableElement>(this, {
    tag: 'sortable-table',
    styles,
    selector: () => 'table',
    fits: isFit,
    // Changing the wrapper's display would lay its tables out again.
    keepsBox: () => [...this.querySelectorAll('table')].some(isBig),
    start: (scope, signal) => {
      updateWhenParsed(this);
      removeLeftovers(this, 'status');
      // On the root, since a table of ours may be on show in another element's dialog.
      this.#late.begin(rootOf(scope), signal);
    },
    isCostly: true,
    afterBatch: () => this.#late.lookAhead(),
    serve: (tables) => tables.forEach((table) => this.#offer(table).refresh()),
    release: (table) => Offer.of(table)?.stop(),
  });

  constructor() {
    super(ENGLISH);
  }

  /** The first table's sort columns, the main one first. */
  get order(): SortKey[] {
    return structuredClone(this.#offers()[0]?.order ?? []);
  }

  /** Sorts by a column. Resolves when the rows are in place; to false if nothing was sorted. */
  async sort(column: ColumnName, direction?: Direction, options?: SortOptions): Promise<boolean> {
    return (await this.#late.whenReady())?.sort(column, direction, options) ?? false;
  }

  /** Restores the original order of one table, or of all. Resolves to false if that was cancelled. */
  async reset(table?: HTMLTableElement): Promise<boolean> {
    return (await this.#late.whenReady())?.reset(table) ?? false;
  }

  /** Shows and announces an order that you sorted yourself; `null` for none. Moves no rows. */
  async showSort(
    column: ColumnName | null,
    direction?: Direction,
    options?: SortOptions,
  ): Promise<void> {
    (await this.#late.whenReady())?.showSort(column, direction, options);
  }

  /** Says whether a table is taken for data, and why. It is the element's first table by default. */
  explain(table?: HTMLTableElement): Explanation {
    this.#targets.flush();
    table ??= this.#targets.findAll()[0];
    // The include puts several elements on a page, and whichever has the table can answer.
    const offer = Offer.of(table);
    offer?.flush();
    return explanationOf(
      offer?.verdict ?? verdictFor(table?.matches(LAYOUT) ? 'switched-off' : 'out-of-scope'),
    );
  }

  /** @internal */
  replay(events: Event[]): void {
    this.#late.replay(events);
  }

  protected override willUpdate(): void {
    // A mistake is reported now, and not only once somebody sorts.
    keyword(this, 'first-direction', this.firstDirection, DIRECTIONS);
  }

  /** The include's first pass may have made the table's offer already. */
  #offer(table: HTMLTableElement): Offer {
    const context: OfferContext = {
      host: this,
      element: this,
      isSingledOut: () => isSingledOut(table, this.#targets.scope),
      isWithdrawn: () => this.#late.hasFailed,
      wake: () =>
        this.#late.call((sorting) => Offer.of(table) === offer && sorting.sorterOf(offer)),
    };
    const offer = Offer.of(table) ?? new Offer(table, context);
    offer.context = context;
    return offer;
  }

  /** The tables that can be sorted, up to date and in document order. */
  #offers(): Offer[] {
    this.#targets.flush();
    const offers = [...this.#targets.enhanced]
      .sort(inDocumentOrder)
      .map((table) => Offer.of(table)!);
    for (const offer of offers) offer.flush();
    return offers.filter(({ header }) => header);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sortable-table': SortableTable;
  }
  interface CustomElementRegistry {
    whenDefined(name: 'sortable-table'): Promise<typeof SortableTable>;
  }
}

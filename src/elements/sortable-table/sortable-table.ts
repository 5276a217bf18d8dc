import type { PropertyDeclarations } from '@lit/reactive-element';
import { keyword } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { warn } from '../../base/element/warn.js';
import { Targets } from '../../base/targets/targets.js';
import { headerName } from '../../table/header-label.js';
import { isBig } from '../../table/parts.js';
import type { SortKey } from '../../table/rows/order.js';
import { isSingledOut } from '../../table/verdict/asked.js';
import { explanationOf, type Explanation } from '../../table/verdict/reasons.js';
import { verdictFor } from '../../table/verdict/verdict.js';
import { ready } from '../../toolkit/events/ready.js';
import { inDocumentOrder } from '../../toolkit/nodes/tree.js';
import { registerKind, type CustomKind } from '../../values/custom-kinds.js';
import { DIRECTIONS, type Direction } from '../../values/direction.js';
import { Announcer } from '../../base/announcer.js';
import { ENGLISH } from './host.js';
import { Sorter } from './sorter.js';
import { firstDirectionOf } from './state/first-order.js';
import { styles } from './styles.js';
import { isFit, updateWhenParsed, LAYOUT } from '../../table/fits.js';

/** A column's index from 0, its header's text, or its header cell. */
export type ColumnName = number | string | Element;

export interface SortOptions {
  /** Which table, where the element serves several. The first by default. */
  table?: HTMLTableElement;
  /** Keeps the present sort columns and adds this one after them. */
  add?: boolean;
}

/**
 * Makes the tables inside it sortable.
 *
 * @tag sortable-table
 * @fires {TableSortEvent} table-sort - Before a sort or reset. Cancelable.
 * @fires {TableSortedEvent} table-sorted - When every row is in place.
 * @cssprop [--sortable-table-arrow-color=inherit] - Colour of the arrows.
 * @cssprop [--sortable-table-arrow-size=1em] - Size of the arrows.
 * @cssprop [--sortable-table-idle-opacity=0.55] - Opacity of the arrows on unsorted columns.
 * @cssprop [--sortable-table-sticky-top=0px] - Room to leave above a sticky header.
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
   * A third click restores the served order.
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

  readonly #sorters = new Map<HTMLTableElement, Sorter>();
  readonly #announcer = new Announcer();
  readonly #targets = new Targets<HTMLTableElement>(this, {
    tag: 'sortable-table',
    styles,
    selector: () => 'table',
    fits: isFit,
    // Changing the wrapper's display would lay its tables out again.
    keepsBox: () => [...this.querySelectorAll('table')].some(isBig),
    start: () => updateWhenParsed(this),
    isCostly: true,
    serve: (tables) => tables.forEach((table) => this.#serve(table)),
    release: (table) => {
      this.#sorters.get(table)?.stop();
      this.#sorters.delete(table);
      if (!this.#sorters.size) this.#announcer.remove();
    },
  });

  constructor() {
    super(ENGLISH);
  }

  /** The first table's sort columns, the main one first. */
  get order(): SortKey[] {
    return structuredClone(this.#sorterFor()?.order ?? []);
  }

  /** Sorts by a column. Resolves when the rows are in place; to false if nothing was sorted. */
  async sort(column: ColumnName, direction?: Direction, options?: SortOptions): Promise<boolean> {
    await this.#started();
    const [sorter, order] = this.#resolve(column, direction, options) ?? [];
    return sorter?.sort(order!) ?? false;
  }

  /** Restores the served order of one table, or of all. Resolves to false if that was cancelled. */
  async reset(table?: HTMLTableElement): Promise<boolean> {
    await this.#started();
    this.#targets.flush();
    const sorters = [...this.#sorters.values()].filter(
      (sorter) => sorter.header && (!table || sorter.table === table),
    );
    return (await Promise.all(sorters.map((sorter) => sorter.sort([])))).every(Boolean);
  }

  /** Shows and announces an order that you sorted yourself; `null` for none. Moves no rows. */
  async showSort(
    column: ColumnName | null,
    direction?: Direction,
    options?: SortOptions,
  ): Promise<void> {
    await this.#started();
    const [sorter, order = []] =
      column == null
        ? [this.#sorterFor(options?.table)]
        : (this.#resolve(column, direction, options) ?? []);
    sorter?.show(order);
  }

  /** Says whether a table is taken for data, and why. It is the element's first table by default. */
  explain(table?: HTMLTableElement): Explanation {
    this.#targets.flush();
    table ??= this.#targets.findAll()[0];
    if (!table) return explanationOf(verdictFor('out-of-scope'));
    // The include puts several elements on a page, and whichever has the table can answer.
    const sorter = Sorter.of(table);
    sorter?.flush();
    return explanationOf(
      sorter?.verdict ?? verdictFor(table.matches(LAYOUT) ? 'switched-off' : 'out-of-scope'),
    );
  }

  /** @internal */
  replay(events: Event[]): void {
    for (const click of events.filter(({ type }) => type === 'click')) {
      this.#sorters.get(this.#targets.of(click)!)?.replay(click as MouseEvent);
    }
  }

  #serve(table: HTMLTableElement): void {
    if (!this.#sorters.has(table))
      this.#sorters.set(
        table,
        new Sorter(table, {
          host: this,
          announcer: this.#announcer,
          isSingledOut: () => isSingledOut(table, this.#targets.scope),
          mayAnswer: () => this.#targets.mayAnswer(table),
        }),
      );
    const sorter = this.#sorters.get(table)!;
    sorter.refresh();
    if (sorter.header) this.#announcer.prepare(this);
  }

  async #started(): Promise<void> {
    await ready(this.ownerDocument);
    if (this.isConnected) await this.updateComplete;
  }

  #sorterFor(table?: HTMLTableElement | null): Sorter | undefined {
    this.#targets.flush();
    const sorter = table
      ? this.#sorters.get(table)
      : [...this.#sorters.values()]
          .filter(({ header }) => header)
          .sort((a, b) => inDocumentOrder(a.table, b.table))[0];
    sorter?.flush();
    return sorter;
  }

  #resolve(
    name: ColumnName,
    wanted?: Direction,
    { table, add }: SortOptions = {},
  ): [Sorter, SortKey[]] | undefined {
    const sorter = this.#sorterFor(table ?? (name as Element)?.closest?.('table'));
    const columns = sorter?.header?.columns ?? [];
    const found =
      columns.find(({ index, label, cells }) => [index, label, ...cells].includes(name as never)) ??
      columns.find(({ cell }) => headerName(cell) === name);
    if (!found) {
      warn(
        this,
        `There is no sortable column "${name}". Give its index, header text or header cell.`,
      );
      return;
    }
    const column = found.index;
    const direction =
      keyword(this, 'direction', wanted, DIRECTIONS) ?? firstDirectionOf(this, found.cell);
    const kept = add ? sorter!.order.filter((key) => key.column !== column) : [];
    return [sorter!, [...kept, { column, direction }]];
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

import { Announcer } from '../../../base/accessibility/announcer.js';
import { BORROWED } from '../../../base/element/added.js';
import { keyword } from '../../../base/element/attributes.js';
import { warn } from '../../../base/element/warn.js';
import { Inputs } from '../../../base/input/inputs.js';
import { Targets } from '../../../base/targets/targets.js';
import { headerName } from '../../../table/header/header-label.js';
import type { SortKey } from '../../../table/structure/order.js';
import { DIRECTIONS, type Direction } from '../../../values/direction.js';
import type { Host } from '../host.js';
import { Offer } from '../offer.js';
import type { ColumnName, SortOptions } from '../host.js';
import { firstDirectionOf } from './first-order.js';
import { Sorter } from './sorter.js';

export interface SortingContext {
  host: Host;
  targets: Targets<HTMLTableElement>;
  /** The element's tables, in document order. */
  offers(): Offer[];
}

/** One element's sorters, and the work behind its methods. */
export class Sorting {
  readonly #context: SortingContext;
  readonly #inputs: Inputs;
  readonly #sorters = new WeakMap<Offer, Sorter>();
  readonly #announcer = new Announcer();

  constructor(context: SortingContext, inputs: Inputs) {
    this.#context = context;
    this.#inputs = inputs;
    const approach = (event: Event): void => {
      const offer = Offer.of(context.targets.of(event)!);
      if (offer?.header) this.sorterOf(offer);
    };
    for (const type of ['pointerover', 'focusin', 'mousedown', 'click']) inputs.on(type, approach);
    inputs.signal.addEventListener('abort', () => this.#announcer.remove());
  }

  /** A table's sorter, which starts work at the first need. */
  sorterOf(offer: Offer): Sorter {
    const { host, targets } = this.#context;
    const known = this.#sorters.get(offer);
    if (known) return known;
    const sorter = new Sorter(offer, {
      host,
      inputs: this.#inputs,
      announce: (table, text) => this.#announcer.say(this.#placeForStatus(table), text),
      mayAnswer: (table) => targets.mayAnswer(table),
    });
    this.#sorters.set(offer, sorter);
    sorter.refresh();
    if (offer.header) this.#announcer.prepare(this.#placeForStatus(offer.table));
    return sorter;
  }

  async sort(column: ColumnName, direction?: Direction, options?: SortOptions): Promise<boolean> {
    const [sorter, order] = this.#resolve(column, direction, options) ?? [];
    return sorter?.sort(order!) ?? false;
  }

  async reset(table?: HTMLTableElement): Promise<boolean> {
    return (
      await Promise.all(this.#offersFor(table).map((offer) => this.sorterOf(offer).sort([])))
    ).every(Boolean);
  }

  showSort(column: ColumnName | null, direction?: Direction, options?: SortOptions): void {
    const [offer] = this.#offersFor(options?.table);
    const [sorter, order = []] =
      column == null
        ? [offer && this.sorterOf(offer)]
        : (this.#resolve(column, direction, options) ?? []);
    sorter?.show(order);
  }

  /** Outside a modal dialog, the live region would be inert. */
  #placeForStatus(table: Element): Element {
    const { host } = this.#context;
    const dialog = table.closest(`dialog,[aria-modal=true],${BORROWED}`);
    return dialog && !dialog.contains(host) ? dialog : host;
  }

  #offersFor(table?: HTMLTableElement | null): Offer[] {
    return this.#context.offers().filter((offer) => !table || offer.table === table);
  }

  #resolve(
    name: ColumnName,
    wanted?: Direction,
    { table, add }: SortOptions = {},
  ): [Sorter, SortKey[]] | undefined {
    const { host } = this.#context;
    const [offer] = this.#offersFor(table ?? (name as Element)?.closest?.('table'));
    const sorter = offer && this.sorterOf(offer);
    const columns = offer?.header?.columns ?? [];
    const found =
      columns.find(({ index, label, cells }) => [index, label, ...cells].includes(name as never)) ??
      columns.find(({ cell }) => headerName(cell) === name);
    if (!found) {
      warn(
        host,
        `There is no sortable column "${name}". Give its index, header text or header cell.`,
      );
      return;
    }
    const column = found.index;
    const direction =
      keyword(host, 'direction', wanted, DIRECTIONS) ?? firstDirectionOf(host, found.cell);
    const kept = add ? offer.order.filter((key) => key.column !== column) : [];
    return [sorter, [...kept, { column, direction }]];
  }
}

export const start = (context: SortingContext, inputs: Inputs): Sorting =>
  new Sorting(context, inputs);

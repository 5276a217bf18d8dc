// What an element needs of a table before the row model is there.
import { mark } from '../../base/element/marks.js';
import { isElement } from '../../toolkit/nodes/tree.js';
import { CONVENTIONS } from '../cells/conventions.js';

/** Marks a table that we work on. It goes when the page is morphed. */
export const TABLE_RECORD = 'data-ue-table';

/** Marks the head, or each row of headers, that is kept in view. */
export const STICKY_HEADER = 'data-ue-sticky';

export const stickyHeaderParts = (table: HTMLTableElement): Element[] =>
  [table.tHead, ...Array.from({ length: 10 }, (_, y) => table.rows[y])].flatMap((part) =>
    part?.hasAttribute(STICKY_HEADER) ? part : [],
  );

/** What to watch in a table. */
export const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: [
    ...CONVENTIONS.values,
    ...'type order pin child'.split(' ').map((name) => `data-sort-${name}`),
    ...'class colspan rowspan datetime value alt aria-sort hidden open style data-sortable data-search data-searchable data-ue-header'.split(
      ' ',
    ),
    TABLE_RECORD,
  ],
};

// The row model is kept on the table, so that elements from separate scripts share it too.
export const MODEL = Symbol.for('unobtrusive-elements.row-model');

/** What a snapshot of a table that we had changed may hold. */
const LEFTOVERS = '[data-ue-order],[data-ue-out],[data-ue-wait],[data-ue-copy],[data-ue-stripe]';

export const hasLeftovers = (table: Element): boolean =>
  table.matches(`${LEFTOVERS},[data-ue-sorted]`) || !!table.querySelector(LEFTOVERS);

const isOnly = ([node, other]: NodeList, purpose: string): boolean =>
  !!node && !other && isElement(node) && node.matches(`[data-ue-added=${purpose}]`);

/** Whether a record only tells that a card's button has come or gone. */
export const isAboutCardButton = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  addedNodes.length + removedNodes.length === 1 &&
  (isOnly(addedNodes, 'details') || isOnly(removedNodes, 'details'));

/** Whether it only tells of that, or that a search's controls have been put in. */
const isAboutControls = (record: MutationRecord): boolean =>
  isAboutCardButton(record) ||
  (record.removedNodes.length === 0 && isOnly(record.addedNodes, 'search'));

/** Tells an element of the author's edits to a table. */
export class TableWatch {
  readonly #table: HTMLTableElement & {
    [MODEL]?: { flush(): void; write(work: () => void): void };
  };
  readonly #observer = new MutationObserver((records) => this.#report(records));
  readonly #edited: (records: MutationRecord[]) => void;

  constructor(table: HTMLTableElement, edited: (records: MutationRecord[]) => void) {
    this.#table = table;
    this.#edited = edited;
    this.#observer.observe(table, WATCHED);
  }

  flush(): void {
    this.#report(this.#observer.takeRecords());
  }

  /** Changes the table, unheard by this watch and by any row model. Flush first. */
  write(work: () => void): void {
    const model = this.#table[MODEL];
    model?.flush();
    if (model) model.write(work);
    else work();
    this.#observer.takeRecords();
  }

  /** Marks the table as taken on, or not. A row model sees to that itself. */
  markTable(isTaken: boolean): void {
    if (!this.#table[MODEL])
      this.write(() => mark(this.#table, TABLE_RECORD, isTaken ? {} : undefined));
  }

  /** Gives the records that were still to be reported. */
  stop(): MutationRecord[] {
    const records = this.#observer.takeRecords();
    this.#observer.disconnect();
    return records;
  }

  #report(records: MutationRecord[]): void {
    const edits = records.filter((record) => !isAboutControls(record));
    if (edits.length > 0) this.#edited(edits);
  }
}

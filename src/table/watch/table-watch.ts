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
    ...'class colspan rowspan datetime value alt aria-sort hidden open style data-sortable data-search data-searchable data-row-numbers data-hidden data-blank'.split(
      ' ',
    ),
    TABLE_RECORD,
  ],
};

// The row model is kept on the table, so that elements from separate scripts share it too.
export const MODEL = Symbol.for('unobtrusive-elements.row-model');

/** The watch, if any, that is not to hear what the row model writes. */
export const DEAF_WATCH = Symbol.for('unobtrusive-elements.deaf-watch');

/** What a snapshot of a table that we had sorted may hold, and what one with hidden rows may. */
export const MOVED = '[data-ue-order],[data-ue-wait]';
const HIDDEN = '[data-ue-out],[data-ue-copy],[data-ue-added=label],[data-ue-stripe],[data-ue-text]';

/** On a table that has a row model already, the marks of hidden rows are that model's own. */
export function hasLeftovers(table: Element): boolean {
  const leftovers = MODEL in table ? MOVED : `${MOVED},${HIDDEN}`;
  return table.matches(`${leftovers},[data-ue-sorted]`) || !!table.querySelector(leftovers);
}

/** Whether a record only tells that a card's button has come or gone. */
export function isAboutCardButton({ addedNodes, removedNodes }: MutationRecord): boolean {
  const node = addedNodes.length + removedNodes.length === 1 && (addedNodes[0] ?? removedNodes[0]);
  return !!node && isElement(node) && node.matches('[data-ue-added=details]');
}

/** Tells an element of the author's edits to a table. */
export class TableWatch {
  readonly #table: HTMLTableElement & {
    [MODEL]?: { flush(): void; write(work: () => void): void };
    [DEAF_WATCH]?: TableWatch;
  };
  readonly #observer = new MutationObserver((records) => this.#report(records));
  readonly #edited: (records: MutationRecord[]) => void;
  /** Edits that were taken from the observer just before the model wrote. */
  #unreported: MutationRecord[] = [];

  constructor(table: HTMLTableElement, edited: (records: MutationRecord[]) => void) {
    this.#table = table;
    this.#edited = edited;
    this.#observer.observe(table, WATCHED);
  }

  flush(): void {
    this.#report(this.#observer.takeRecords());
  }

  /** From now on, only the author's edits are reported, and not the rows that a search hides. */
  ignoreModel(): void {
    this.#table[DEAF_WATCH] = this;
  }

  /** Runs the row model's work unheard. */
  overlook<Result>(work: () => Result): Result {
    const records = this.#observer.takeRecords();
    if (records.length > 0) {
      this.#unreported = this.#unreported.concat(records);
      queueMicrotask(() => this.flush());
    }
    try {
      return work();
    } finally {
      this.#observer.takeRecords();
    }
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
    const records = this.#unreported.splice(0).concat(this.#observer.takeRecords());
    this.#observer.disconnect();
    if (this.#table[DEAF_WATCH] === this) delete this.#table[DEAF_WATCH];
    return records;
  }

  #report(records: MutationRecord[]): void {
    const edits = this.#unreported
      .splice(0)
      .concat(records)
      .filter((record) => !isAboutCardButton(record));
    if (edits.length > 0) this.#edited(edits);
  }
}

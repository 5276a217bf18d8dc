import type { Row } from '../../../../table/cells/parts.js';
import type { TableChange } from '../../../../table/structure/changes.js';

/** What is kept from one structure of a table to the next: each row's folded cells, a line for each. */
export class RowTexts {
  #lines = new WeakMap<Element, string>();
  #settings = '';

  get(row: Row): string | undefined {
    return this.#lines.get(row);
  }

  set(row: Row, lines: string): void {
    this.#lines.set(row, lines);
  }

  /** Starts afresh if what the texts depend on has changed. */
  dependOn(settings: string): void {
    if (settings !== this.#settings) this.#lines = new WeakMap();
    this.#settings = settings;
  }

  forget({ records, editedCells }: TableChange): void {
    for (const cell of editedCells) this.#lines.delete(cell.parentElement!);
    for (const { target, addedNodes } of records) {
      // Nobody saw what was done to a row while it was out of the table.
      for (const node of [target, ...addedNodes]) this.#lines.delete(node as Element);
      for (const node of addedNodes)
        (node as Element).querySelectorAll?.('tr').forEach((row) => this.#lines.delete(row));
    }
  }
}

import { keyword } from '../base/element/attributes.js';
import { languageOf } from '../base/language/language.js';
import { isElement } from '../toolkit/nodes/tree.js';
import type { ColumnReading } from '../values/read-column.js';
import { findBlocks } from './blocks.js';
import { Body } from './body.js';
import { labelOf, type CellText } from './cell-text.js';
import type { TableChange } from './changes.js';
import { Columns } from './columns.js';
import { CONVENTIONS } from './conventions.js';
import { looksLikeHeading, opennessOf } from './details.js';
import type { Header } from './header.js';
import { Inferred } from './inferred.js';
import { isRow, type Cell, type Row, type Section } from './parts.js';
import { isWide } from './row-shapes.js';
import { dataBlocks, type Block } from './rows/order.js';
import type { ParentFinder, ServedOrder } from './rows/served-order.js';

/** A table's body, in served order, divided into the rows that move together or stay put. */
export interface Structure {
  body: Body;
  /** By the parent that they move in. */
  sections: Map<Section, Block<Row>[]>;
  /** The blocks that hold records, through all the sections. */
  records: Block<Row>[];
}

const PINS = ['top', 'bottom', 'none'];

/** Reads one table when asked, and keeps what it read until that changes. It writes nothing. */
export class TableReader {
  readonly #host: Element;
  readonly #table: HTMLTableElement;
  readonly #served: ServedOrder;
  readonly #columns: Columns;
  readonly #texts = new WeakMap<Cell, CellText>();
  readonly #inferred = new Inferred();
  #structure?: Structure;

  /** Warnings are given in the name of `host`. */
  constructor(host: Element, table: HTMLTableElement, served: ServedOrder) {
    this.#host = host;
    this.#table = table;
    this.#served = served;
    this.#columns = new Columns(host);
  }

  structure(header: Header): Structure {
    return (this.#structure ??= this.#readStructure(header));
  }

  /** Each record's rank in a column, which may be a later one under a header that spans. */
  column(header: Header, column: number): ColumnReading {
    const { body, records } = this.structure(header);
    return this.#columns.read(
      column,
      header.columns.findLast(({ index }) => index <= column)!,
      records.map(({ rows }) => body.textAt(rows[0], column)),
    );
  }

  /** The same, for any column, even one that doesn't sort. `cell` is its header. */
  columnUnder(header: Header, column: number, cell: Cell): ColumnReading {
    const { body, records } = this.structure(header);
    const texts = records.map(({ rows }) => body.textAt(rows[0], column));
    return this.#columns.read(column, { index: column, cell, label: labelOf(cell) }, texts);
  }

  /** Forgets which rows there are, and the text of any cells that `change` touched. */
  forget(change?: TableChange): void {
    this.#structure = undefined;
    if (!change) return;
    for (const cell of change.editedCells) this.#texts.delete(cell);
    // Nobody saw what was done to a row while it was out of the table.
    const added = change.records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
    for (const node of added) {
      for (const cell of [node, ...node.querySelectorAll('td,th')])
        this.#texts.delete(cell as Cell);
    }
  }

  /** Notes the details that `change` has opened, and gives the way to find the row that a new one belongs to. */
  noteDetails({ records, openedRows }: TableChange): ParentFinder {
    const isDetailShape = (row: Row): boolean => isWide(row, 2, true) && !looksLikeHeading(row);
    for (const row of openedRows.filter(isDetailShape)) this.#inferred.set(row, 'child');

    // One wide row, slipped in by itself, is a detail being opened. At the end it may be a note.
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isRow);
    const lone = added.length === 1 && isDetailShape(added[0]) ? added[0] : undefined;
    const rowAbove = (row: Row): Row | undefined =>
      (row.previousElementSibling as Row | null) ?? undefined;
    const isOpened = (row: Row, servedAbove?: Row): boolean =>
      row === lone &&
      (!!row.nextElementSibling ||
        opennessOf(rowAbove(row), row) + opennessOf(servedAbove, row) > 0);
    if (lone && rowAbove(lone) && isOpened(lone)) this.#inferred.set(lone, 'child');

    return (row, servedAbove) => {
      if (isOpened(row, servedAbove)) this.#inferred.set(row, 'child');
      else if (!row.matches(CONVENTIONS.rows.child)) return;
      // A script puts a detail under the row that it sees, and a framework under the row that it served.
      const above = rowAbove(row);
      return opennessOf(servedAbove, row) > opennessOf(above, row) ? servedAbove : above;
    };
  }

  #readStructure(header: Header): Structure {
    const table = this.#table;
    for (const row of table.querySelectorAll('tr[data-sort-pin]')) {
      keyword(this.#host, 'data-sort-pin', row.getAttribute('data-sort-pin'), PINS, row);
    }
    const rows = new Map(
      this.#served.sections(table).map((section) => [section, this.#served.rows(section)]),
    );
    const body = new Body(header, rows, this.#texts);
    const sections = findBlocks(body, this.#inferred, languageOf(table));
    const records = dataBlocks([...sections.values()]);
    return { body, sections, records };
  }
}

import { keyword } from '../base/element/attributes.js';
import { languageOf } from '../base/language/language.js';
import { isElement } from '../toolkit/nodes/tree.js';
import type { ColumnReading } from '../values/read-column.js';
import { findBlocks, isFullWidth, type Inferred } from './blocks.js';
import { Body } from './body.js';
import type { CellText } from './cell-text.js';
import type { TableChange } from './changes.js';
import { Columns } from './columns.js';
import { CONVENTIONS } from './conventions.js';
import type { Header } from './header.js';
import { bodiesOf, type Cell, type Row, type Section } from './parts.js';
import type { Block } from './rows/order.js';

/** A table's body, in served order, divided into the rows that move together or stay put. */
export interface Structure {
  body: Body;
  sections: Map<Section, Block<Row>[]>;
  /** The blocks that hold records, through all the sections. */
  records: Block<Row>[];
}

const PINS = ['top', 'bottom', 'none'];

/** Reads one table when asked, and keeps what it read until that changes. It writes nothing. */
export class TableReader {
  readonly #host: Element;
  readonly #table: HTMLTableElement;
  readonly #servedRows: (section: Section) => Row[];
  readonly #columns: Columns;
  readonly #texts = new WeakMap<Cell, CellText>();
  readonly #inferred: Inferred = new WeakMap();
  #structure?: Structure;

  /** Warnings are given in the name of `host`. */
  constructor(host: Element, table: HTMLTableElement, servedRows: (section: Section) => Row[]) {
    this.#host = host;
    this.#table = table;
    this.#servedRows = servedRows;
    this.#columns = new Columns(host);
  }

  structure(header: Header): Structure {
    return (this.#structure ??= this.#readStructure(header));
  }

  /** Each record's rank in a column. */
  column(header: Header, column: number): ColumnReading {
    const { body, records } = this.structure(header);
    return this.#columns.read(
      header.columns.find(({ index }) => index === column)!,
      records.map(({ rows }) => body.textAt(rows[0], column)),
    );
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

  /** Whether a row that `change` added to a sorted table is a detail of the row above it. */
  isNewDetail(row: Row, { records }: TableChange, width: number): boolean {
    // One full-width row, slipped in between two sorted ones, is a detail being opened.
    const isAlone = records.length === 1 && records[0].addedNodes.length === 1;
    const isOpened = isAlone && !!row.nextElementSibling && isFullWidth(row, width, true);
    if (isOpened) this.#inferred.set(row, 'child');
    return isOpened || row.matches(CONVENTIONS.rows.child);
  }

  #readStructure(header: Header): Structure {
    const table = this.#table;
    for (const row of table.querySelectorAll('tr[data-sort-pin]')) {
      keyword(this.#host, 'data-sort-pin', row.getAttribute('data-sort-pin'), PINS, row);
    }
    const rows = new Map(bodiesOf(table).map((section) => [section, this.#servedRows(section)]));
    const body = new Body(header, rows, this.#texts);
    const sections = findBlocks(body, this.#inferred, languageOf(table));
    const records = [...sections.values()].flat().filter(({ role }) => role === 'data');
    return { body, sections, records };
  }
}

import { keyword } from '../../base/element/attributes.js';
import { languageOf } from '../../base/element/language.js';
import { isElement } from '../../toolkit/nodes/tree.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { isRow, type Cell, type Row, type Section } from '../cells/parts.js';
import type { Header } from '../header/header.js';
import { BLANK_MEANINGS } from './as-above.js';
import { findBlocks } from './blocks.js';
import { Body } from './body.js';
import type { CellText } from './cell-value.js';
import type { TableChange } from './changes.js';
import { isInListItem, isReactRow, looksLikeHeading, opennessOf } from './details.js';
import { Inferred } from './inferred.js';
import { dataBlocks, type Block } from './order.js';
import { isWide } from './row-shapes.js';

/** A table's body, in the original order, divided into the rows that move together or stay put. */
export interface Structure {
  body: Body;
  /** By the parent that they move in. */
  sections: Map<Section, Block<Row>[]>;
  /** The blocks that hold records, through all the sections. */
  records: Block<Row>[];
}

/** A table's sections and rows in their original order, whatever order they are in now. */
export interface OriginalRows {
  sections(table: HTMLTableElement): Section[];
  rows(section: Section): Row[];
}

/** Given a new row and the one above it in the original order, names the row that it is a detail of, if any. */
export type ParentFinder = (row: Row, originalAbove?: Row) => Row | undefined;

const PINS = ['top', 'bottom', 'none'];

/** Reads one table when asked, and keeps what it read until that changes. It writes nothing. */
export class TableReader {
  readonly #host: Element;
  readonly #table: HTMLTableElement;
  readonly #original: OriginalRows;
  readonly #texts = new WeakMap<Cell, CellText>();
  readonly #inferred = new Inferred();
  /** What each record says in a column, for as long as the structure holds. */
  readonly #columnTexts = new Map<number, CellText[]>();
  #structure?: Structure;

  /** Warnings are given in the name of `host`. */
  constructor(host: Element, table: HTMLTableElement, original: OriginalRows) {
    this.#host = host;
    this.#table = table;
    this.#original = original;
  }

  structure(header: Header): Structure {
    return (this.#structure ??= this.#readStructure(header));
  }

  /** Whether a structure is still the present one. */
  holds(structure: Structure): boolean {
    return structure === this.#structure;
  }

  /** Forgets which rows there are, and the text of any cells that `change` touched. */
  forget(change?: TableChange): void {
    this.#structure = undefined;
    this.#columnTexts.clear();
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
  noteDetails({ records, openedRows, editedCells }: TableChange): ParentFinder {
    const isDetailShape = (row: Row): boolean => isWide(row, 2, true) && !looksLikeHeading(row);
    for (const row of openedRows.filter(isDetailShape)) this.#inferred.set(row, 'child');

    // Wide rows, slipped in by themselves, are details being opened. One at the end may be a note.
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isRow);
    const details = new Set(
      added.every(isDetailShape) ? added.filter((row) => row.parentNode) : [],
    );
    const rowAbove = (row: Row): Row | undefined =>
      (row.previousElementSibling as Row | null) ?? undefined;
    const isOpened = (row: Row, originalAbove?: Row): boolean =>
      details.has(row) &&
      (details.size > 1 ||
        !!row.nextElementSibling ||
        isInListItem(row) ||
        opennessOf(rowAbove(row), row) + opennessOf(originalAbove, row) > 0 ||
        [...editedCells].some((cell) => cell.parentNode === originalAbove));
    for (const row of details) if (rowAbove(row) && isOpened(row)) this.#inferred.set(row, 'child');

    return (row, originalAbove) => {
      if (isOpened(row, originalAbove)) this.#inferred.set(row, 'child');
      else if (!row.matches(CONVENTIONS.rows.child)) return;
      // A script puts a detail under the row that it sees, and a framework under the row that it wrote.
      const above = rowAbove(row);
      const isByFramework =
        isReactRow(row) || opennessOf(originalAbove, row) > opennessOf(above, row);
      return isByFramework ? originalAbove : above;
    };
  }

  /** What each record says in a column. */
  textsIn(header: Header, column: number): CellText[] {
    const known = this.#columnTexts.get(column);
    if (known) return known;
    const { body, records } = this.structure(header);
    const texts = records.map(({ rows }) => body.textAt(rows[0], column));
    if (!texts.some(({ isLive }) => isLive)) this.#columnTexts.set(column, texts);
    return texts;
  }

  #readStructure(header: Header): Structure {
    const table = this.#table;
    for (const row of table.querySelectorAll('tr[data-sort-pin]')) {
      keyword(this.#host, 'data-sort-pin', row.getAttribute('data-sort-pin'), PINS, row);
    }
    for (const cell of new Set(header.labelRows.flat())) {
      keyword(this.#host, 'data-blank', cell?.getAttribute('data-blank'), BLANK_MEANINGS, cell);
    }
    const rows = new Map(
      this.#original.sections(table).map((section) => [section, this.#original.rows(section)]),
    );
    const body = new Body(header, rows, this.#texts);
    const sections = findBlocks(body, this.#inferred, languageOf(table));
    const records = dataBlocks([...sections.values()]);
    return { body, sections, records };
  }
}

import { languageOf } from '../../../../base/element/language.js';
import { cellText } from '../../../../table/cells/cell-text.js';
import { cellsOf, isHidden, type Row } from '../../../../table/cells/parts.js';
import type { TableChange } from '../../../../table/structure/changes.js';
import { languageHints } from '../../../../table/structure/hints.js';
import type { Block } from '../../../../table/structure/order.js';
import type { Structure, TableReader } from '../../../../table/structure/reader.js';
import { readColumn, type ColumnReading } from '../../../../values/read-column.js';
import { holds, standingTo, standingToCell, type Standing } from '../query/compare.js';
import { foldingFor, type Folding } from '../query/fold.js';
import { parseQuery } from '../query/parse.js';
import { columnNamed, columnsOf, type SearchColumn } from './columns.js';
import { FIELD, searchText, shownText } from './shown-text.js';

export type RecordBlock = Block<Row>;

/** Text to find, ready to test folded text with. */
export interface Needle {
  pattern: RegExp;
  column?: number;
}

export interface Matcher {
  needles: Needle[];
  /** Absent if every record matches. */
  test?(record: RecordBlock): boolean;
}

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

/** Answers queries about one structure of a table. It reads no cell until it is asked. */
export class SearchIndex {
  readonly structure: Structure;
  readonly columns: SearchColumn[];
  readonly folding: Folding;
  readonly hiddenByAuthor: Set<RecordBlock>;
  readonly #reader: TableReader;
  readonly #texts: RowTexts;
  readonly #values = new Map<number, Map<RecordBlock, string>>();
  readonly #shownReadings = new Map<number, ColumnReading>();
  /** Whether a cell can change with no report: a field does, and so does a nested table. */
  readonly #isLive: boolean;
  #positions?: Map<RecordBlock, number>;

  constructor(table: HTMLTableElement, reader: TableReader, structure: Structure, texts: RowTexts) {
    const language = languageOf(table);
    this.structure = structure;
    this.columns = columnsOf(structure.body.header);
    this.folding = foldingFor(language);
    this.hiddenByAuthor = new Set(
      structure.records.filter(
        ({ rows, section }) => isHidden(rows[0]) || (!!section && isHidden(section)),
      ),
    );
    this.#reader = reader;
    this.#texts = texts;
    this.#isLive = `${FIELD},table`.split(',').some((tag) => table.getElementsByTagName(tag)[0]);
    texts.dependOn(`${language} ${this.columns.map(({ isSearchable }) => isSearchable)}`);
  }

  /** Call before a search, since fields may have changed since the last. */
  refresh(): void {
    if (!this.#isLive) return;
    this.#values.clear();
    this.#shownReadings.clear();
  }

  columnNamed(name: string): SearchColumn | undefined {
    return columnNamed(this.columns, name, this.folding);
  }

  /** A record's folded text: a line for each column, and then its details. */
  textOf({ rows }: RecordBlock): string {
    const lead = this.#linesOf(rows[0], true);
    return rows.length === 1
      ? lead
      : [lead, ...rows.slice(1).map((row) => this.#linesOf(row, false))].join('\n');
  }

  /** What a record shows in a column. */
  valueOf(record: RecordBlock, column: number): string {
    if (!this.#values.has(column)) this.#values.set(column, new Map());
    const values = this.#values.get(column)!;
    if (!values.has(record)) {
      const cell = this.structure.body.cellAt(record.rows[0], column);
      values.set(
        record,
        cell ? shownText(cell) || searchText(cell) || cellText(cell, false).text.trim() : '',
      );
    }
    return values.get(record)!;
  }

  /** Each record's place in a column's order, by its original position. */
  readingOf(column: number): ColumnReading {
    return this.#reader.columnUnder(this.structure.body.header, column, this.columns[column].cell!);
  }

  compile(typed: string): Matcher {
    const { texts, comparisons } = parseQuery(typed, {
      columnNamed: (name) => {
        const column = this.columnNamed(name);
        return column?.isSearchable ? column.index : undefined;
      },
      canCompare: (column, operand) => !!this.#standing(column, operand),
    });
    const needles = texts.map(({ text, column }) => ({
      pattern: this.folding.pattern(this.folding.query(text)),
      column,
    }));
    const limits = comparisons.map(({ column, operator, operand }) => ({
      operator,
      standing: this.#standing(column, operand)!,
    }));
    const test = (record: RecordBlock): boolean => {
      const text = needles.length > 0 ? this.textOf(record) : '';
      return (
        needles.every(({ pattern, column }) =>
          pattern.test(column === undefined ? text : text.split('\n')[column]),
        ) &&
        limits.every(({ operator, standing }) =>
          holds(operator, standing(this.#positionOf(record))),
        )
      );
    };
    return { needles, test: needles.length + limits.length > 0 ? test : undefined };
  }

  #positionOf(record: RecordBlock): number {
    this.#positions ??= new Map(this.structure.records.map((each, position) => [each, position]));
    return this.#positions.get(record)!;
  }

  /** A cell may sort by a hidden number and show a date, so the operand is tried against both. */
  #standing(column: number, operand: string): Standing | undefined {
    const { records } = this.structure;
    const reading = this.readingOf(column);
    const asSorted = standingTo(operand, reading);
    if (asSorted) return asSorted;
    const values = records.map((record) => this.valueOf(record, column));
    if (!this.#shownReadings.has(column))
      this.#shownReadings.set(
        column,
        readColumn(values, languageHints(this.columns[column].cell!)),
      );
    const lower = operand.toLowerCase();
    const same = values.findIndex((value) => value.toLowerCase() === lower);
    return (
      standingTo(operand, this.#shownReadings.get(column)!) ??
      (same < 0 ? undefined : standingToCell(same, reading))
    );
  }

  #linesOf(row: Row, isLead: boolean): string {
    const known = this.#texts.get(row);
    if (known !== undefined) return known;
    const slots = this.structure.body.slots.get(row);
    const cells = slots ?? cellsOf(row);
    const lines = isLead
      ? this.columns.map(({ index, isSearchable }) =>
          isSearchable && cells[index] ? searchText(cells[index]) : '',
        )
      : cellsOf(row).map(searchText);
    const folded = this.folding.text(lines.join('\n'));
    const isShared = slots?.some((cell) => cell.parentNode !== row);
    if (!isShared && !(this.#isLive && row.querySelector(`${FIELD},table`)))
      this.#texts.set(row, folded);
    return folded;
  }
}

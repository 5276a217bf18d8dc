import { warn } from '../../base/element/warn.js';
import { readColumn, type ColumnOptions, type ColumnReading } from '../../values/read-column.js';
import { ODD } from '../../values/rank.js';
import { typeNames } from '../../values/types.js';
import { labelOf } from '../cells/cell-text.js';
import type { Cell } from '../cells/parts.js';
import type { Header, HeaderColumn } from '../header/header.js';
import type { CellText } from './cell-value.js';
import { hintsOf, languageHints } from './hints.js';
import type { TableReader } from './reader.js';

/** Phone layouts repeat the header in an element at the start of every cell. */
function withoutSharedLead(cells: CellText[]): string[] {
  const isFilled = ({ text }: CellText): boolean => /\S/.test(text);
  const label = cells.find(isFilled)?.lead?.trim() ?? '';
  const isShared =
    /\p{L}.*\p{L}/u.test(label) &&
    cells.every((cell) => cell.lead?.trim() === label || !isFilled(cell));
  return cells.map(({ text, lead = '' }) =>
    isShared ? text.slice(lead.length).replace(/^\s*:/, '') : text,
  );
}

/** Hidden keys exist to help weaker sorters, and are sometimes wrong or no keys at all. */
function readCells(cells: CellText[], options: ColumnOptions): ColumnReading {
  const texts = withoutSharedLead(cells);
  const shown = readColumn(texts, options);
  const firstKey = cells.find(({ key }) => key)?.key;
  // The same words in every cell are a label.
  if (!firstKey || cells.every(({ key }) => key === firstKey)) return shown;
  const isWhole = shown.kind !== 'text' && !shown.ranks.some(({ tier }) => tier === ODD);
  if (isWhole && /number|percent|currency|unit|list/.test(shown.kind)) return shown;
  const keyed = readColumn(
    cells.map(({ key }, y) => key ?? texts[y]),
    options,
  );
  return isWhole && keyed.kind === 'text' ? shown : keyed;
}

/** Reads columns as their headers direct, and keeps each reading until its column changes. */
export class Columns {
  static readonly #all = new WeakMap<TableReader, Columns>();
  readonly #host: Element;
  readonly #reader: TableReader;
  readonly #cache = new Map<
    number,
    { cells: CellText[]; settings: string; reading: ColumnReading }
  >();

  /** One table's columns. Warnings are given in the name of the first `host` to ask. */
  static of(reader: TableReader, host: Element): Columns {
    if (!Columns.#all.has(reader)) Columns.#all.set(reader, new Columns(reader, host));
    return Columns.#all.get(reader)!;
  }

  private constructor(reader: TableReader, host: Element) {
    this.#reader = reader;
    this.#host = host;
  }

  /** Each record's rank in a column, which may be a later one under a header that spans. */
  read(header: Header, column: number): ColumnReading {
    const own = header.columns.findLast(({ index }) => index <= column)!;
    return this.#read(column, own, this.#reader.textsIn(header, column));
  }

  /** The same, for any column, even one that doesn't sort. `cell` is its header. */
  readUnder(header: Header, column: number, cell: Cell): ColumnReading {
    const own = { index: column, cell, label: labelOf(cell) };
    return this.#read(column, own, this.#reader.textsIn(header, column));
  }

  #read(
    index: number,
    { index: first, cell, label }: Pick<HeaderColumn, 'index' | 'cell' | 'label'>,
    cells: CellText[],
  ): ColumnReading {
    const options = index === first ? hintsOf(this.#host, cell) : languageHints(cell);
    const settings = JSON.stringify([options, typeNames()]);
    const cached = this.#cache.get(index);
    if (
      cached?.settings === settings &&
      cached.cells.length === cells.length &&
      cached.cells.every((old, y) => old === cells[y])
    ) {
      return cached.reading;
    }

    const reading = readCells(cells, options);
    if (reading.ambiguity && index === first)
      warn(this.#host, `The column "${label}" ${reading.ambiguity}.`, cell);
    this.#cache.set(index, { cells, settings, reading });
    return reading;
  }
}

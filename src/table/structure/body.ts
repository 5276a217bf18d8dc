import { CONVENTIONS } from '../cells/conventions.js';
import { checkSize, layOut } from '../cells/grid.js';
import { cellAt, cellsOf, type Cell, type Row, type Section } from '../cells/parts.js';
import type { Header } from '../header/header.js';
import { cellValue, type CellText } from './cell-value.js';
import { acrossSpan } from './row-shapes.js';

const BLANK: CellText = { text: '' };

/** The grid below the header, in the original order. It holds until rows or cells come or go. */
export class Body {
  readonly header: Header;
  readonly sections: Map<Section, Row[]>;
  /** Only for the sections that have spans. Elsewhere a row's cells are its slots. */
  readonly slots = new Map<Row, Cell[]>();
  /** The blank cells under `data-blank="above"`, and the cell that has each one's label. Known once the records are. */
  asAbove = new Map<Cell, Cell>();
  readonly #texts: WeakMap<Cell, CellText>;

  #acrossSpan?: number;

  /** `texts` remembers what cells said, from one `Body` to the next. */
  constructor(header: Header, sections: Map<Section, Row[]>, texts: WeakMap<Cell, CellText>) {
    this.header = header;
    this.sections = sections;
    this.#texts = texts;
    let count = 0;
    for (const [section, rows] of sections) {
      checkSize((count += rows.length), header.width);
      if (!section.querySelector('[colspan]') && !section.querySelector('[rowspan]')) continue;
      layOut(rows.map(cellsOf)).forEach((slots, y) => this.slots.set(rows[y], slots));
    }
  }

  /** The fewest columns that a heading or a note spans. Reads styles. */
  get acrossSpan(): number {
    return (this.#acrossSpan ??= acrossSpan(this.header));
  }

  /** The cell that covers a slot, or whose label the slot shares. A short row has none there. */
  cellAt(row: Row, column: number): Cell | undefined {
    const cell = this.slots.has(row) ? this.slots.get(row)![column] : cellAt(row, column);
    return (cell && this.asAbove.get(cell)) ?? cell;
  }

  /** What the cell that covers a slot says. */
  textAt(row: Row, column: number): CellText {
    const cell = this.cellAt(row, column);
    if (!cell) return BLANK;
    let found = this.#texts.get(cell);
    if (!found || found.isLive) this.#texts.set(cell, (found = cellValue(cell)));
    return found;
  }

  isForcedData(row: Row): boolean {
    return row.matches(CONVENTIONS.rows.data);
  }
}

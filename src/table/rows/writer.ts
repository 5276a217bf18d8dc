import type { TableChange } from '../changes.js';
import type { Header } from '../header.js';
import { bodiesOf, cellsOf, rowsOf, type Row, type Section } from '../parts.js';
import type { Structure } from '../reader.js';
import { planMoves } from './arrange.js';
import { ONE_STEP, Reveal } from './reveal.js';
import { ServedOrder } from './served-order.js';
import { mergeSpans, refreshCopies, splitSpans } from './spans.js';

/** A row with this attribute is not displayed. The author's own `hidden` is never touched. */
const LEFT_OUT = 'data-ue-out';

const hasRowSpans = (table: Element, rows: Row[]): boolean =>
  !!table.querySelector('[rowspan]') &&
  rows.some((row) => cellsOf(row).some((cell) => cell.rowSpan !== 1));

/** The only code that moves or hides a table's rows, and the way back from both. */
export class RowWriter {
  readonly #table: HTMLTableElement;
  readonly #settled: () => void;
  readonly #served = new ServedOrder();
  #leftOut = new Set<Row>();
  #reveal?: Reveal;
  /** Whether the rows are in an order of ours. */
  hasMoved = false;

  /** `settled` is called when rows that were being shown in slices are all there. */
  constructor(table: HTMLTableElement, settled: () => void) {
    this.#table = table;
    this.#settled = settled;
    // The table may be a snapshot of one that we had changed.
    Reveal.recover(table);
    for (const section of bodiesOf(table)) {
      for (const row of section.querySelectorAll(`:scope>[${LEFT_OUT}]`))
        row.removeAttribute(LEFT_OUT);
      ServedOrder.recover(section);
      mergeSpans(section);
    }
  }

  get isBusy(): boolean {
    return !!this.#reveal;
  }

  servedRows(section: Section): Row[] {
    return this.#served.rows(section);
  }

  /** Gives each section's rows the order listed for it. */
  arrange({ body, sections }: Structure, order: Row[][]): void {
    for (const [section, blocks] of sections) splitSpans(section, blocks, body);
    const layout = new Map([...sections.keys()].map((section, i) => [section, order[i]]));
    for (const [section, rows] of layout) this.#served.depart(section, rows);
    this.#move(layout, body.header);
    this.hasMoved = true;
  }

  /** Restores the served order and spans: in slices if given the header, otherwise at once. */
  restore(header?: Header): void {
    if (this.hasMoved) {
      const sections = bodiesOf(this.#table);
      const hasCopies = !!this.#table.querySelector('[data-ue-split]');
      this.#move(
        new Map(sections.map((section) => [section, this.#served.nodes(section)])),
        hasCopies ? undefined : header,
      );
      sections.forEach(mergeSpans);
    }
    this.#served.clear();
    this.hasMoved = false;
    if (!header) this.#reveal?.finish();
  }

  /** Takes the rows' present order as the served one. */
  acceptOrder(): void {
    this.hasMoved = false;
    this.restore();
  }

  /** Hides these rows and no others. Only rows whose state changes are touched. */
  leaveOut(rows: Set<Row>): void {
    for (const row of this.#leftOut) if (!rows.has(row)) row.removeAttribute(LEFT_OUT);
    for (const row of rows) if (!this.#leftOut.has(row)) row.setAttribute(LEFT_OUT, '');
    this.#leftOut = rows;
  }

  /** Takes in the author's changes. */
  absorb({ records, editedCells }: TableChange, isDetail: (row: Row) => boolean): void {
    editedCells.forEach(refreshCopies);
    this.#served.absorb(records, isDetail);
    if (!this.hasMoved) this.#reveal?.finish();
  }

  #move(layout: Map<Section, Node[]>, header?: Header): void {
    const plans = [...layout].map(([section, nodes]) => planMoves(section, nodes));
    const moveCount = plans.reduce((sum, { count }) => sum + count, 0);
    if (!header) this.#reveal?.finish();
    else if (this.#reveal || moveCount > ONE_STEP) this.#revealInSlices(layout, header);
    for (const plan of plans) plan.run();
  }

  #revealInSlices(layout: Map<Section, Node[]>, header: Header): void {
    const table = this.#table;
    const isBodyRow = (node: Node): node is Row =>
      (node as Row).localName === 'tr' && !header.rows.includes(node as Row);
    const present = [...layout.keys()].flatMap((section) => rowsOf(section)).filter(isBodyRow);
    if (this.#reveal) this.#reveal.measure(present);
    // A gap can't stand in for rows that a cell spans.
    else if (!hasRowSpans(table, present) && Reveal.suits(table, present)) {
      this.#reveal = new Reveal(table, header.rows, present, () => {
        this.#reveal = undefined;
        this.#settled();
      });
    }
    this.#reveal?.start([...layout.values()].flat().filter(isBodyRow));
  }
}

import { keyword } from '../../base/element/attributes.js';
import { languageOf } from '../../base/language/language.js';
import { isElement } from '../../toolkit/nodes/tree.js';
import type { SortKey } from '../../elements/sortable-table/state/sort-order.js';
import { findBlocks, isFullWidth, type Inferred } from '../blocks.js';
import { Body } from '../body.js';
import type { CellText } from '../cell-text.js';
import { Columns } from '../columns.js';
import { CONVENTIONS } from '../conventions.js';
import type { Header } from '../header.js';
import { bodiesOf, cellsOf, rowsOf, type Cell, type Row, type Section } from '../parts.js';
import type { ColumnReading } from '../../values/read-column.js';
import { planMoves } from './arrange.js';
import { orderRows, type Block } from './order.js';
import { ONE_STEP, Reveal } from './reveal.js';
import { ServedOrder } from './served-order.js';
import { mergeSpans, refreshCopies, splitSpans } from './spans.js';

type Model = [Body, Map<Section, Block<Row>[]>];

/** Puts one table's rows in an order, and back again. */
export class Mover {
  readonly #host: Element;
  readonly #table: HTMLTableElement;
  readonly #columns: Columns;
  readonly #settled: () => void;
  readonly #served = new ServedOrder();
  readonly #texts = new WeakMap<Cell, CellText>();
  readonly #inferred: Inferred = new WeakMap();
  #model?: Model;
  #reveal?: Reveal;
  /** Whether the rows are in an order of ours. */
  isSorted = false;

  /** `settled` is called when rows that were being shown in slices are all there. */
  constructor(host: Element, table: HTMLTableElement, settled: () => void) {
    this.#host = host;
    this.#table = table;
    this.#columns = new Columns(host);
    this.#settled = settled;
    Reveal.recover(table);
    for (const section of bodiesOf(table)) {
      ServedOrder.recover(section);
      mergeSpans(section);
    }
  }

  get isBusy(): boolean {
    return !!this.#reveal;
  }

  /** Reads columns, or recalls them. It changes nothing, so it can be done ahead of a sort. */
  read(header: Header, columns: number[]): ColumnReading[] {
    const [body, sections] = (this.#model ??= this.#buildModel(header));
    const data = [...sections.values()].flat().filter(({ role }) => role === 'data');
    return columns.map((column) =>
      this.#columns.read(
        header.columns.find(({ index }) => index === column)!,
        data.map(({ rows }) => body.textAt(rows[0], column)),
      ),
    );
  }

  /** Sorts, and gives the kind that each sort column was read as. Nothing moves if it throws. */
  sort(header: Header, order: SortKey[]): string[] {
    const readings = this.read(
      header,
      order.map(({ column }) => column),
    );
    const [body, sections] = this.#model!;
    const sorted = orderRows(
      [...sections.values()],
      readings.map(({ ranks }, i) => ({
        ranks,
        sign: order[i].direction === 'ascending' ? 1 : -1,
      })),
    );

    for (const [section, own] of sections) splitSpans(section, own, body);
    const layout = new Map([...sections.keys()].map((section, i) => [section, sorted[i]]));
    this.#move(layout, header, () =>
      layout.forEach((rows, section) => this.#served.depart(section, rows)),
    );
    this.isSorted = true;
    return readings.map(({ kind }) => kind);
  }

  /** Restores the served order and spans: in slices if given the header, otherwise at once. */
  reset(header?: Header): void {
    if (this.isSorted) {
      const sections = bodiesOf(this.#table);
      const hasCopies = !!this.#table.querySelector('[data-ue-split]');
      this.#move(
        new Map(sections.map((section) => [section, this.#served.nodes(section)])),
        hasCopies ? undefined : header,
      );
      sections.forEach(mergeSpans);
    }
    this.abandon(!!header);
  }

  /** Takes the rows' present order as the served one. */
  abandon(keepsRevealing?: boolean): void {
    this.#served.clear();
    this.isSorted = false;
    this.#model = undefined;
    if (!keepsRevealing) this.#reveal?.finish();
  }

  /** Takes in the author's changes: `cells` were edited, and `records` may add or remove rows. */
  absorb(records: MutationRecord[], cells: Set<Cell>, width: number): void {
    this.#model = undefined;
    for (const cell of cells) {
      this.#texts.delete(cell);
      refreshCopies(cell);
    }
    // Nobody saw what was done to a row while it was out of the table.
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement)) {
      for (const cell of [node, ...node.querySelectorAll('td,th')])
        this.#texts.delete(cell as Cell);
    }
    this.#served.absorb(records, (row) => {
      // One full-width row, slipped in between two sorted ones, is a detail being opened.
      const isOpened =
        records.length === 1 &&
        records[0].addedNodes.length === 1 &&
        row.nextElementSibling &&
        isFullWidth(row, width, true);
      if (isOpened) this.#inferred.set(row, 'child');
      return !!isOpened || row.matches(CONVENTIONS.rows.child);
    });
    if (!this.isSorted) this.#reveal?.finish();
  }

  #buildModel(header: Header): Model {
    const table = this.#table;
    for (const row of table.querySelectorAll('tr[data-sort-pin]')) {
      keyword(
        this.#host,
        'data-sort-pin',
        row.getAttribute('data-sort-pin'),
        ['top', 'bottom', 'none'],
        row,
      );
    }
    const sections = new Map(
      bodiesOf(table).map((section) => [section, this.#served.rows(section)]),
    );
    const body = new Body(header, sections, this.#texts);
    return [body, findBlocks(body, this.#inferred, languageOf(table))];
  }

  #hasRowSpans(rows: Row[]): boolean {
    return (
      this.#model?.[0].slots.size !== 0 &&
      rows.some((row) => cellsOf(row).some((cell) => cell.rowSpan !== 1))
    );
  }

  #move(layout: Map<Section, Node[]>, header?: Header, beforeMoving?: () => void): void {
    const table = this.#table;
    const plans = [...layout].map(([section, nodes]) => planMoves(section, nodes));
    const isBodyRow = (node: Node): node is Row =>
      (node as Row).localName === 'tr' && !header!.rows.includes(node as Row);

    if (!header) this.#reveal?.finish();
    else if (this.#reveal || plans.reduce((sum, { count }) => sum + count, 0) > ONE_STEP) {
      const present = [...layout.keys()].flatMap((section) => rowsOf(section)).filter(isBodyRow);
      if (this.#reveal) this.#reveal.measure(present);
      // A gap can't stand in for rows that a cell spans.
      else if (!this.#hasRowSpans(present) && Reveal.suits(table, present)) {
        this.#reveal = new Reveal(table, header.rows, present, () => {
          this.#reveal = undefined;
          this.#settled();
        });
      }
      this.#reveal?.start([...layout.values()].flat().filter(isBodyRow));
    }
    beforeMoving?.();
    for (const plan of plans) plan.run();
  }
}

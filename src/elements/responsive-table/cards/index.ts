// Cards are drawn by CSS alone. This tells it each cell's label, width and part.
import { heldStyles, ownAttribute, sharedAttributes } from '../../../base/element/mark-set.js';
import { authored } from '../../../base/element/marks.js';
import { colSpanOf } from '../../../table/cells/grid.js';
import { labelOf } from '../../../table/cells/cell-text.js';
import { cellsOf, isTh, type Cell, type Row } from '../../../table/cells/parts.js';
import { headersOf, searchHeader, type Header } from '../../../table/header/header.js';
import { hasSortingMarkup } from '../../../table/verdict/asked.js';
import { judge } from '../../../table/verdict/verdict.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { MARKS } from '../marks.js';
import { sampleColumns } from './columns.js';
import { Disclosure } from './disclosure.js';
import { nameFrom } from './labels.js';
import { planCard, type Field } from './plan.js';
import { styles } from './styles.js';
import { summaryLabelAmong } from './summary.js';
import { unfoldWhenWanted } from './unfolding.js';

const TRACK_EMS = 6;

const NAMES = ['part', 'label', 'field'] as const;
type Marks = Record<(typeof NAMES)[number], Map<Element, string>>;

const bodyRows = (table: HTMLTableElement, header: Header): Row[] =>
  [...table.rows].filter((row) => !header.rows.includes(row));

/** A value this long gets a line of its own, whatever the rest of its column does. */
const LONG_TEXT = 48;

function widthOf(cell: Cell, field?: Field): string {
  if (!field || field.span > 2 || cell.textContent!.trim().length > LONG_TEXT) return 'full';
  return `${field.span === 1 ? 'single' : 'double'}${field.endsLine ? ' last' : ''}`;
}

/** A figure says little without its label. */
const isFigure = ({ textContent }: Cell): boolean =>
  !/\p{L}/u.test(textContent!) && /\d/.test(textContent!);

const isBlank = (cell: Cell): boolean => !cell.firstElementChild && !cell.textContent!.trim();

/** The cell for the "Details" button: one before the folded cells, for tab order. Not a `th`, whose text is spoken with every cell. */
function holderAmong(cells: Cell[], { part }: Marks): Cell {
  const isFolded = (cell: Cell): boolean => part.get(cell) === 'more';
  const before = cells.slice(0, cells.findIndex(isFolded)).reverse();
  const unfolded = [...before, ...cells.filter((cell) => !isFolded(cell))];
  return unfolded.find((cell) => !isTh(cell)) ?? unfolded[0];
}

/** Shows one table's rows as cards. */
export class Cards {
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  readonly #markers = NAMES.map((name) => [name, ownAttribute(MARKS[name])] as const);
  readonly #lines = sharedAttributes(MARKS.line);
  readonly #tracks = heldStyles();
  #disclosures = new Map<Row, Disclosure>();
  #header?: Header;
  #labels: string[] = [];
  #fields: Field[] = [];
  #hidden: boolean[] = [];
  #trackCount = 1;
  #isDrawn = false;

  /** Cards need records under labels, and each record in a row of its own. */
  static suits(table: HTMLTableElement, isSingledOut: boolean): boolean {
    const { header } = searchHeader(table);
    if (!header || !(isSingledOut || hasSortingMarkup(table) || judge(table, header).isData))
      return false;
    // A sorted table has its row spans split, and gets them back when the order is reset.
    const spansRows = (cell: Cell): boolean =>
      cell.rowSpan !== 1 || cell.hasAttribute('data-ue-split');
    return !bodyRows(table, header).some((row) => cellsOf(row).some(spansRows));
  }

  constructor(table: HTMLTableElement) {
    const { signal } = this.#abortController;
    this.#table = table;
    signal.addEventListener('abort', adoptStyles(rootOf(table), styles));
  }

  /** Reads the layout. The cards are planned again only if `isStale`, so that a sort does not rearrange their fields. */
  measure(host: Element, isStale: boolean): void {
    const table = this.#table;
    // Once the rows are sorted, they no longer show where a plain header ends.
    const header = (this.#header = searchHeader(table, this.#header).header);
    if (!header) return;
    const columns = sampleColumns(host, header, bodyRows(table, header));
    this.#labels = columns.map(({ label }) => label);
    if (!isStale && this.#fields.length === columns.length) return;
    const em = parseFloat(windowOf(table).getComputedStyle(table).fontSize);
    this.#trackCount = Math.max(1, Math.floor(table.clientWidth / (TRACK_EMS * em)));
    this.#fields = planCard(columns, this.#trackCount);
    this.#hidden = columns.map(({ isHidden }) => !!isHidden);
  }

  /** `detailsText` is for the button that unfolds a card. */
  draw(detailsText: string): void {
    const header = this.#header;
    if (!header) return;
    const marks: Marks = { part: new Map(), label: new Map(), field: new Map() };
    this.#markHeader(header, marks);
    const disclosures = new Map<Row, Disclosure>();
    for (const row of bodyRows(this.#table, header)) {
      const cells = this.#markRow(row, marks);
      const folded = cells.filter((cell) => marks.part.get(cell) === 'more');
      // With nothing else on the card, there would be no place for the button.
      if (folded.length === cells.length) for (const cell of folded) marks.part.set(cell, 'value');
      const hasDetails = folded.some((cell) => cell.firstElementChild || cell.textContent!.trim());
      const folds = hasDetails && folded.length < cells.length;
      const known = this.#disclosures.get(row);
      if (!folds || (!known && row.hasAttribute('data-ue-out'))) continue;
      const disclosure = known ?? new Disclosure(row);
      const title = cells.find((cell) => marks.part.get(cell) === 'title');
      disclosure.place(holderAmong(cells, marks), detailsText, title ? labelOf(title) : '');
      disclosures.set(row, disclosure);
    }
    this.#setDisclosures(disclosures);
    for (const [name, marker] of this.#markers) marker.set(marks[name]);
    this.#tracks.set([[this.#table, { '--ue-tracks': this.#trackCount }]]);
    if (this.#isDrawn) return;
    this.#isDrawn = true;
    unfoldWhenWanted(this.#table, (row) => this.#open(row), this.#abortController.signal);
  }

  stop(): void {
    this.#abortController.abort();
    this.#setDisclosures(new Map());
    for (const row of this.#table.rows) row.removeAttribute(MARKS.open);
    for (const [, marker] of this.#markers) marker.set();
    this.#lines.set();
    this.#tracks.set();
  }

  /** A row on a later page has no button yet. It gets an open one when it shows. */
  #open(row: Row): void {
    row.setAttribute(MARKS.open, '');
    this.#disclosures.get(row)?.toggle(true);
  }

  #setDisclosures(disclosures: Map<Row, Disclosure>): void {
    for (const [row, disclosure] of this.#disclosures)
      if (!disclosures.has(row)) disclosure.remove();
    this.#disclosures = disclosures;
  }

  #markHeader(header: Header, { part, label }: Marks): void {
    const labelCells = new Set(header.labelRows.flat());
    const rows = header.rows.filter((row) => cellsOf(row).some((cell) => labelCells.has(cell)));
    for (const row of header.rows) part.set(row, rows.includes(row) ? 'headers' : 'heading');
    for (const cell of rows.flatMap(cellsOf)) part.set(cell, 'header');
    for (const { cell, index } of header.columns) {
      const headers = headersOf(header, index);
      const group = nameFrom(headers.slice(0, headers.indexOf(cell)));
      if (group) label.set(cell, group);
    }
    const head = this.#table.tHead;
    const sharesLine = rows.length > 1 && head?.rows.length === rows.length;
    const lines: Element[] = sharesLine ? [head] : rows;
    // Firefox would make a tab stop of a line that scrolls.
    this.#lines.set(lines.map((line) => [line, { tabindex: authored(line, 'tabindex') ?? '-1' }]));
  }

  /** Gives the cells that are in columns on show. */
  #markRow(row: Row, { part, label, field }: Marks): Cell[] {
    const cells = cellsOf(row);
    const isHeading = cells.length === 1 && this.#fields.length > 1;
    part.set(row, isHeading ? 'heading' : 'card');
    if (isHeading) return [];
    let x = 0;
    const placed = cells.map((cell) => {
      const [start, end] = [x, (x += colSpanOf(cell))];
      return { cell, start, end, field: this.#fields[start] };
    });
    const shown = placed.filter(({ start }) => !this.#hidden[start]);
    const summaryLabel = summaryLabelAmong(shown);
    for (const { cell, start, end, field: planned } of placed) {
      if (cell === summaryLabel) {
        part.set(cell, 'title');
        continue;
      }
      const isTitle = planned?.part === 'title' && !summaryLabel && colSpanOf(cell) === 1;
      part.set(cell, isTitle ? 'title' : planned?.part === 'more' ? 'more' : 'value');
      // A total has nothing to say of most columns.
      if (summaryLabel && isBlank(cell)) {
        field.set(cell, 'blank');
        continue;
      }
      const text = [...new Set(this.#labels.slice(start, end).filter(Boolean))].join(', ');
      if (text) label.set(cell, text);
      if (!isTitle) field.set(cell, widthOf(cell, planned));
      else if (planned.isLabelled || isFigure(cell)) field.set(cell, 'labelled');
    }
    return shown.map(({ cell }) => cell);
  }
}

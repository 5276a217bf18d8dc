import { CONVENTIONS } from '../../../../table/cells/conventions.js';
import { cellsOf, isHidden, type Row } from '../../../../table/cells/parts.js';
import { findColumn, isUnder, type NamedColumn } from '../../../../table/header/column-names.js';
import type { Columns } from '../../../../table/structure/columns.js';
import type { Structure } from '../../../../table/structure/reader.js';
import { runsOf } from '../../../../table/structure/runs.js';
import { FIELD, searchedText } from '../../../../table/structure/shown-text.js';
import type { Contents } from '../contents.js';
import type { RecordBlock } from './record.js';
import type { Comparator } from '../query/compare.js';
import { foldingFor, type Folding } from '../query/fold.js';
import { joined } from '../query/joined.js';
import { ColumnValues } from './column-values.js';
import type { RowTexts } from './row-texts.js';

const UNSEARCHED = `[data-searchable=false i],${CONVENTIONS.rowNumbers}`;

/** Parts the text of a record's first row from that of its details and headings. */
const NEXT_ROW = '\f';

/** What a search looks through in a cell. */
function searchText(cell: Element): string {
  const given = cell.hasAttributes()
    ? isHidden(cell)
      ? ''
      : cell.getAttribute('data-search')
    : null;
  if (given !== null) return given.replace(/\s+/g, ' ');
  const readings = cell.firstElementChild
    ? [...cell.querySelectorAll('rt')].map((reading) => reading.textContent!.trim()).join('')
    : '';
  return readings ? `${searchedText(cell)} ${readings}` : searchedText(cell);
}

/** What a search knows of one structure of a table. It reads no cell until it is asked. */
export class SearchIndex {
  readonly contents: Contents;
  readonly structure: Structure;
  readonly columns: NamedColumn[];
  readonly language: string;
  readonly folding: Folding;
  /** Whether a cell can change with no report: a field does, and so does a nested table. */
  readonly isLive: boolean;
  readonly #searched: boolean[];
  readonly #readings: Columns;
  readonly #rowTexts: RowTexts;
  readonly #texts = new Map<RecordBlock, string>();
  readonly #values = new Map<number, ColumnValues>();
  /** In a timetable, each record that leaves its day blank, and the record that has it. */
  readonly leaders = new Map<RecordBlock, RecordBlock>();
  readonly #dayColumn?: number;
  #dateColumns?: number[];
  #positions?: Map<RecordBlock, number>;

  constructor(contents: Contents, readings: Columns, texts: RowTexts) {
    const { table, structure, columns, language } = (this.contents = contents);
    this.structure = structure;
    this.columns = columns;
    this.language = language;
    this.folding = foldingFor(language);
    this.isLive = `${FIELD},table`.split(',').some((tag) => table.getElementsByTagName(tag)[0]);
    this.#searched = columns.map((column) => !isUnder(column, UNSEARCHED));
    this.#readings = readings;
    this.#rowTexts = texts;
    const runs = runsOf(structure);
    if (runs?.isCalendar) {
      this.#dayColumn = runs.column;
      const { records } = structure;
      runs.leaders.forEach(
        (leader, y) => leader !== y && this.leaders.set(records[y], records[leader]),
      );
    }
    texts.dependOn(`${language} ${this.#searched} ${structure.body.asAbove.size}`);
  }

  /** Call before a search, since fields may have changed since the last. */
  refresh(): void {
    if (!this.isLive) return;
    this.#texts.clear();
    for (const [column, { isLive }] of this.#values) if (isLive) this.#values.delete(column);
  }

  isSearchable(column: number): boolean {
    return this.#searched[column];
  }

  /** Finds a column by its name, however that is spaced. */
  columnNamed(name: string): NamedColumn | undefined {
    const { folding } = this;
    const compact = (text: string): string => text.replace(/[\s_:-]/g, '');
    const wanted = compact(folding.query(name));
    const pattern = new RegExp(`^${folding.source(wanted)}$`);
    if (wanted) return findColumn(this.columns, (own) => pattern.test(compact(folding.text(own))));
  }

  /** A record's folded text: a line for each column, the same again in joined form, and then its details and headings. */
  textOf(record: RecordBlock): string {
    let text = this.#texts.get(record);
    if (text !== undefined) return text;
    text = this.#linesOf(record.rows[0], true);
    for (let y = 1; y < record.rows.length; y++)
      text += NEXT_ROW + this.#linesOf(record.rows[y], false);
    for (const row of this.contents.headingsOver(record))
      text += NEXT_ROW + this.#linesOf(row, false);
    const leader = this.leaders.get(record);
    if (leader) text += NEXT_ROW + this.textIn(leader, this.#dayColumn!);
    this.#texts.set(record, text);
    return text;
  }

  /** The part of that text which is in one column. */
  textIn(record: RecordBlock, column: number): string {
    const lines = this.textOf(record).split(NEXT_ROW, 1)[0].split('\n');
    return `${lines[column]}\n${lines[this.columns.length + column] ?? ''}`;
  }

  /** Whether some record has this folded text. */
  holds(text: string): boolean {
    return this.#has(new RegExp(this.folding.source(text)));
  }

  /** Whether some record has these folded words, in one cell or in neighbours. The last is whole if a space follows it. */
  hasWords(words: string, exceptColumn?: number): boolean {
    const source = this.folding.source(words.trim().replaceAll(',', '')).replaceAll(' ', ',?\\s');
    const end = words.endsWith(' ') ? '(?![\\p{L}\\p{N}])' : '';
    return this.#has(new RegExp(`(?<![^\\s([,|])${source}${end}`, 'u'), exceptColumn);
  }

  /** A test of whether a record has a value in a column: as its text, as a tag, or written another way. */
  equalTo(column: number, operand: string): (record: RecordBlock) => boolean {
    const values = this.valuesOf(column);
    const keys = values.keysLike(operand);
    const comparator = values.comparatorForValue(operand);
    return (record) =>
      comparator?.holds('=', this.positionOf(record)) ||
      keys.some((key) => values.has(record, key));
  }

  /** What a column shows, for comparing and filtering. */
  valuesOf(column: number): ColumnValues {
    if (!this.#values.has(column)) {
      const { cell } = this.columns[column];
      const { body } = this.structure;
      this.#values.set(
        column,
        new ColumnValues(
          this.structure,
          column,
          cell!,
          () => this.#readings.readUnder(body.header, column, cell!),
          column === this.#dayColumn ? this.leaders : undefined,
        ),
      );
    }
    return this.#values.get(column)!;
  }

  comparator(column: number, operand: string): Comparator | undefined {
    return this.valuesOf(column).comparatorFor(operand);
  }

  get dateColumns(): number[] {
    return (this.#dateColumns ??= this.columns
      .filter(
        ({ index, cell }) =>
          cell && this.#searched[index] && this.valuesOf(index).sampledKind === 'date',
      )
      .map(({ index }) => index));
  }

  /** A record's place in the original order. */
  positionOf(record: RecordBlock): number {
    this.#positions ??= new Map(this.structure.records.map((each, position) => [each, position]));
    return this.#positions.get(record)!;
  }

  #has(pattern: RegExp, exceptColumn?: number): boolean {
    const isElsewhere = (record: RecordBlock): boolean =>
      exceptColumn === undefined ||
      this.columns.some(
        ({ index }) => index !== exceptColumn && pattern.test(this.textIn(record, index)),
      );
    return this.structure.records.some(
      (record) => pattern.test(this.textOf(record)) && isElsewhere(record),
    );
  }

  #linesOf(row: Row, isLead: boolean): string {
    const known = this.#rowTexts.get(row);
    if (known !== undefined) return known;
    const slots = this.structure.body.slots.get(row);
    const { asAbove } = this.structure.body;
    const own = slots ?? cellsOf(row);
    const cells = asAbove.size > 0 ? own.map((cell) => asAbove.get(cell) ?? cell) : own;
    const lines = isLead
      ? this.columns.map(({ index }) =>
          this.#searched[index] && cells[index] ? searchText(cells[index]) : '',
        )
      : cellsOf(row).map(searchText);
    const folded = this.folding.text(lines.join('\n'));
    const compact = joined(folded, this.language);
    const text = compact === folded ? folded : `${folded}\n${compact}`;
    const isShared = cells.some((cell) => cell.parentNode !== row);
    if (!isShared && !(this.isLive && row.querySelector(`${FIELD},table`)))
      this.#rowTexts.set(row, text);
    return text;
  }
}

import { languageOf } from '../../../../base/element/language.js';
import { labelOf } from '../../../../table/cells/cell-text.js';
import type { Cell } from '../../../../table/cells/parts.js';
import { languageHints } from '../../../../table/structure/hints.js';
import { FIELD, statedValue, TICK_BOX } from '../../../../table/structure/pieces.js';
import type { Structure } from '../../../../table/structure/reader.js';
import { shownValue } from '../../../../table/structure/shown-text.js';
import { spreadOf } from '../../../../values/contest.js';
import { ODD } from '../../../../values/rank.js';
import { readColumn, type ColumnReading } from '../../../../values/read-column.js';
import { TICKED, UNTICKED } from '../controls/stage.js';
import { comparatorFor, comparatorForCell, type Comparator } from '../query/compare.js';
import { foldingFor } from '../query/fold.js';
import { inHeaderUnit } from '../query/header-unit.js';
import type { RecordBlock } from '../contents.js';
import { keyOfValue, Lists, withoutNoteMark } from './lists.js';
import { badgesIn, linesIn } from './tags.js';

const FIGURE_WITH_UNIT = /(\p{Sc})? ?(\d[\d.,]*)(?:[-–][\d.,]+)?( ?[\p{L}\p{Sc}°'"][^\d(]*)?/u;
const SAMPLE_SIZE = 200;

/** What one column shows, read when it is asked for. */
export class ColumnValues {
  readonly #structure: Structure;
  readonly #column: number;
  readonly #header: Cell;
  readonly #readAsSorted: () => ColumnReading;
  readonly #tags = new Map<RecordBlock, string[]>();
  readonly #tagKeys = new Map<RecordBlock, string[]>();
  readonly #comparators = new Map<string, Comparator | undefined>();
  #lists?: Lists;
  readonly #valuesByText = new Map<string, string[]>();
  #isLive?: boolean;
  #sampledKind?: string;
  #texts?: string[];
  #positions?: Map<string, number>;
  /** Every value and tag: its folded text, and its key. */
  #keys?: [folded: string, key: string][];
  #sortedReading?: ColumnReading;
  #shownReading?: ColumnReading;

  constructor(
    structure: Structure,
    column: number,
    header: Cell,
    readAsSorted: () => ColumnReading,
  ) {
    this.#structure = structure;
    this.#column = column;
    this.#header = header;
    this.#readAsSorted = readAsSorted;
  }

  /** Each record's place in the column's order, by its original position. */
  get reading(): ColumnReading {
    return (this.#sortedReading ??= this.#readAsSorted());
  }

  /** The kind of value that the column seems to show, judged by a few cells. */
  get sampledKind(): string {
    return (this.#sampledKind ??= readColumn(this.sample(24), languageHints(this.#header)).kind);
  }

  /** Whether a cell can change with no report: a field does, and so does a nested table. */
  get isLive(): boolean {
    return (this.#isLive ??= this.#structure.records.some((record) =>
      this.cellOf(record)?.querySelector(`${FIELD},table`),
    ));
  }

  /** Some texts from all over the column. */
  sample(size: number): string[] {
    return spreadOf(this.#structure.records, size).map((record) => this.textOf(record));
  }

  cellOf(record: RecordBlock): Cell | undefined {
    return this.#structure.body.cellAt(record.rows[0], this.#column);
  }

  textOf(record: RecordBlock): string {
    const cell = this.cellOf(record);
    if (!cell) return '';
    const text = withoutNoteMark(shownValue(cell));
    const box = text ? null : cell.querySelector<HTMLInputElement>(TICK_BOX);
    return box
      ? box.checked
        ? TICKED
        : UNTICKED
      : text || (cell.getAttribute('data-search') ?? '');
  }

  /** What a filter lists for a record: each of its tags, or else its one value. */
  tagsOf(record: RecordBlock): string[] {
    if (!this.#tags.has(record)) {
      const cell = this.cellOf(record);
      const marked = cell?.firstElementChild ? cell : undefined;
      const texts = (marked && linesIn(marked)) ?? [this.textOf(record)];
      const tags = (
        (marked && badgesIn(marked)) ??
        texts.flatMap((text) => this.#valuesIn(text))
      ).map(withoutNoteMark);
      this.#tags.set(record, [...new Map(tags.map((tag) => [keyOfValue(tag), tag])).values()]);
    }
    return this.#tags.get(record)!;
  }

  /** The keys of those tags, in the same order. */
  keysOf(record: RecordBlock): string[] {
    let keys = this.#tagKeys.get(record);
    if (!keys) this.#tagKeys.set(record, (keys = this.tagsOf(record).map(keyOfValue)));
    return keys;
  }

  /** Whether a record has a value. A search that was stored may name a whole list. */
  has(record: RecordBlock, key: string): boolean {
    const keys = this.keysOf(record);
    return keys.includes(key) || (keys.length > 1 && keyOfValue(this.textOf(record)) === key);
  }

  /** The keys of the values and tags that a visitor would call by this text. */
  keysLike(operand: string): string[] {
    const folding = foldingFor(languageOf(this.#header));
    this.#keys ??= [
      ...new Set([
        ...this.#structure.records.flatMap((record) => this.tagsOf(record)),
        ...this.#shownTexts,
      ]),
    ].map((value) => [folding.text(withoutNoteMark(value)), keyOfValue(value)]);
    const wanted = folding.query(withoutNoteMark(operand));
    const pattern = new RegExp(`^${folding.source(wanted)}$`);
    return [...new Set(this.#keys.filter(([text]) => pattern.test(text)).map(([, key]) => key))];
  }

  /** Where each record stands against a value, if that is one of this column's kind. */
  comparatorForValue(operand: string): Comparator | undefined {
    if (!this.#comparators.has(operand))
      this.#comparators.set(operand, this.#compare(this.#withUnit(operand)));
    return this.#comparators.get(operand);
  }

  /** The same, or else against the cell that has this text. */
  comparatorFor(operand: string): Comparator | undefined {
    const comparator = this.comparatorForValue(operand);
    if (comparator) return comparator;
    this.#positions ??= new Map(this.#shownTexts.map((text, y) => [keyOfValue(text), y]));
    const same = this.#positions.get(keyOfValue(operand));
    if (same !== undefined && this.reading.ranks[same].tier < ODD)
      return comparatorForCell(same, this.reading);
  }

  /** The values that a text lists. */
  #valuesIn(text: string): string[] {
    if (!this.#valuesByText.has(text)) {
      this.#lists ??= new Lists(this.sample(SAMPLE_SIZE), languageOf(this.#header));
      const values = this.#lists.valuesIn(text);
      // A date has commas of its own.
      const isDate = values.length > 1 && this.sampledKind === 'date';
      this.#valuesByText.set(text, isDate ? [text] : values);
    }
    return this.#valuesByText.get(text)!;
  }

  get #shownTexts(): string[] {
    return (this.#texts ??= this.#structure.records.map((record) => this.textOf(record)));
  }

  /** A bare number takes the most usual of the units that the column writes such numbers in: 60 is minutes, and 2 is hours. */
  #withUnit(operand: string): string {
    if (!/^[-−+]?[\d.,]+$/.test(operand) || !/unit|duration|range/.test(this.reading.kind))
      return operand;
    const roughSize = (figure: string): number =>
      Math.abs(parseFloat(figure.replace(/[.,](?=\d{3}\b)/g, '').replace(',', '.')));
    const sizesByUnit = new Map<string, number[]>();
    for (const text of this.sample(SAMPLE_SIZE)) {
      const [, currency, figure, unit = ''] = FIGURE_WITH_UNIT.exec(text) ?? [];
      const pattern = currency ? `${currency}#` : `#${unit.trimEnd()}`;
      if (figure)
        sizesByUnit.set(pattern, [...(sizesByUnit.get(pattern) ?? []), roughSize(figure)]);
    }
    const units = [...sizesByUnit].sort(([, a], [, b]) => b.length - a.length);
    const size = roughSize(operand);
    const isNear = ([pattern, sizes]: (typeof units)[0]): boolean =>
      /\p{Sc}/u.test(pattern) || (size >= Math.min(...sizes) / 2 && size <= Math.max(...sizes) * 2);
    const [pattern = '#'] = units.find(isNear) ?? units[0] ?? [];
    return pattern.replace('#', operand);
  }

  /** A cell may sort by a hidden number, such as its price in pence. The visitor means what it shows. */
  #compare(operand: string): Comparator | undefined {
    const { body, records } = this.#structure;
    const header = body.header.labelRows.flatMap((row) => row[this.#column] ?? []).map(labelOf);
    const against = (reading: ColumnReading): Comparator | undefined => {
      const bare =
        reading.kind === 'number' && inHeaderUnit(operand, header, languageOf(this.#header));
      return comparatorFor(bare || operand, reading);
    };
    const asShown = (): Comparator | undefined =>
      against((this.#shownReading ??= readColumn(this.#shownTexts, languageHints(this.#header))));
    const hidesNumber =
      this.reading.kind === 'number' &&
      spreadOf(records).some((record) => {
        const cell = this.cellOf(record);
        return cell && statedValue(cell) !== null;
      });
    return (hidesNumber ? asShown() : undefined) ?? against(this.reading) ?? asShown();
  }
}

import { languageOf } from '../../../../base/element/language.js';
import { labelOf } from '../../../../table/cells/cell-text.js';
import type { Cell } from '../../../../table/cells/parts.js';
import { languageHints } from '../../../../table/structure/hints.js';
import { FIELD, statedValue, TICK_BOX } from '../../../../table/structure/pieces.js';
import type { Structure } from '../../../../table/structure/reader.js';
import { shownValue } from '../../../../table/structure/shown-text.js';
import { spreadOf } from '../../../../values/spread.js';
import { ODD } from '../../../../values/rank.js';
import { readColumn, type ColumnReading } from '../../../../values/read-column.js';
import { comparatorFor, comparatorForCell, type Comparator, type Scale } from '../query/compare.js';
import { foldingFor } from '../query/fold.js';
import { inHeaderUnit } from '../query/header-unit.js';
import { shownDates } from '../query/shown-dates.js';
import { withUsualUnit } from '../query/usual-unit.js';
import { TICKED, UNTICKED, type RecordBlock } from './record.js';
import { keyOfValue, Lists, withoutNoteMark } from './lists.js';
import { badgesIn, linesIn } from './tags.js';

const BARE_NUMBER = /^[-−+]?[\d.,]+$/;
const STATING = 'time[datetime],data[value],[data-sort-value],[data-sort]';
const SAMPLE_SIZE = 200;

/** What one column shows, read when it is asked for. */
export class ColumnValues {
  readonly #structure: Structure;
  readonly #column: number;
  readonly #header: Cell;
  readonly #readAsSorted: () => ColumnReading;
  /** The records that go by another's cell. */
  readonly #leaders?: Map<RecordBlock, RecordBlock>;
  readonly #tags = new Map<RecordBlock, string[]>();
  readonly #tagKeys = new Map<RecordBlock, string[]>();
  readonly #comparators = new Map<string, Comparator | undefined>();
  #lists?: Lists;
  readonly #valuesByText = new Map<string, string[]>();
  #isLive?: boolean;
  #sampledReading?: ColumnReading;
  #scale?: Scale;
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
    leaders?: Map<RecordBlock, RecordBlock>,
  ) {
    this.#leaders = leaders;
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
    return this.#sampled.kind;
  }

  /** The same, but for ranges it is the kind of their ends. */
  get sampledMeasure(): string {
    return this.#sampled.measure;
  }

  /** What each record's cell stands for, going by what it shows. */
  get scale(): Scale {
    return (this.#scale ??= this.#findScale());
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
    const { rows } = this.#leaders?.get(record) ?? record;
    return this.#structure.body.cellAt(rows[0], this.#column);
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
    if (!this.#comparators.has(operand)) this.#comparators.set(operand, this.#compare(operand));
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

  get #sampled(): ColumnReading {
    return (this.#sampledReading ??= readColumn(this.sample(24), languageHints(this.#header)));
  }

  get #shownTexts(): string[] {
    return (this.#texts ??= this.#structure.records.map((record) => this.textOf(record)));
  }

  /** Whether some cell sorts by a value that it doesn't show, such as its price in pence. */
  get #hidesValues(): boolean {
    const { body, records } = this.#structure;
    return records.some((record) => {
      const cell = this.cellOf(record);
      if (!cell) return false;
      if (statedValue(cell) !== null) return true;
      if (!cell.firstElementChild) return false;
      return !!cell.querySelector(STATING) || !!body.textAt(record.rows[0], this.#column).key;
    });
  }

  get #asShown(): ColumnReading {
    return (this.#shownReading ??= readColumn(this.#shownTexts, languageHints(this.#header)));
  }

  #findScale(): Scale {
    const { reading } = this;
    // The author's own order is by what the cells show already.
    if (reading.kind === 'list' || !this.#hidesValues) return reading;
    if (reading.measure === 'date')
      return shownDates(this.#shownTexts, reading, languageHints(this.#header));
    return this.#asShown.kind === 'text' ? reading : this.#asShown;
  }

  #compare(operand: string): Comparator | undefined {
    const { labelRows } = this.#structure.body.header;
    const header = labelRows.flatMap((row) => row[this.#column] ?? []).map(labelOf);
    const language = languageOf(this.#header);
    const against = (scale: Scale): Comparator | undefined => {
      const lacksUnit = BARE_NUMBER.test(operand) && /^(?:unit|duration|time)$/.test(scale.measure);
      if (lacksUnit)
        return comparatorFor(withUsualUnit(operand, this.sample(SAMPLE_SIZE), language), scale);
      const bare = scale.measure === 'number' && inHeaderUnit(operand, header, language);
      return comparatorFor(bare || operand, scale);
    };
    return against(this.scale) ?? against(this.reading) ?? against(this.#asShown);
  }
}

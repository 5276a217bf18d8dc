// Finds the cells that are the sum, the mean or the count of their column.
import type { ReplacedTexts } from '../../../../table/appearance/replaced-texts.js';
import { textNodesIn } from '../../../../table/appearance/replaced-texts.js';
import { labelOf } from '../../../../table/cells/cell-text.js';
import { layOut } from '../../../../table/cells/grid.js';
import {
  cellsOf,
  rowsOf,
  type Cell,
  type Row,
  type Section,
} from '../../../../table/cells/parts.js';
import { readFigures, type Figure } from '../../../../table/structure/figure.js';
import { groupsOf } from '../../../../table/structure/order.js';
import { shownValue } from '../../../../table/structure/shown-text.js';
import { namesAverage, namingOf } from '../../../../table/structure/total-words.js';
import { asciiDigits } from '../../../../values/digits.js';
import type { Contents, RecordBlock } from '../contents.js';
import { NUMBER, rewriteFigure } from './figure-format.js';

export interface TotalCell {
  cell: Cell;
  /** The text that holds its number. */
  node: Text;
  /** That text for some of the table's records. */
  textFor(records: RecordBlock[]): string;
}

/** Figures as whole numbers of the finest `grain` among them, so that their sums are exact. */
interface Amounts {
  grain: number;
  byRecord: Map<RecordBlock, bigint>;
}

const NO_MEAN = '–';
const OTHER_MEASURES =
  /\b(?:median|mode|min|max|minimum|maximum|highest|lowest|target|budget|limit)\b/i;

const sumOf = (amounts: bigint[]): bigint => amounts.reduce((sum, amount) => sum + amount, 0n);

/** Rounds halves away from zero. */
function divide(dividend: bigint, divisor: bigint): bigint {
  const half = dividend < 0n ? -divisor : divisor;
  return (2n * dividend + half) / (2n * divisor);
}

function amountsOf(
  records: RecordBlock[],
  figures: (Figure | undefined)[],
  total: Figure,
): Amounts {
  const grain = figures.reduce(
    (least, figure) => Math.min(least, figure?.precision ?? least),
    total.precision,
  );
  const entries = records.flatMap((record, y) => {
    const amount = Math.round((figures[y]?.value ?? NaN) / grain);
    return Number.isFinite(amount) ? [[record, BigInt(amount)] as const] : [];
  });
  return { grain, byRecord: new Map(entries) };
}

/** The records that a row may sum up: those of its group, the group that it heads, or all. */
function scopesOf(row: Row, contents: Contents): Set<RecordBlock>[] {
  const groups = [...contents.structure.sections.values()].flatMap(groupsOf);
  const at = groups.findIndex((group) => group.some(({ rows }) => rows.includes(row)));
  const near = at < 0 ? [] : groups.slice(at, at + 2);
  const lists = near.map((group) => contents.present(group.filter(({ role }) => role === 'data')));
  return [...lists, contents.present()].filter((list) => list[0]).map((list) => new Set(list));
}

export class TotalCells {
  readonly #contents: Contents;
  readonly #texts: ReplacedTexts;
  readonly #columnTexts = new Map<number, Map<RecordBlock, string>>();

  constructor(contents: Contents, texts: ReplacedTexts) {
    this.#contents = contents;
    this.#texts = texts;
  }

  /** The cells that can follow the rows, and whether other figures in the same rows can't. */
  find(): { live: TotalCell[]; hasOthers: boolean } {
    const { table, totalRows } = this.#contents;
    const live: TotalCell[] = [];
    let hasOthers = false;
    const slotsBySection = new Map<Section, Map<Row, Cell[]>>();
    for (const row of new Set([...totalRows, ...(table.tFoot?.rows ?? [])])) {
      const section = row.parentNode as Section;
      if (!slotsBySection.has(section)) {
        const rows = rowsOf(section);
        slotsBySection.set(
          section,
          new Map(layOut(rows.map(cellsOf)).map((slots, y) => [rows[y], slots])),
        );
      }
      const slots = slotsBySection.get(section)!.get(row)!;
      const scopes = scopesOf(row, this.#contents);
      cellsOf(row).forEach((cell, i) => {
        const columns = [...slots.keys()].filter((x) => slots[x] === cell);
        const total = this.#read(cell, row, columns, scopes);
        if (total) live.push(total);
        else hasOthers ||= i > 0 && /\p{Nd}/u.test(cell.textContent!);
      });
    }
    return { live, hasOthers };
  }

  #textsIn(column: number): Map<RecordBlock, string> {
    if (!this.#columnTexts.has(column)) {
      const { body, records } = this.#contents.structure;
      const entries = records.map((record) => {
        const cell = body.cellAt(record.rows[0], column);
        return [record, cell ? shownValue(cell) : ''] as const;
      });
      this.#columnTexts.set(column, new Map(entries));
    }
    return this.#columnTexts.get(column)!;
  }

  #read(
    cell: Cell,
    row: Row,
    columns: number[],
    scopes: Set<RecordBlock>[],
  ): TotalCell | undefined {
    const isNoteMark = (node: Text): boolean => cell.contains(node.parentElement!.closest('sup'));
    const nodes = textNodesIn(cell).filter((node) => /\p{Nd}/u.test(this.#texts.originalOf(node)));
    const [node, second] = nodes.filter((each) => !isNoteMark(each));
    const text = node ? this.#texts.originalOf(node) : '';
    // Raised digits may be cents, which would then be left behind.
    const hasRaisedCents = nodes.some((each) => isNoteMark(each) && /^\d\d$/.test(each.data));
    if (second || hasRaisedCents || text.match(NUMBER)?.length !== 1) return;
    const labels = cellsOf(row)
      .map(labelOf)
      .filter((label) => /\p{L}{2}/u.test(label));
    if (labels.some((label) => OTHER_MEASURES.test(label) && !namingOf(label))) return;
    const isSummary = row.parentNode === this.#contents.table.tFoot || labels.some(namingOf);
    const isAverage = labels.some(namesAverage);
    for (const scope of scopes) {
      const ways = columns.flatMap(
        (column) => this.#sumOrMean(text, column, scope, isAverage, isSummary) ?? [],
      );
      const textFor =
        ways[0] ?? (isAverage ? undefined : this.#count(text, columns, scope, isSummary));
      if (textFor)
        return {
          cell,
          node,
          textFor: (records) => textFor(records.filter((record) => scope.has(record))),
        };
    }
  }

  #sumOrMean(
    text: string,
    column: number,
    scope: Set<RecordBlock>,
    isAverage: boolean,
    isSummary: boolean,
  ): TotalCell['textFor'] | undefined {
    const records = [...scope];
    const others = records.map((record) => this.#textsIn(column).get(record)!);
    const unlabelled = text.replace(/^\s*\p{L}{4}[\p{L}\s]*[:：]?/u, '').trim();
    const figures = readFigures([...others, unlabelled], this.#contents.language);
    const total = figures[others.length];
    if (!total) return;
    const { grain, byRecord } = amountsOf(records, figures, total);
    const all = [...byRecord.values()];
    const unit = BigInt(Math.round(total.precision / grain));
    const stated = BigInt(Math.round(total.value / total.precision));
    if (all.length === 0) return;

    const isSum = divide(sumOf(all), unit) === stated;
    // With no word for it, a mean that some record has too may be that record's figure.
    const mayBeMean = isAverage || (isSummary && !all.includes(stated * unit));
    const isMean = mayBeMean && divide(sumOf(all), unit * BigInt(all.length)) === stated;
    if (!isSum && !isMean) return;
    const pattern = { decimals: total.decimals, others: others.slice(0, 500) };
    const takesMean = isMean && (isAverage || !isSum);
    return (some) => {
      const amounts = some.flatMap((record) => byRecord.get(record) ?? []);
      if (takesMean && amounts.length === 0)
        return text.replace(/\S*\p{Nd}.*\S|\S*\p{Nd}/u, NO_MEAN);
      return rewriteFigure(
        text,
        divide(sumOf(amounts), unit * BigInt(takesMean ? amounts.length : 1)),
        pattern,
      );
    };
  }

  /** A count is of the records, or of those that have something in the cell's column. It is no price or percentage. */
  #count(
    text: string,
    columns: number[],
    scope: Set<RecordBlock>,
    isSummary: boolean,
  ): TotalCell['textFor'] | undefined {
    const [written] = text.match(NUMBER)!;
    const digits = asciiDigits(written);
    const isWhole = /^\d+$|^\d{1,3}(?:\D\d{3})+$/.test(digits) && !/[\p{Sc}%]/u.test(text);
    if (!isWhole || !(isSummary || /\p{L}/u.test(text))) return;
    const tests = [() => true, (record: RecordBlock) => !!this.#textsIn(columns[0]).get(record)];
    const counts = tests.find(
      (test) => [...scope].filter(test).length === Number(digits.replace(/\D/g, '')),
    );
    return (
      counts &&
      ((some) =>
        rewriteFigure(text, BigInt(some.filter(counts).length), { decimals: 0, others: [] }))
    );
  }
}

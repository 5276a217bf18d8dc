// Finds the cells that are the sum, the mean or the count of their column.
import type { ReplacedTexts } from '../../../../table/appearance/replaced-texts.js';
import { textNodesIn } from '../../../../table/appearance/replaced-texts.js';
import { layOut } from '../../../../table/cells/grid.js';
import {
  cellsOf,
  rowsOf,
  type Cell,
  type Row,
  type Section,
} from '../../../../table/cells/parts.js';
import { readFigures } from '../../../../table/structure/figure.js';
import { groupsOf } from '../../../../table/structure/order.js';
import { shownValue } from '../../../../table/structure/shown-text.js';
import { namesAverage } from '../../../../table/structure/total-words.js';
import { asciiDigits } from '../../../../values/digits.js';
import type { Contents } from '../contents.js';
import type { RecordBlock } from '../rows/record.js';
import { figureCellsOf, isNamedTotal, labelsOf } from '../rows/total-rows.js';
import { NUMBER, rewriteFigure } from './figure-format.js';
import { Reckoning, type Formula } from './formulas.js';

export interface TotalCell {
  cell: Cell;
  /** The text that holds its number. */
  node: Text;
  /** That text for some of the table's records. */
  textFor(records: RecordBlock[]): string;
}

/** What a row's words and place allow its figures to be. */
interface Claim {
  /** The records that it is about, by its place. */
  scope: RecordBlock[];
  /** Others that a sum may prove it to be about: all, or a group that it heads. */
  otherScopes: RecordBlock[][];
  isNamed: boolean;
  isAverage: boolean;
  isCount: boolean;
}

const OTHER_MEASURES =
  /\b(?:median|mode|min|max|minimum|maximum|highest|lowest|target|budget|limit)\b/i;
const COUNT = /^(?:count|number|no\.|anzahl|nombre|número|numero|aantal|antal|liczba)(?!\p{L})/iu;

export class TotalCells {
  readonly #contents: Contents;
  readonly #texts: ReplacedTexts;
  readonly #columnTexts = new Map<number, Map<RecordBlock, string>>();
  readonly #slots = new Map<Row, Cell[]>();
  /** Each row that is no record, and the records of its own group and of the next. */
  readonly #neighbours = new Map<Row, RecordBlock[][]>();

  constructor(contents: Contents, texts: ReplacedTexts) {
    this.#contents = contents;
    this.#texts = texts;
    const groups = [...contents.structure.sections.values()].flatMap(groupsOf);
    const records = groups.map((group) => group.filter(({ role }) => role === 'data'));
    groups.forEach((group, i) => {
      for (const { role, rows } of group)
        if (role !== 'data') this.#neighbours.set(rows[0], records.slice(i, i + 2));
    });
  }

  /** The cells that can follow the rows, and the rows in which other figures can't. */
  find(): { live: TotalCell[]; rowsWithOthers: Row[] } {
    const live: TotalCell[] = [];
    const rowsWithOthers: Row[] = [];
    for (const row of this.#contents.totalRows) {
      const claim = this.#claimOf(row);
      for (const cell of figureCellsOf(row)) {
        const total = claim && this.#read(cell, this.#columnsOf(cell, row), claim);
        if (total) live.push(total);
        else rowsWithOthers.push(row);
      }
    }
    return { live, rowsWithOthers };
  }

  /** Nothing for a row that is no total, such as the delivery charge that leads up to one. */
  #claimOf(row: Row): Claim | undefined {
    const { totalRows, subtotals, structure } = this.#contents;
    const labels = labelsOf(row);
    const isNamed = isNamedTotal(row);
    const isCount = labels.some((label) => COUNT.test(label));
    const standsBesideTotal = [row.previousElementSibling, row.nextElementSibling].some(
      (other) => totalRows.includes(other as Row) && isNamedTotal(other as Row),
    );
    const group = subtotals.find(({ rows }) => rows[0] === row)?.records;
    const isOther =
      (standsBesideTotal && !group) || labels.some((label) => OTHER_MEASURES.test(label));
    if (!isNamed && !isCount && labels.length > 0 && isOther) return;
    return {
      scope: group ?? structure.records,
      otherScopes: group ? [structure.records] : (this.#neighbours.get(row) ?? []),
      isNamed,
      isAverage: labels.some(namesAverage),
      isCount,
    };
  }

  #columnsOf(cell: Cell, row: Row): number[] {
    if (!this.#slots.has(row)) {
      const rows = rowsOf(row.parentNode as Section);
      layOut(rows.map(cellsOf)).forEach((slots, y) => this.#slots.set(rows[y], slots));
    }
    return this.#slots.get(row)!.flatMap((each, x) => (each === cell ? x : []));
  }

  #textsIn(column: number, records: RecordBlock[]): string[] {
    if (!this.#columnTexts.has(column)) {
      const { body, records: all } = this.#contents.structure;
      const entries = all.map((record) => {
        const cell = body.cellAt(record.rows[0], column);
        return [record, cell ? shownValue(cell) : ''] as const;
      });
      this.#columnTexts.set(column, new Map(entries));
    }
    return records.map((record) => this.#columnTexts.get(column)!.get(record)!);
  }

  /** The one text of a cell that has a number, if it has just one. */
  #numberIn(cell: Cell): Text | undefined {
    const isNoteMark = (node: Text): boolean => cell.contains(node.parentElement!.closest('sup'));
    const nodes = textNodesIn(cell).filter((node) => /\p{Nd}/u.test(this.#texts.originalOf(node)));
    const [node, second] = nodes.filter((each) => !isNoteMark(each));
    // Raised digits may be cents, which would then be left behind.
    const hasRaisedCents = nodes.some((each) => isNoteMark(each) && /^\d\d$/.test(each.data));
    const isAlone = node && !second && this.#texts.originalOf(node).match(NUMBER)?.length === 1;
    if (isAlone && !hasRaisedCents) return node;
  }

  #read(cell: Cell, columns: number[], claim: Claim): TotalCell | undefined {
    const node = this.#numberIn(cell);
    if (!node) return;
    const text = this.#texts.originalOf(node);
    for (const scope of [claim.scope, ...claim.otherScopes]) {
      // The author's total may or may not count the rows that the page hides.
      for (const records of new Set([this.#contents.present(scope), scope])) {
        const formula = this.#formulaFor(text, columns, records, claim, scope === claim.scope);
        if (!formula) continue;
        const positions = new Map(records.map((record, position) => [record, position]));
        const textFor = (some: RecordBlock[]): string =>
          formula(some.flatMap((record) => positions.get(record) ?? []));
        return { cell, node, textFor };
      }
    }
  }

  /** Other records than a row's own may well have the same mean or count, so for those only a sum will do. */
  #formulaFor(
    text: string,
    columns: number[],
    records: RecordBlock[],
    claim: Claim,
    areOwn: boolean,
  ): Formula | undefined {
    if (records.length === 0) return;
    for (const column of claim.isCount ? [] : columns) {
      const reckoning = Reckoning.of(text, this.#textsIn(column, records), this.#contents.language);
      if (!reckoning) continue;
      const mean = claim.isAverage && areOwn ? reckoning.mean : undefined;
      const maySum = reckoning.termCount > 1 || (claim.isNamed && !claim.isAverage);
      const formula = mean ?? (maySum ? reckoning.sum : undefined);
      if (formula) return formula;
    }
    if (areOwn && !claim.isAverage)
      return this.#count(text, this.#textsIn(columns[0], records), claim);
  }

  /** A count is of the records, or of those that have something in the column. It is no price or percentage. */
  #count(text: string, column: string[], { isCount }: Claim): Formula | undefined {
    const digits = asciiDigits(text.match(NUMBER)![0]);
    const isWhole = /^\d+$|^\d{1,3}(?:\D\d{3})+$/.test(digits) && !/[\p{Sc}%]/u.test(text);
    // Under figures, a number may be their largest or anything else.
    const isUnderFigures = readFigures(column.filter(Boolean), this.#contents.language).length > 0;
    const [, noun] = /\p{Nd} (\p{L}{3})/u.exec(text) ?? [];
    const countsThings = !!noun && !column.some((each) => each.includes(noun));
    if (!isWhole || (isUnderFigures && !isCount && !countsThings)) return;
    const tests = [() => true, (position: number) => !!column[position]];
    const counts = tests.find(
      (test) => [...column.keys()].filter(test).length === Number(digits.replace(/\D/g, '')),
    );
    return (
      counts &&
      ((some) =>
        rewriteFigure(text, BigInt(some.filter(counts).length), { decimals: 0, others: [] }))
    );
  }
}

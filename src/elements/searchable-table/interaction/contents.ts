import { languageOf } from '../../../base/element/language.js';
import { layOut } from '../../../table/cells/grid.js';
import { cellsOf, rowsOf, type Row, type Section } from '../../../table/cells/parts.js';
import { columnsOf, type NamedColumn } from '../../../table/header/column-names.js';
import type { HiddenByPage } from '../../../table/rows/hidden-by-page.js';
import type { HiddenReason } from '../../../table/rows/selection.js';
import type { Structure } from '../../../table/structure/reader.js';
import { headingsOf, type Heading } from './rows/groups.js';
import type { RecordBlock } from './rows/record.js';
import { subtotalsOf, totalRowsOf } from './rows/total-rows.js';
import type { Result } from './select.js';

/** What is known of one structure of a table, before any record has been read. */
export class Contents {
  readonly table: HTMLTableElement;
  readonly structure: Structure;
  readonly columns: NamedColumn[];
  readonly language: string;
  readonly totalRows: Row[];
  readonly #hiddenByAuthor: Set<RecordBlock>;
  #subtotals?: Heading[];
  #headings?: Map<RecordBlock, Row[]>;

  constructor(table: HTMLTableElement, structure: Structure, hiddenByPage: HiddenByPage) {
    this.table = table;
    this.structure = structure;
    this.columns = columnsOf(structure.body.header);
    this.language = languageOf(table);
    this.totalRows = totalRowsOf(table, structure);
    this.#hiddenByAuthor = new Set(structure.records.filter((record) => hiddenByPage.has(record)));
  }

  /** Each total that is for one group alone. */
  get subtotals(): Heading[] {
    return (this.#subtotals ??= this.totalRows[0] ? subtotalsOf(this.table, this.structure) : []);
  }

  /** The records without those that the author hid. */
  present(records = this.structure.records): RecordBlock[] {
    const hidden = this.#hiddenByAuthor;
    return hidden.size === 0 ? records : records.filter((record) => !hidden.has(record));
  }

  recordOf(element: Element): RecordBlock | undefined {
    return this.structure.records.find(({ rows }) => rows.some((row) => row.contains(element)));
  }

  /** The columns that the cell around an element covers, in any section. */
  columnsAt(element: Element): number[] {
    const row = [...this.table.rows].find((each) => each.contains(element));
    const rows = row ? rowsOf(row.parentNode as Section) : [];
    const slots = layOut(rows.map(cellsOf))[rows.indexOf(row!)] ?? [];
    return slots.flatMap((cell, column) => (cell.contains(element) ? column : []));
  }

  /** The first row of each heading that a record is under, the outermost first. */
  headingsOver(record: RecordBlock): Row[] {
    if (!this.#headings) {
      const headings = (this.#headings = new Map<RecordBlock, Row[]>());
      for (const { rows, records, isRepeat } of headingsOf(
        this.structure,
        this.structure.records,
      )) {
        for (const each of isRepeat ? [] : records)
          headings.set(each, [...(headings.get(each) ?? []), rows[0]]);
      }
    }
    return this.#headings.get(record) ?? [];
  }

  /** The rows that a result leaves out. `inOrder` is every record, as the table now has them. */
  hiddenRows(inOrder: RecordBlock[], result: Result<RecordBlock>): Map<Element, HiddenReason> {
    const { matching, shown, total } = result;
    const hidden = new Map<Element, HiddenReason>();
    if (shown.length === total) return hidden;
    // All three lists are in the same order.
    let [nextMatch, nextShown] = [0, 0];
    for (const record of this.present(inOrder)) {
      const isMatch = record === matching[nextMatch];
      if (isMatch) nextMatch++;
      if (record === shown[nextShown]) nextShown++;
      else
        for (const row of record.section ? [record.section, ...record.rows] : record.rows)
          hidden.set(row, isMatch ? 'page' : 'search');
    }
    const headings = headingsOf(this.structure, inOrder);
    for (const { rows, records } of [...headings, ...this.subtotals]) {
      const reasons = this.present(records).map((record) => hidden.get(record.rows[0]));
      if (reasons.includes(undefined)) continue;
      for (const row of rows) hidden.set(row, reasons.includes('page') ? 'page' : 'search');
    }
    return hidden;
  }
}

// The table as rows of texts, for a spreadsheet.
import { labelOf } from '../../../table/cells/cell-text.js';
import { CONVENTIONS } from '../../../table/cells/conventions.js';
import { cellsOf, isHidden, type Cell, type Row } from '../../../table/cells/parts.js';
import { isUnder, type NamedColumn } from '../../../table/header/column-names.js';
import { computedLook } from '../../../table/structure/looks.js';
import { groupsOf } from '../../../table/structure/order.js';
import { FIELD, TICK_BOX } from '../../../table/structure/pieces.js';
import { shownValue } from '../../../table/structure/shown-text.js';
import { namingOf } from '../../../table/structure/total-words.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { spreadOf } from '../../../values/contest.js';
import type { Contents, RecordBlock } from './contents.js';

function textOf(cell?: Cell): string {
  const text = cell ? shownValue(cell, computedLook) : '';
  const box = text ? null : cell?.querySelector<HTMLInputElement>(TICK_BOX);
  return box ? `${box.checked}`.toUpperCase() : text;
}

/** The header's name, with its own part read as any cell is. A field in a header is no part of that. */
function headingOf({ cell, name, label }: NamedColumn): string {
  const own = cell && name.endsWith(label) && !cell.querySelector(FIELD) && textOf(cell);
  return own ? name.slice(0, name.length - label.length) + own : name;
}

/** Whether the `col` element of a column collapses it. */
function isCollapsed(table: HTMLTableElement, column: number): boolean {
  let end = 0;
  const col = [...table.querySelectorAll<HTMLTableColElement>(':scope>colgroup>col')].find(
    ({ span }) => (end += span) > column,
  );
  return !!col && windowOf(col).getComputedStyle(col).visibility === 'collapse';
}

/** A column is judged by its cells, since layouts for phones hide the header and show the rest. */
function savedColumns({ table, columns, structure }: Contents): NamedColumn[] {
  const { body, records } = structure;
  const sample = records[0] ? spreadOf(records) : [];
  return columns.filter((column) => {
    const { index, cell } = column;
    if (isUnder(column, '[data-download=false i]')) return false;
    const cells = sample.flatMap(({ rows }) => body.cellAt(rows[0], index) ?? []);
    const areHidden = !!cells[0] && cells.every((each) => computedLook(each) === 'hidden');
    return !areHidden && !(cell && isHidden(cell)) && !isCollapsed(table, index);
  });
}

const labelsOf = (row: Row): string[] => cellsOf(row).map(labelOf).filter(Boolean);

/**
 * The records, and in their places the rows that stay put but may be records too: those that are
 * pinned, or are totals by their figures alone. A total that says so is left for the spreadsheet to work out.
 */
function savedBlocks(
  { structure: { sections, body } }: Contents,
  records: RecordBlock[],
): [block: RecordBlock, neighbour?: RecordBlock][] {
  const places = new Map(records.map((record, place) => [record, place]));
  const repeats = new Set(body.header.labels.map((labels) => `${labels.filter(Boolean)}`));
  const isNamed = ({ rows }: RecordBlock): boolean =>
    labelsOf(rows[0])
      .slice(0, 3)
      .some((label) => namingOf(label) || /[:：]$/.test(label));
  const mayBeRecord = ({ role, rows: [row] }: RecordBlock): boolean => {
    if (!row || body.header.rows.includes(row) || isHidden(row)) return false;
    const labels = labelsOf(row);
    const isHeading = role === 'divider' && !/\p{Nd}/u.test(`${labels.slice(1)}`);
    return labels.length > 1 && !isHeading && !repeats.has(`${labels}`);
  };
  return [...sections.values()].flatMap(groupsOf).flatMap((group) => {
    const staying = group.filter((block) => block.role !== 'data' && mayBeRecord(block));
    // The lines after a subtotal, such as the tax, belong with it.
    const closing = staying.filter(({ role }) => role === 'bottom');
    const firstNamed = closing.findIndex(isNamed);
    const summary = firstNamed < 0 ? [] : closing.slice(firstNamed);
    const others = staying.filter((block) => !isNamed(block) && !summary.includes(block));
    const neighbour = group.find(({ role }) => role === 'data');
    return [
      ...others.filter(({ role }) => role === 'top'),
      ...group.filter((block) => places.has(block)).sort((a, b) => places.get(a)! - places.get(b)!),
      ...others.filter(({ role }) => role !== 'top'),
    ].map((block): [RecordBlock, RecordBlock?] => [block, neighbour]);
  });
}

/** The header and the rows. Each level of group headings becomes a first column, called `groupLabel`. */
export function sheetOf(
  contents: Contents,
  records: RecordBlock[],
  groupLabel: string,
): string[][] {
  const { body } = contents.structure;
  const columns = savedColumns(contents);
  const numbered = columns.filter((column) => isUnder(column, CONVENTIONS.rowNumbers));
  const numbers = new Map(records.map((record, y) => [record, y + 1]));
  const blocks = savedBlocks(contents, records);
  const headingsOver = ([block, neighbour]: (typeof blocks)[0]): Row[] => {
    // A record with a tbody to itself has its heading among its own rows.
    const first = block.section?.firstElementChild as Row | undefined;
    const own = first && first !== block.rows[0] ? [first] : [];
    return [...(neighbour ? contents.headingsOver(neighbour) : []), ...own];
  };
  const groups = blocks.map((entry) =>
    headingsOver(entry)
      .map((row) => cellsOf(row).map(textOf).find(Boolean))
      .filter(Boolean),
  );
  const depth = groups.reduce((most, { length }) => Math.max(most, length), 0);
  const levels = [...Array(depth).keys()];
  return [
    [
      ...levels.map((level) => (depth > 1 ? `${groupLabel} ${level + 1}` : groupLabel)),
      ...columns.map(headingOf),
    ],
    ...blocks.map(([block], y) => [
      ...levels.map((level) => groups[y][level] ?? ''),
      ...columns.map((column, i) => {
        if (numbers.has(block) && numbered.includes(column)) return `${numbers.get(block)}`;
        const { rows } = block;
        const cell = body.cellAt(rows[0], column.index);
        // A cell that spans columns is written in the first.
        return i > 0 && cell === body.cellAt(rows[0], columns[i - 1].index) ? '' : textOf(cell);
      }),
    ]),
  ];
}

// The table as rows of texts, for a spreadsheet.
import { labelOf } from '../../../table/cells/cell-text.js';
import { CONVENTIONS } from '../../../table/cells/conventions.js';
import { cellsOf, isHidden, type Cell, type Row } from '../../../table/cells/parts.js';
import { isUnder, type NamedColumn } from '../../../table/header/column-names.js';
import { groupsOf } from '../../../table/structure/order.js';
import { FIELD, TICK_BOX } from '../../../table/structure/pieces.js';
import { savedValue } from '../../../table/structure/shown-text.js';
import { namingOf } from '../../../table/structure/total-words.js';
import { spreadOf } from '../../../values/spread.js';
import { hiddenColumnsOf } from './chosen-columns.js';
import type { Contents } from './contents.js';
import type { RecordBlock } from './rows/record.js';
import type { ViewModel } from './view-model.js';

function textOf(cell?: Cell): string {
  const text = cell ? savedValue(cell) : '';
  const box = text ? null : cell?.querySelector<HTMLInputElement>(TICK_BOX);
  return box ? `${box.checked}`.toUpperCase() : text;
}

/** The header's name, with its own part read as any cell is. A field in a header is no part of that. */
function headingOf({ cell, name, label }: NamedColumn): string {
  const own = cell && name.endsWith(label) && !cell.querySelector(FIELD) && textOf(cell);
  return own ? name.slice(0, name.length - label.length) + own : name;
}

/** What a style sheet hides is saved, since another screen may show it. */
function savedColumns(viewModel: ViewModel): NamedColumn[] {
  const { columns, structure } = viewModel.contents;
  const { body, records } = structure;
  const sample = records[0] ? spreadOf(records) : [];
  const turnedOff = hiddenColumnsOf(viewModel);
  return columns.filter((column) => {
    const { index, cell } = column;
    if (isUnder(column, '[data-download=false i]') || turnedOff.includes(index)) return false;
    const cells = sample.flatMap(({ rows }) => body.cellAt(rows[0], index) ?? []);
    const areHidden = cells.length > 0 && cells.every(isHidden);
    return !areHidden && !(cell && isHidden(cell));
  });
}

const labelsOf = (row: Row): string[] => cellsOf(row).map(labelOf).filter(Boolean);

/** Whether a row that stays put says that it is a total. One that the author pinned may be "Total Gas & Power". */
function isNamed({ rows: [row], isDoubtful }: RecordBlock): boolean {
  const isPinned = row.matches(
    `${CONVENTIONS.rows.top},${CONVENTIONS.rows.bottom},${CONVENTIONS.rows.fixed}`,
  );
  const saysSo = (label: string): boolean => {
    const naming = namingOf(label);
    const mayBeName = naming === 'part' || (naming === 'start' && isPinned);
    return (!!naming && !mayBeName) || /[:：]$/.test(label);
  };
  return !isDoubtful && labelsOf(row).slice(0, 3).some(saysSo);
}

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

/** A record with a tbody to itself has its heading among its own rows. */
const ownHeadingOf = ({ section, rows }: RecordBlock): Row | undefined =>
  rows.slice(1).find((row) => row === section?.firstElementChild);

/** A record's further rows: those with one text, which describe it, and those with cells of their own. */
function detailsOf(block: RecordBlock): { notes: string; rows: Row[] } {
  const further = block.rows.slice(1).filter((row) => row !== ownHeadingOf(block));
  const textsIn = (row: Row): string[] => cellsOf(row).map(textOf).filter(Boolean);
  const isNote = (row: Row): boolean => textsIn(row).length < 2;
  return {
    notes: further.filter(isNote).flatMap(textsIn).join(' '),
    rows: further.filter((row) => !isNote(row)),
  };
}

/** The header and the matching rows. Each level of group headings becomes a first column, and details a last one. */
export function sheetOf(viewModel: ViewModel): string[][] {
  const { contents, result, message } = viewModel;
  const { body } = contents.structure;
  const columns = savedColumns(viewModel);
  const numbered = columns.filter((column) => isUnder(column, CONVENTIONS.rowNumbers));
  const numbers = new Map(result.matching.map((record, y) => [record.rows[0], y + 1]));
  const entries = savedBlocks(contents, result.matching).map(([block, neighbour]) => {
    const headings = [...(neighbour ? contents.headingsOver(neighbour) : []), ownHeadingOf(block)];
    const groups = headings.flatMap((row) => (row && cellsOf(row).map(textOf).find(Boolean)) || []);
    return { row: block.rows[0], groups, details: detailsOf(block) };
  });
  const depth = entries.reduce((most, { groups }) => Math.max(most, groups.length), 0);
  const levels = [...Array(depth).keys()];
  const hasNotes = entries.some(({ details }) => details.notes);

  const textsOf = (row: Row): string[] =>
    columns.map((column, i) => {
      if (numbers.has(row) && numbered.includes(column)) return `${numbers.get(row)}`;
      const cell = body.cellAt(row, column.index);
      // A cell that spans columns is written in the first.
      return i > 0 && cell === body.cellAt(row, columns[i - 1].index) ? '' : textOf(cell);
    });
  const line = (groups: string[], texts: string[], notes = ''): string[] => [
    ...levels.map((level) => groups[level] ?? ''),
    ...texts,
    ...(hasNotes ? [notes] : []),
  ];
  const groupLabels = levels.map((level) => message('group') + (depth > 1 ? ` ${level + 1}` : ''));
  return [
    line(groupLabels, columns.map(headingOf), message('details')),
    ...entries.flatMap(({ row, groups, details }) => [
      line(groups, textsOf(row), details.notes),
      ...details.rows.map((detail) => line(groups, textsOf(detail))),
    ]),
  ];
}

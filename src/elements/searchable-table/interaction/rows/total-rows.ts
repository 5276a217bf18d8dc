// The rows that sum others up, and which records each is about.
import { labelOf } from '../../../../table/cells/cell-text.js';
import { CONVENTIONS } from '../../../../table/cells/conventions.js';
import { cellsOf, type Cell, type Row } from '../../../../table/cells/parts.js';
import { groupsOf, type Block } from '../../../../table/structure/order.js';
import type { Structure } from '../../../../table/structure/reader.js';
import { namingOf } from '../../../../table/structure/total-words.js';
import { hasFigures, isHeadingRow, type Heading } from './groups.js';

/** A figure after a colon, in brackets or with a currency: "Total: 30". In "Q3 total" it is part of the label. */
const SET_OFF = /[:：(（\p{Sc}]\D{0,5}\p{Nd}|\p{Nd}\s?\p{Sc}/u;
/** A figure with at most one word after it: "30", "£5m", "3 grants". */
const FIGURE_ALONE = /^(?:\P{L}*|\p{Lu}{1,3}\P{L}+)\p{Nd}\P{L}*?\s?\p{L}*\P{L}*$/u;

export const labelsOf = (row: Row): string[] =>
  cellsOf(row)
    .map(labelOf)
    .filter((label) => /\p{L}{2}|\p{Script=Han}|[Σ∑Ø]/u.test(label));

export const isNamedTotal = (row: Row): boolean => labelsOf(row).some(namingOf);

/** The cells of a closing row that give a figure, rather than name the row. */
export function figureCellsOf(row: Row): Cell[] {
  const filled = cellsOf(row).filter(labelOf);
  return filled.filter((cell, i) => {
    const text = labelOf(cell);
    if (!/\p{Nd}/u.test(text)) return false;
    if (namingOf(text)) return SET_OFF.test(text);
    return i > 0 || FIGURE_ALONE.test(text);
  });
}

const hasTotals = ({ role, rows: [row] }: Block<Row>): boolean =>
  !!row &&
  role !== 'data' &&
  role !== 'fixed' &&
  // A heading may be a year.
  (role === 'divider' ? hasFigures(row) : figureCellsOf(row).length > 0);

const footerTotalsOf = ({ tFoot }: HTMLTableElement): Row[] =>
  [...(tFoot?.rows ?? [])].filter((row) => figureCellsOf(row).length > 0);

/** The rows that stay put and have figures, which may add up rows that are hidden. */
export function totalRowsOf(table: HTMLTableElement, { sections, body }: Structure): Row[] {
  const staying = [...sections.values()].flatMap((blocks) =>
    blocks.filter(hasTotals).map(({ rows }) => rows[0]),
  );
  return [...staying, ...footerTotalsOf(table)].filter((row) => !body.header.rows.includes(row));
}

interface Group {
  records: Block<Row>[];
  /** The rows with figures that follow them, up to the next heading or record. */
  closing: Block<Row>[];
}

function closedGroupsOf({ sections, body }: Structure): Group[] {
  const groups: Group[] = [];
  let open: Group | undefined;
  let doHeadingsHaveFigures = false;
  for (const blocks of [...sections.values()].flatMap(groupsOf)) {
    const records = blocks.filter(({ role }) => role === 'data');
    if (records.length > 0) groups.push((open = { records, closing: [] }));
    for (const block of blocks.slice(blocks.indexOf(records.at(-1)!) + 1)) {
      const { role, rows, isDoubtful } = block;
      if (!rows[0] || body.header.rows.includes(rows[0])) continue;
      doHeadingsHaveFigures ||= groups.length === 0 && role === 'divider' && hasTotals(block);
      const mayBeOther =
        role === 'divider' ? doHeadingsHaveFigures : rows[0].matches(CONVENTIONS.rows.bottom);
      const isClosing = hasTotals(block) && !isDoubtful && (!mayBeOther || isNamedTotal(rows[0]));
      if (role === 'divider' && (!isClosing || isHeadingRow(rows[0]))) open = undefined;
      else if (isClosing) open?.closing.push(block);
    }
  }
  return groups;
}

/** Whether the table's last total, in the place of the last group's, is for all the groups. */
function isGrandTotal({ rows: [row] }: Block<Row>, earlier: Group[]): boolean {
  const [label = ''] = labelsOf(row);
  const isLikeOthers = earlier.some(({ closing }) =>
    closing.some(({ rows }) => labelsOf(rows[0])[0] === label),
  );
  if (isLikeOthers) return false;
  const isUnqualified = namingOf(label) === 'whole' || /^(?:overall|grand)\b/i.test(label);
  return isUnqualified || earlier.some(({ closing }) => closing.length === 0);
}

/** Each total that is for one group alone, with that group's records. */
export function subtotalsOf(table: HTMLTableElement, structure: Structure): Heading[] {
  const earlier = closedGroupsOf(structure);
  const last = earlier.pop();
  if (!last) return [];
  // The last group has as many as the others. Any after those are for the whole table.
  const usualCount = earlier.reduce((most, { closing }) => Math.max(most, closing.length), 0);
  const final = footerTotalsOf(table).length === 0 && last.closing.at(-1);
  const own = last.closing
    .slice(0, usualCount)
    .filter((block) => block !== final || !isGrandTotal(block, earlier));
  return [...earlier, { ...last, closing: own }].flatMap(({ records, closing }) =>
    closing.map(({ rows }) => ({ rows, records })),
  );
}

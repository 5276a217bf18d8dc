import { groupsOf, type Block, type Role } from './rows/order.js';
import type { Body } from './body.js';
import { CONVENTIONS } from './conventions.js';
import { figuresOf } from './figures.js';
import { labelOf } from './cell-text.js';
import { cellAt, cellsOf, isHidden, isTh, type Row, type Section } from './parts.js';
import { findTotals, type Figures } from './totals.js';

export type RowRole = Role | 'child';

/**
 * Roles that were inferred from a row's neighbours. They are kept, because a total is still a
 * total after another row arrives and the sums no longer match.
 */
export type Inferred = WeakMap<Row, RowRole>;

/** One cell across the whole table, perhaps after a blank one that indents it. */
export function isFullWidth(row: Row, width: number, allowsIndent?: boolean): boolean {
  if (width < 2 || row.childElementCount > 2) return false;
  const [first, second] = cellsOf(row);
  if (second) return !!allowsIndent && second.colSpan >= Math.max(2, width - 1) && !labelOf(first);
  return first?.colSpan >= width;
}

const MARKINGS = /* @__PURE__ */ Object.entries(CONVENTIONS.rows) as [RowRole, string][];

const markedRole = (row: Row): RowRole | undefined =>
  row.hasAttributes() ? MARKINGS.findLast(([, selector]) => row.matches(selector))?.[0] : undefined;

/** Notes the full-width rows as details if one follows every row of data. */
function inferDetails(rows: Row[], width: number, inferred: Inferred): void {
  const isWide = (y: number): boolean => !!rows[y] && isFullWidth(rows[y], width, true);
  let y = 0;
  while (rows[y] && !isWide(y) && isWide(y + 1)) y += 2;
  if (y < 4 || !rows.every((_, rest) => rest < y || isWide(rest))) return;
  for (let detail = 1; detail < y; detail += 2) inferred.set(rows[detail], 'child');
}

function blocksOf(section: Section, rows: Row[], body: Body, inferred: Inferred): Block<Row>[] {
  const { header } = body;
  const width = header.visibleWidth;

  const below = rows.filter((row) => !header.rows.includes(row));
  inferDetails(below, width, inferred);

  const hasTd = !!section.querySelector('td');
  let hasRowHeaders: boolean | undefined;
  const firstLabels = new Set(header.labels.map(([first]) => first));
  const roleOf = (row: Row): RowRole => {
    const known = markedRole(row) ?? inferred.get(row);
    if (known) return known;
    // A row under a row span has fewer cells than it shows.
    const first = cellAt(row, 0);
    const slots = body.slots.get(row);
    if (!first || (slots && slots[0] !== first)) return 'data';
    if (slots && isFullWidth(row, width)) {
      if (isHidden(row) && !isTh(first)) return 'child';
      return labelOf(first) || first.querySelector('*:not(p,span,br,b,font,o\\:p)')
        ? 'divider'
        : 'data';
    }
    const isAllTh = isTh(first) && hasTd && cellsOf(row).every(isTh);
    if (isAllTh || firstLabels.has(first.textContent!.trim())) {
      const labels = `${cellsOf(row).map(labelOf)}`;
      if (header.labels.some((original) => `${original}` === labels)) return 'fixed';
    }
    // A th with nothing beside it is a short row where rows begin with th, and a heading elsewhere.
    const isShort =
      row.childElementCount === 1 &&
      (hasRowHeaders ??= !!section.querySelector('th+td')) &&
      !/group/.test(first.scope);
    return isAllTh && !isShort ? 'divider' : 'data';
  };

  const blocks: Block<Row>[] = [];
  if (below.length < rows.length)
    blocks.push({ role: 'divider', rows: rows.slice(0, rows.length - below.length) });
  for (const row of below) {
    const role = roleOf(row);
    if (role === 'child' && blocks[0]) blocks.at(-1)!.rows.push(row);
    else blocks.push({ role: role === 'child' ? 'divider' : role, rows: [row] });
  }

  // What closes the section stays below any rows that are appended later.
  const lastData = blocks.findLastIndex(({ role }) => role === 'data');
  for (const block of lastData < 0 ? [] : blocks.slice(lastData + 1)) {
    if (block.role === 'divider') inferred.set(block.rows[0], (block.role = 'bottom'));
  }
  return blocks;
}

/** Gives the totals in each group their roles. */
function inferTotals(
  blocks: Block<Row>[],
  body: Body,
  inferred: Inferred,
  language: string,
  earlier: Figures[],
  isLastSection: boolean,
): void {
  const groups = groupsOf(blocks).map((group) => group.filter(({ role }) => role === 'data'));
  for (const group of groups) {
    const figures = group[1]
      ? figuresOf(
          group.map(({ rows }) => rows[0]),
          body,
          language,
        )
      : [];
    // Only the table's last group can end in a total of all the groups.
    const { leading, subtotals, end } = findTotals(
      figures,
      isLastSection && group === groups.at(-1) ? earlier : [],
    );
    figures.forEach((row, y) => {
      const block = group[y];
      const role = y >= end ? 'bottom' : subtotals.includes(y) ? 'divider' : !y && leading && 'top';
      if (role && !body.isForcedData(block.rows[0]))
        inferred.set(block.rows[0], (block.role = role));
      else earlier.push(row);
    });
  }
}

/** Divides each section into the blocks of rows that move together or stay put. */
export function findBlocks(
  body: Body,
  inferred: Inferred,
  language: string,
): Map<Section, Block<Row>[]> {
  const blocks = new Map<Section, Block<Row>[]>();
  const earlier: Figures[] = [];
  for (const [section, rows] of body.sections) {
    const found = blocksOf(section, rows, body, inferred);
    inferTotals(found, body, inferred, language, earlier, blocks.size === body.sections.size - 1);
    blocks.set(section, found);
  }
  return blocks;
}

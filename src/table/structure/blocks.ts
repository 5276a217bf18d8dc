import { labelOf } from '../cells/cell-text.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { cellAt, cellsOf, isTh, type Row, type Section } from '../cells/parts.js';
import { findAsAbove } from './as-above.js';
import type { Body } from './body.js';
import { countClosingRows, opensSummary } from './closing.js';
import { findDetails } from './details.js';
import { figuresOf } from './figures.js';
import type { Inferred, RowRole } from './inferred.js';
import { groupsOf, type Block } from './order.js';
import {
  isBoldHeader,
  isButtonRow,
  isSecondHeader,
  isUnmergedHeading,
  isWide,
} from './row-shapes.js';
import { findTotals, type Figures } from './totals.js';

const ROWS_TO_COMPARE = 20;

const MARKINGS = /* @__PURE__ */ Object.entries(CONVENTIONS.rows) as [RowRole, string][];

const markedRole = (row: Row): RowRole | undefined =>
  row.hasAttributes() ? MARKINGS.findLast(([, selector]) => row.matches(selector))?.[0] : undefined;

function blocksOf(section: Section, rows: Row[], body: Body, inferred: Inferred): Block<Row>[] {
  const { header } = body;
  if (section.matches(CONVENTIONS.fixedSection)) return [{ role: 'divider', rows }];
  const below = rows.filter((row) => !header.rows.includes(row));
  for (const row of findDetails(section, below, body)) inferred.set(row, 'child');

  const hasTd = !!section.querySelector('td');
  let hasRowHeaders: boolean | undefined;
  const firstLabels = new Set(header.labels.map(([first]) => first));
  const firstRow = section === body.sections.keys().next().value ? below[0] : undefined;
  const roleOf = (row: Row, next?: Row): RowRole => {
    const known = markedRole(row) ?? inferred.get(row);
    if (known) return known;
    // A row under a row span has fewer cells than it shows.
    const first = cellAt(row, 0);
    const slots = body.slots.get(row);
    if (first && row === firstRow && isSecondHeader(below.slice(0, ROWS_TO_COMPARE))) return 'top';
    if (!next && isButtonRow(row, below.at(-2))) return 'bottom';
    if (!first || (slots && slots[0] !== first)) return 'data';
    if (slots && isWide(row, body.acrossSpan)) {
      return labelOf(first) || first.querySelector('*:not(p,span,br,b,font,o\\:p)')
        ? 'divider'
        : 'data';
    }
    const isAllTh = isTh(first) && hasTd && cellsOf(row).every(isTh);
    if (isAllTh || firstLabels.has(first.textContent!.trim())) {
      const labels = `${cellsOf(row).map(labelOf)}`;
      if (header.labels.some((original) => `${original}` === labels)) return 'fixed';
    }
    if (isUnmergedHeading(row, next) || isBoldHeader(row, next, header)) return 'divider';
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
  for (const [y, row] of below.entries()) {
    const role = roleOf(row, below[y + 1]);
    if (role === 'child' && blocks[0]) blocks.at(-1)!.rows.push(row);
    else blocks.push({ role: role === 'child' ? 'divider' : role, rows: [row] });
  }

  // A summary under labels of its own stays whole, and in its order.
  const lastDivider = blocks.findLastIndex(({ role }) => role === 'divider');
  const hasSummary = lastDivider > 1 && opensSummary(blocks[lastDivider].rows[0]);
  for (const block of hasSummary ? blocks.slice(lastDivider + 1) : [])
    if (!body.isForcedData(block.rows[0])) inferred.set(block.rows[0], (block.role = 'bottom'));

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
    const closing = countClosingRows(
      group.map(({ rows }) => rows[0]),
      body,
    );
    for (const block of group.splice(group.length - closing))
      inferred.set(block.rows[0], (block.role = 'bottom'));
    const figures = group[1]
      ? figuresOf(
          group.map(({ rows }) => rows[0]),
          body,
          language,
        )
      : [];
    // Only the table's last group can end in a total of all the groups.
    const { leading, subtotals, end, doubtful } = findTotals(
      figures,
      isLastSection && group === groups.at(-1) ? earlier : [],
    );
    figures.forEach((row, y) => {
      const block = group[y];
      const role = y >= end ? 'bottom' : subtotals.includes(y) ? 'divider' : !y && leading && 'top';
      if (!role || body.isForcedData(block.rows[0])) {
        earlier.push(row);
        return;
      }
      block.role = role;
      block.isDoubtful = doubtful.includes(y);
      if (!block.isDoubtful) inferred.set(block.rows[0], role);
    });
  }
}

/**
 * One block for each section, if each holds one record at most, with its heading or its notes.
 * The sections themselves must then move, since a row never changes its parent.
 */
function asRecords(sections: Map<Section, Block<Row>[]>, body: Body): Block<Row>[] | undefined {
  const blocks: Block<Row>[] = [];
  for (const [section, own] of sections) {
    const isRecord = ({ role, rows }: Block<Row>): boolean =>
      role === 'data' && !isWide(rows[0], 2, true);
    const [record, second] = own.filter(isRecord);
    if (second || section.localName !== 'tbody') return;
    const rows = own.flatMap((block) => block.rows);
    const isMovable = record && !rows.some((row) => body.header.rows.includes(row));
    // The record's row leads its block, since it is the one that is read.
    const lead = record?.rows[0];
    const role = isMovable ? 'data' : own.length === 1 ? own[0].role : 'divider';
    blocks.push({
      role,
      rows: isMovable ? [lead, ...rows.filter((row) => row !== lead)] : rows,
      section,
    });
  }
  return blocks.filter(({ role }) => role === 'data').length > 1 ? blocks : undefined;
}

/** Divides the body into the blocks of rows that move together or stay put, by the parent that they move in. */
export function findBlocks(
  body: Body,
  inferred: Inferred,
  language: string,
): Map<Section, Block<Row>[]> {
  let blocks = new Map(
    [...body.sections].map(([section, rows]) => [section, blocksOf(section, rows, body, inferred)]),
  );
  const records = blocks.size > 1 && asRecords(blocks, body);
  if (records) blocks = new Map([[records[0].section!.parentNode as Section, records]]);

  const earlier: Figures[] = [];
  [...blocks.values()].forEach((found, i) =>
    inferTotals(found, body, inferred, language, earlier, i === blocks.size - 1),
  );
  const groups = [...blocks.values()]
    .flatMap(groupsOf)
    .map((group) => group.filter(({ role }) => role === 'data').map(({ rows }) => rows[0]));
  body.asAbove = findAsAbove(groups, body);
  return blocks;
}

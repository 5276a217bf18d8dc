import { authored, mark } from '../../base/element/marks.js';
import { cellsOf, rowsOf, type Cell, type Row, type Section } from '../cells/parts.js';
import type { Body } from '../structure/body.js';
import type { Block } from '../structure/order.js';
import { forwardInput, MIRRORED, mirrorFields } from './mirrors.js';
import type { RowSelection } from './selection.js';

// A split cell and its copies share a number, so that a snapshot of them can be merged too.
const SPAN_MARK = 'data-ue-span';
const ORIGINAL = 'data-ue-split';
const COPY = 'data-ue-copy';

const BUTTON = 'button,input:is([type=submit i],[type=image i],[type=button i],[type=reset i])';

function copyOf(cell: Cell): Cell {
  const copy = cell.cloneNode(true) as Cell;
  copy.setAttribute(COPY, cell.getAttribute(ORIGINAL)!);
  for (const name of [SPAN_MARK, ORIGINAL, 'rowspan']) copy.removeAttribute(name);
  for (const element of [copy, ...copy.querySelectorAll('*')]) {
    // The original alone answers to its id and is sent with its form. Of buttons, only the one pressed is sent.
    element.removeAttribute('id');
    if (element.matches(BUTTON)) continue;
    element.removeAttribute('name');
    element.removeAttribute('required');
  }
  mirrorFields(cell, copy);
  return copy;
}

const copyIn = (row: Row | undefined, id: string | null): Cell | undefined =>
  row && id ? cellsOf(row).find((cell) => cell.getAttribute(COPY) === id) : undefined;

/**
 * Gives each row its own copy of the cells that span into it from rows it may be parted from. Says whether there were any.
 * Where rows are only `hidden` and not moved, a cell with fields stays whole for as long as its rows share one fate.
 */
export function splitSpans(
  section: Section,
  blocks: Block<Row>[],
  { slots, header }: Body,
  hidden?: RowSelection['hidden'],
): boolean {
  if (!slots.has(blocks[0]?.rows[0]) || !section.querySelector('[rowspan]:not([rowspan="1"])'))
    return false;
  const blockOf = new Map(
    blocks.flatMap((block) => block.rows.map((row) => [row, block] as const)),
  );
  const split = new Set<Cell>();
  const splits = [...section.querySelectorAll(`[${ORIGINAL}]`)];
  let count = splits.reduce((most, cell) => Math.max(most, +cell.getAttribute(ORIGINAL)! || 0), 0);

  const rows = [...blockOf.keys()];
  const staysWhole = (cell: Cell, y: number): boolean =>
    !!hidden &&
    !!cell.querySelector(MIRRORED) &&
    rows
      .slice(y, cell.rowSpan ? y + cell.rowSpan : undefined)
      .every((row) => hidden.get(row) === hidden.get(rows[y]));

  for (const [y, row] of rows.entries()) {
    const block = blockOf.get(row)!;
    for (const cell of cellsOf(row)) {
      if (cell.rowSpan === 1 || header.rows.includes(row)) continue;
      // A span over a row's own details travels whole.
      if (cell.rowSpan && block.rows.indexOf(row) + cell.rowSpan <= block.rows.length) continue;
      if (staysWhole(cell, y)) continue;
      mark(cell, SPAN_MARK, { rowspan: '1', [ORIGINAL]: `${++count}` });
      split.add(cell);
    }
    const cells = [...new Set(slots.get(row))];
    let next: Cell | null = null;
    for (const cell of cells.reverse()) {
      if (cell?.parentNode === row) next = cell;
      else if (split.has(cell)) next = row.insertBefore(copyOf(cell), next);
      else if (cell) next = copyIn(row, cell.getAttribute(ORIGINAL)) ?? next;
    }
  }
  return split.size > 0;
}

const copiesOf = (cell: Element, section: ParentNode): Element[] => [
  ...section.querySelectorAll(`:scope>tr>[${COPY}="${+cell.getAttribute(ORIGINAL)!}"]`),
];

/** Brings the copies of a cell up to date after the author edits it. */
export function refreshCopies(cell: Cell): void {
  const section = cell.hasAttribute(ORIGINAL) && cell.parentNode?.parentNode;
  if (section) for (const copy of copiesOf(cell, section)) copy.replaceWith(copyOf(cell));
}

/** Keeps the fields of a split cell and of its copies alike, whichever the visitor has changed. */
export function mirrorInput(event: Event): void {
  const cell = (event.target as Element).closest(`[${ORIGINAL}],[${COPY}]`);
  const section = cell?.parentNode?.parentNode;
  if (!cell || !section) return;
  if (cell.hasAttribute(ORIGINAL)) {
    for (const copy of copiesOf(cell, section)) mirrorFields(cell, copy);
    return;
  }
  const original = section.querySelector<Cell>(
    `:scope>tr>[${ORIGINAL}="${+cell.getAttribute(COPY)!}"]`,
  );
  if (original) forwardInput(event, cell, original);
}

/** Restores the spans, in the original order. A copy that is now cut off from its original stays a cell. */
export function mergeSpans(section: Section): void {
  if (!section.querySelector(`[${ORIGINAL}],[${COPY}]`)) return;
  const rows = rowsOf(section);
  rows.forEach((row, y) => {
    for (const cell of cellsOf(row)) {
      cell.removeAttribute(COPY);
      const id = cell.getAttribute(ORIGINAL);
      if (!id) continue;
      let span = 1;
      for (let copy; (copy = copyIn(rows[y + span], id)); span++) copy.remove();
      const original = parseInt(authored(cell, 'rowspan')!) || Infinity;
      mark(cell, SPAN_MARK);
      if (Math.min(original, rows.length - y) !== span) cell.rowSpan = span;
    }
  });
}

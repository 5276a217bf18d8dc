import { authored, mark } from '../../base/element/marks.js';
import { cellsOf, rowsOf, type Cell, type Row, type Section } from '../cells/parts.js';
import type { Body } from '../structure/body.js';
import type { Block } from '../structure/order.js';

// A split cell and its copies share a number, so that a snapshot of them can be merged too.
const RECORD = 'data-ue-span';
const ORIGINAL = 'data-ue-split';
const COPY = 'data-ue-copy';

const BUTTON = 'button,input:is([type=submit i],[type=image i],[type=button i],[type=reset i])';

function copyOf(cell: Cell): Cell {
  const copy = cell.cloneNode(true) as Cell;
  copy.setAttribute(COPY, cell.getAttribute(ORIGINAL)!);
  for (const name of [RECORD, ORIGINAL, 'rowspan']) copy.removeAttribute(name);
  for (const element of [copy, ...copy.querySelectorAll('*')]) {
    // The original alone answers to its id and is sent with its form. Of buttons, only the one pressed is sent.
    element.removeAttribute('id');
    if (element.matches(BUTTON)) continue;
    element.removeAttribute('name');
    if (element.matches('input,select,textarea')) element.setAttribute('disabled', '');
  }
  return copy;
}

/** Gives each row its own copy of the cells that span into it from rows it may be parted from. Says whether there were any. */
export function splitSpans(
  section: Section,
  blocks: Block<Row>[],
  { slots, header }: Body,
): boolean {
  if (!slots.has(blocks[0]?.rows[0]) || !section.querySelector('[rowspan]:not([rowspan="1"])'))
    return false;
  const blockOf = new Map(
    blocks.flatMap((block) => block.rows.map((row) => [row, block] as const)),
  );
  const split = new Set<Cell>();
  const splits = [...section.querySelectorAll(`[${ORIGINAL}]`)];
  let count = splits.reduce((most, cell) => Math.max(most, +cell.getAttribute(ORIGINAL)! || 0), 0);

  for (const [row, block] of blockOf) {
    for (const cell of cellsOf(row)) {
      if (cell.rowSpan === 1 || header.rows.includes(row)) continue;
      // A span over a row's own details travels whole.
      if (cell.rowSpan && block.rows.indexOf(row) + cell.rowSpan <= block.rows.length) continue;
      mark(cell, RECORD, { rowspan: '1', [ORIGINAL]: `${++count}` });
      split.add(cell);
    }
    const cells = [...new Set(slots.get(row))];
    let next: Cell | null = null;
    for (const cell of cells.reverse()) {
      if (cell?.parentNode === row) next = cell;
      else if (split.has(cell)) next = row.insertBefore(copyOf(cell), next);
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

/** Restores the spans, in the original order. A copy that is now cut off from its original stays a cell. */
export function mergeSpans(section: Section): void {
  if (!section.querySelector(`[${ORIGINAL}],[${COPY}]`)) return;
  const rows = rowsOf(section);
  const copyIn = (row: Row | undefined, id: string): Cell | undefined =>
    row && cellsOf(row).find((cell) => cell.getAttribute(COPY) === id);
  rows.forEach((row, y) => {
    for (const cell of cellsOf(row)) {
      cell.removeAttribute(COPY);
      const id = cell.getAttribute(ORIGINAL);
      if (!id) continue;
      let span = 1;
      for (let copy; (copy = copyIn(rows[y + span], id)); span++) copy.remove();
      const original = parseInt(authored(cell, 'rowspan')!) || Infinity;
      mark(cell, RECORD);
      if (Math.min(original, rows.length - y) !== span) cell.rowSpan = span;
    }
  });
}

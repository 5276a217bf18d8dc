// Which columns stick. All of this reads layout.
import type { Cell } from '../../../table/cells/parts.js';
import { isRendered } from '../../../toolkit/nodes/tree.js';

/** The styles have a rule for each. */
export const MOST_COLUMNS = 6;
/** The share of the room that may stick. More would leave too little of the other columns. */
const MOST_ROOM = { chosen: 0.7, first: 0.55 };

export interface StickyColumn {
  index: number;
  /** How far from the table's edge it stops. */
  offset: number;
  width: number;
}

/** `slots` has each row's cell in each column. */
function widthOf(slots: Cell[][], index: number): number {
  const row = slots.find((cells) => cells[index]?.colSpan === 1 && isRendered(cells[index]));
  return row?.[index].getBoundingClientRect().width ?? 0;
}

/** The columns that should stick: those on show whose headers are `chosen`, or else the first one on show. */
export function wantedColumns(slots: Cell[][], chosen: Cell[]): number[] {
  const top = slots.slice(0, 10);
  const all = [...([...top].sort((a, b) => b.length - a.length)[0] ?? []).keys()];
  const isShown = (x: number): boolean => widthOf(slots, x) > 0;
  if (chosen.length === 0) return [all.find(isShown) ?? []].flat();
  const isChosen = (x: number): boolean => top.some((cells) => chosen.includes(cells[x]));
  return all.filter(isChosen).filter(isShown).slice(0, MOST_COLUMNS);
}

/** As many of the wanted columns as fit in their share of the room. */
export function fittingColumns(
  slots: Cell[][],
  wanted: number[],
  { room, areChosen }: { room: number; areChosen: boolean },
): StickyColumn[] {
  const most = room * MOST_ROOM[areChosen ? 'chosen' : 'first'];
  const columns: StickyColumn[] = [];
  let offset = 0;
  for (const index of wanted) {
    const width = widthOf(slots, index);
    if (offset + width > most) break;
    columns.push({ index, offset, width });
    offset += width;
  }
  return columns;
}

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

/** The columns whose headers have `data-sticky`, or else the first one on show. `slots` has each row's cell in each column. */
export function chooseColumns(slots: Cell[][], chosen: Cell[], room: number): StickyColumn[] {
  const widthOf = (index: number): number => {
    const row = slots.find((cells) => cells[index]?.colSpan === 1 && isRendered(cells[index]));
    return row?.[index].getBoundingClientRect().width ?? 0;
  };
  const all = [...(slots.slice(0, 10).sort((a, b) => b.length - a.length)[0] ?? []).keys()];
  const indexes =
    chosen.length > 0
      ? all.filter((x) => slots.slice(0, 10).some((cells) => chosen.includes(cells[x])))
      : [all.find(widthOf) ?? 0];
  const most = room * MOST_ROOM[chosen.length > 0 ? 'chosen' : 'first'];
  const columns: StickyColumn[] = [];
  let offset = 0;
  for (const index of indexes.slice(0, MOST_COLUMNS)) {
    const width = widthOf(index);
    if (offset + width > most) break;
    if (width > 0) columns.push({ index, offset, width });
    offset += width;
  }
  return columns;
}

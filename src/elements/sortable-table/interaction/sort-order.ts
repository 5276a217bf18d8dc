import type { Header } from '../../../table/header/header.js';
import type { SortKey } from '../../../table/structure/order.js';
import type { Direction } from '../../../values/direction.js';

export interface Choice {
  column: number;
  /** Whether to keep the other sort columns. */
  adds: boolean;
  first: Direction;
  /** The direction that the column had when it was last sorted. */
  remembered?: Direction;
  resettable?: boolean;
}

/** The order after a visitor chooses a column. */
export function nextOrder(
  order: SortKey[],
  { column, adds, first, remembered, resettable }: Choice,
): SortKey[] {
  const at = order.findIndex((key) => key.column === column);
  const present = order[at]?.direction;
  if (!present || (!adds && at > 0))
    return [...(adds ? order : []), { column, direction: remembered ?? first }];

  const direction = present === 'ascending' ? 'descending' : 'ascending';
  const replacement: SortKey[] = resettable && present !== first ? [] : [{ column, direction }];
  return adds ? order.flatMap((key, i) => (i === at ? replacement : key)) : replacement;
}

/** Where a column of one header is in the next; undefined if it has gone. Frameworks both keep cells and rewrite them. */
function followColumn(index: number, before: Header, after: Header): number | undefined {
  const old = before.columns.find((column) => column.index === index);
  if (!old) return;
  const sameCell = after.columns.find(({ cell }) => cell === old.cell);
  const sameLabel = after.columns.filter(({ label }) => label === old.label);
  if (sameCell?.label !== old.label && sameLabel.length === 1) return sameLabel[0].index;
  return sameCell?.index ?? (before.width === after.width ? index : undefined);
}

/** An order, with its columns counted by a newer header. */
export const followOrder = (order: SortKey[], before: Header, after: Header): SortKey[] =>
  order.flatMap(({ column, direction }) => {
    const next = followColumn(column, before, after);
    return next === undefined ? [] : { column: next, direction };
  });

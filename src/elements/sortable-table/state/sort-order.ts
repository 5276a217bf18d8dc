import type { SortKey } from '../../../table/rows/order.js';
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

import type { Direction } from '../../values/direction.js';
import { placeOf, type CellRank } from '../../values/read-column.js';

/**
 * `data` is sorted, between the `top` and `bottom` of its group. A `divider` stays and ends the
 * group. `fixed` keeps its position while the data moves past it.
 */
export type Role = 'data' | 'top' | 'bottom' | 'fixed' | 'divider';

/** A row with the detail rows that travel with it. */
export interface Block<Row> {
  role: Role;
  /** The first is the one that is read. */
  rows: Row[];
  /** Set where the rows have a `tbody` to themselves, which moves in their stead. */
  section?: Element;
}

/** One column of a sort order. Columns count from 0, hidden ones included. */
export interface SortKey {
  column: number;
  direction: Direction;
}

/** One sort column: each data block's standing in it, and 1 for ascending or -1 for descending. */
export interface Criterion {
  ranks: readonly CellRank[];
  sign: number;
}

/** A section's blocks, cut after each divider. */
export function groupsOf<Row>(blocks: Block<Row>[]): Block<Row>[][] {
  const groups: Block<Row>[][] = [[]];
  for (const block of blocks) {
    groups.at(-1)!.push(block);
    if (block.role === 'divider') groups.push([]);
  }
  return groups;
}

/** For long lists, `concat` is many times quicker than `flat`. */
const joined = <Item>(lists: Item[][]): Item[] =>
  lists.length < 100 ? ([] as Item[]).concat(...lists) : lists.flat();

/** The blocks that hold records, through all the sections. */
export const dataBlocks = <Row>(sections: Block<Row>[][]): Block<Row>[] =>
  joined(sections).filter(({ role }) => role === 'data');

/** The blocks of each section, sorted. Data blocks are numbered through all the sections. */
export function orderBlocks<Row>(sections: Block<Row>[][], criteria: Criterion[]): Block<Row>[][] {
  const data = dataBlocks(sections);
  // Each block's place in a column, as one number, so that comparing follows no pointers.
  const places = criteria.map(({ ranks, sign }) => {
    const numbers = new Float64Array(ranks.length);
    ranks.forEach((rank, i) => (numbers[i] = placeOf(rank, sign)));
    return numbers;
  });
  const compare = (a: number, b: number): number => {
    for (let i = 0; i < places.length; i++) {
      const order = places[i][a] - places[i][b];
      if (order) return order;
    }
    // Ties keep their original order in both directions.
    return a - b;
  };

  let next = 0;
  return sections.map((blocks) =>
    joined(
      groupsOf(blocks).map((group) => {
        const having = (wanted: Role): Block<Row>[] => group.filter(({ role }) => role === wanted);
        const sorted = having('data')
          .map(() => next++)
          .sort(compare)
          .map((i) => data[i]);
        const moving = [...having('top'), ...sorted, ...having('bottom')].reverse();
        return group.map((block) =>
          block.role === 'fixed' || block.role === 'divider' ? block : moving.pop()!,
        );
      }),
    ),
  );
}

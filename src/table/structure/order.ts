import type { Direction } from '../../values/direction.js';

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
  /** Set for a row that stays put as a total, but may well be a record. */
  isDoubtful?: boolean;
}

/** One column of a sort order. Columns count from 0, hidden ones included. */
export interface SortKey {
  column: number;
  direction: Direction;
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
export const joined = <Item>(lists: Item[][]): Item[] =>
  lists.length < 100 ? ([] as Item[]).concat(...lists) : lists.flat();

/** The blocks that hold records, through all the sections. */
export const dataBlocks = <Row>(sections: Block<Row>[][]): Block<Row>[] =>
  joined(sections).filter(({ role }) => role === 'data');

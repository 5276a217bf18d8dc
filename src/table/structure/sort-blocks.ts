import { placeOf, type CellRank } from '../../values/rank.js';
import { dataBlocks, groupsOf, joined, type Block, type Role } from './order.js';

/** One sort column: each data block's rank in it, and 1 for ascending or -1 for descending. */
export interface Criterion {
  ranks: readonly CellRank[];
  sign: number;
}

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

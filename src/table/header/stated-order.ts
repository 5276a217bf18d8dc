import { authored } from '../../base/element/marks.js';
import { DIRECTIONS, type Direction } from '../../values/direction.js';
import type { Header } from './header.js';

/** The order that the author's own `aria-sort` states. ARIA allows one sorted header. */
export const statedOrder = (header?: Header): { column: number; direction: Direction }[] =>
  (header?.columns ?? [])
    .flatMap(({ cell, index }) => {
      const direction = DIRECTIONS.find(
        (word) => word === authored(cell, 'aria-sort')?.toLowerCase(),
      );
      return direction ? { column: index, direction } : [];
    })
    .slice(0, 1);

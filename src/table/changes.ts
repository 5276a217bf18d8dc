import { isElement } from '../toolkit/nodes/tree.js';
import { CONVENTIONS } from './conventions.js';
import type { Cell } from './parts.js';

/** What to watch in a table. `data-ue-table` is ours: it goes when the page is morphed. */
export const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: [
    ...CONVENTIONS.values,
    ...'type order pin child'.split(' ').map((name) => `data-sort-${name}`),
    ...'class colspan rowspan datetime value alt aria-sort data-ue-table'.split(' '),
  ],
};

const SELECTORS = `${Object.values(CONVENTIONS.rows)},${CONVENTIONS.off},`;

/** The classes in a list that mean something to sorting. Stripes and hover states don't. */
const sortingClasses = (list: string | null): string =>
  `${list?.split(/\s+/).filter((name) => SELECTORS.includes(`.${name},`)) ?? ''}`;

/** The cells that were edited; undefined if the records hold nothing that bears on this table. */
export function editedCells(
  table: HTMLTableElement,
  records: MutationRecord[],
): Set<Cell> | undefined {
  let cells: Set<Cell> | undefined;
  for (const { target, attributeName, oldValue } of records) {
    const element = isElement(target) ? target : target.parentElement;
    // A nested table's changes are its own.
    if (element?.closest('table') !== table) continue;
    if (
      attributeName === 'class' &&
      sortingClasses(oldValue) === sortingClasses(element.getAttribute('class'))
    )
      continue;
    cells ??= new Set();
    const cell = element.closest<Cell>('td,th');
    if (cell && table.contains(cell)) cells.add(cell);
  }
  return cells;
}

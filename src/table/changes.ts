import { isElement } from '../toolkit/nodes/tree.js';
import { CONVENTIONS } from './conventions.js';
import type { Cell } from './parts.js';

/** Marks a table that we work on. It goes when the page is morphed. */
export const TABLE_RECORD = 'data-ue-table';

/** What to watch in a table. */
export const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: [
    ...CONVENTIONS.values,
    ...'type order pin child'.split(' ').map((name) => `data-sort-${name}`),
    ...'class colspan rowspan datetime value alt aria-sort'.split(' '),
    TABLE_RECORD,
  ],
};

const SELECTORS = `${Object.values(CONVENTIONS.rows)},${CONVENTIONS.off},`;

/** The classes in a list that mean something to sorting. Stripes and hover states don't. */
const sortingClasses = (list: string | null): string =>
  `${list?.split(/\s+/).filter((name) => SELECTORS.includes(`.${name},`)) ?? ''}`;

/** What the author, or a framework, has done to a table. */
export interface TableChange {
  records: MutationRecord[];
  editedCells: Set<Cell>;
  hasNewRows: boolean;
  /** Whether a morph has put back the server's markup, rows included. */
  isMorphed: boolean;
}

function isRelevant(element: Element, { attributeName, oldValue }: MutationRecord): boolean {
  if (attributeName !== 'class') return true;
  return sortingClasses(oldValue) !== sortingClasses(element.getAttribute('class'));
}

/** Sums up mutation records; undefined if they hold nothing that bears on this table's rows. */
export function describeChange(
  table: HTMLTableElement,
  records: MutationRecord[],
): TableChange | undefined {
  let change: TableChange | undefined;
  for (const record of records) {
    const { target, attributeName, addedNodes } = record;
    const element = isElement(target) ? target : target.parentElement;
    // A nested table's changes are its own.
    if (element?.closest('table') !== table || !isRelevant(element, record)) continue;

    change ??= { records, editedCells: new Set(), hasNewRows: false, isMorphed: false };
    const cell = element.closest<Cell>('td,th');
    if (cell && table.contains(cell)) change.editedCells.add(cell);
    change.hasNewRows ||= [...addedNodes].some(({ nodeName }) => /^t(?:r|body)$/i.test(nodeName));
    change.isMorphed ||= attributeName === TABLE_RECORD && !table.hasAttribute(TABLE_RECORD);
  }
  return change;
}

import { isElement } from '../../toolkit/nodes/tree.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { isRow, type Cell, type Row } from '../cells/parts.js';
import { isAboutCardButton, TABLE_RECORD } from '../watch/table-watch.js';

const SELECTORS = `${[...Object.values(CONVENTIONS.rows), CONVENTIONS.off, CONVENTIONS.sortable]},`;

/** The classes in a list that mean something to sorting. Stripes and hover states don't. */
const sortingClasses = (list: string | null): string =>
  `${list?.split(/\s+/).filter((name) => SELECTORS.includes(`.${name},`)) ?? ''}`;

/** What the author, or a framework, has done to a table. */
export interface TableChange {
  records: MutationRecord[];
  editedCells: Set<Cell>;
  hasNewRows: boolean;
  /** Whether rows that were there already have been put in other places. */
  hasMovedRows: boolean;
  /** The rows that were hidden, and have been shown. */
  openedRows: Row[];
  /** Whether a morph has put back the server's markup, rows included. */
  isMorphed: boolean;
}

const hides = (style: string | null): boolean => /display:\s*none/i.test(style ?? '');

const isRowOrSection = ({ nodeName }: Node): boolean => /^t(?:r|body)$/i.test(nodeName);

function isRelevant(element: Element, record: MutationRecord): boolean {
  const { attributeName, oldValue } = record;
  if (isAboutCardButton(record)) return false;
  if (attributeName === 'style') return hides(oldValue) !== hides(element.getAttribute('style'));
  if (attributeName !== 'class') return true;
  return sortingClasses(oldValue) !== sortingClasses(element.getAttribute('class'));
}

/** Sums up mutation records; undefined if they hold nothing that bears on this table's rows. */
export function describeChange(
  table: HTMLTableElement,
  records: MutationRecord[],
): TableChange | undefined {
  let change: TableChange | undefined;
  const removed = new Set<Node>();
  for (const record of records) {
    const { target, attributeName, oldValue, addedNodes, removedNodes } = record;
    const element = isElement(target) ? target : target.parentElement;
    // A nested table's changes are its own.
    if (element?.closest('table') !== table || !isRelevant(element, record)) continue;

    change ??= {
      records,
      editedCells: new Set(),
      openedRows: [],
      hasNewRows: false,
      hasMovedRows: false,
      isMorphed: false,
    };
    const cell = element.closest<Cell>('td,th');
    if (cell && table.contains(cell)) change.editedCells.add(cell);
    removedNodes.forEach((node) => removed.add(node));
    const addedRows = [...addedNodes].filter(isRowOrSection);
    change.hasNewRows ||= addedRows.length > 0;
    change.hasMovedRows ||= addedRows.some((row) => removed.has(row));
    const wasHidden =
      attributeName === 'hidden' ? oldValue !== null : attributeName === 'style' && hides(oldValue);
    if (wasHidden && isRow(element)) change.openedRows.push(element);
    const isMark = attributeName === TABLE_RECORD || attributeName === 'data-ue-order';
    change.isMorphed ||= isMark && !element.hasAttribute(attributeName);
  }
  return change;
}

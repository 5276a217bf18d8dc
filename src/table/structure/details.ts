// Finds the rows that give details of the row above them.
import { tokens } from '../../base/element/marks.js';
import { windowOf } from '../../toolkit/nodes/tree.js';
import { isMarker } from '../cells/markers.js';
import { cellsOf, isBold, isHidden, type Row, type Section } from '../cells/parts.js';
import type { Body } from './body.js';
import { isWide } from './row-shapes.js';

const OPENER = '[aria-controls],[data-bs-target^="#"],[data-target^="#"]';
const OPEN = '[aria-expanded=true]:not([aria-haspopup])';

const matchIn = (row: Row, selector: string): boolean =>
  row.matches(selector) || !!row.querySelector(selector);

/** Each row of a section that another row's control opens, and that other row. */
function openedRows(section: Section): Map<Row, Row> {
  const opened = new Map<Row, Row>();
  const openers = [...section.querySelectorAll(OPENER)];
  if (openers.length === 0) return opened;
  const byId = new Map([...section.querySelectorAll('[id]')].map((one) => [one.id, one]));
  for (const opener of openers) {
    const target = opener.getAttribute('data-bs-target') ?? opener.getAttribute('data-target');
    for (const id of tokens(opener.getAttribute('aria-controls') ?? target?.slice(1))) {
      const row = byId.get(id)?.closest('tr');
      if (row) opened.set(row, opener.closest('tr')!);
    }
  }
  return opened;
}

/** Whether the author hides the row, or all that is in it. */
function isClosed(row: Row): boolean {
  const isUndisplayed = (element: Element): boolean =>
    windowOf(row).getComputedStyle(element).display === 'none';
  if (isHidden(row)) return true;
  if (!row.matches('[data-ue-out],[data-ue-wait]') && isUndisplayed(row)) return true;
  const cell = row.lastElementChild!;
  const content = cell.firstElementChild;
  return (
    !!content && content.textContent!.trim() === cell.textContent!.trim() && isUndisplayed(content)
  );
}

export const looksLikeHeading = (row: Row): boolean => {
  const [first, second] = cellsOf(row);
  return !second && !!first.textContent!.trim() && isBold(first);
};

const classesOf = (row: Row): string =>
  [row, ...cellsOf(row)].map((part) => part.classList[0] ?? part.localName).join();

/** The detail rows among a section's rows, which are in the original order. */
export function findDetails(section: Section, rows: Row[], body: Body): Row[] {
  const opened = openedRows(section);
  // A row under a row span has fewer cells than it shows.
  const isAcross = (row: Row, span: number): boolean =>
    body.slots.has(row) && body.slots.get(row)![0]?.parentNode === row && isWide(row, span, true);

  const details = new Set<Row>();
  const candidates: Row[] = [];
  let parent: Row | undefined;
  let recordCount = 0;
  for (const row of rows) {
    const isCandidate = isAcross(row, 2);
    if (parent && opened.get(row) === parent) details.add(row);
    else if (!isCandidate) {
      parent = row;
      recordCount++;
    } else if (parent) {
      const isMarked = (isClosed(row) && !isHidden(parent)) || matchIn(parent, OPEN);
      if (isMarked && !looksLikeHeading(row)) details.add(row);
      else {
        candidates.push(row);
        parent = undefined;
      }
    }
  }

  const followsEveryRecord =
    recordCount > 1 &&
    !isAcross(rows[0], 2) &&
    rows.every((row, y) => isAcross(row, 2) || (!!rows[y + 1] && isAcross(rows[y + 1], 2)));
  // An open detail looks like its closed fellows. A last row with no class may be a closing note.
  const detailClasses = new Set([...details].map(classesOf));
  const isLikeDetails = (row: Row): boolean =>
    detailClasses.has(classesOf(row)) &&
    !looksLikeHeading(row) &&
    (row !== rows.at(-1) || !!row.className);
  return [...details, ...candidates.filter((row) => followsEveryRecord || isLikeDetails(row))];
}

/** React places a row by the order that it wrote, and not by the one on show. */
export const isReactRow = (row: Row): boolean =>
  Object.keys(row).some((key) => key.startsWith('__reactFiber'));

/** Whether a last row is inside an item of a framework's list: the item's own marker follows it, and then the list's. */
export function isInListItem(row: Row): boolean {
  let markerCount = 0;
  for (const node of [...row.parentNode!.childNodes].reverse()) {
    if (node === row) break;
    if (isMarker(node)) markerCount++;
  }
  return markerCount > 1;
}

/** How sure we are that the visitor has just opened a detail of this row: 0 for not at all. */
export function opennessOf(row: Row | undefined, detail: Row): number {
  if (!row) return 0;
  const isNamed = !!detail.id && matchIn(row, `[aria-controls~="${CSS.escape(detail.id)}"]`);
  const signs = [matchIn(row, OPEN), row.matches(':hover'), row.matches(':focus-within'), isNamed];
  return signs.reduce((sum, sign, i) => (sign ? sum + 2 ** i : sum), 0);
}

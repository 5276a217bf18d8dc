// Notices another sorter at work on the same table, so that a click does not count twice.
import { authored } from '../../base/marks.js';
import type { TableChange } from '../../table/changes.js';
import type { Header } from '../../table/header.js';
import { windowOf } from '../../toolkit/nodes/tree.js';

interface KnownGlobals {
  DataTable?: { isDataTable?(table: Element): boolean };
  jQuery?: {
    data?(element: Element, key: string): unknown;
    fn?: { dataTable?: KnownGlobals['DataTable'] };
  };
}

/** Whether a well-known sorter is running on the table. Its classes would also be in a saved copy, so they prove nothing. */
export function hasKnownSorter(table: HTMLTableElement, { columns }: Header): boolean {
  const { DataTable, jQuery } = windowOf(table) as KnownGlobals;
  return (
    !!jQuery?.data?.(table, 'tablesorter') ||
    (!!(DataTable ?? jQuery?.fn?.dataTable)?.isDataTable?.(table) &&
      !table.matches('[data-ordering=false]')) ||
    columns.some(({ cell }) => 'sorttable_columnindex' in cell)
  );
}

// Several sorters answer a click from a timer.
const ANSWER_MS = 500;

const lookOf = ({ columns }: Header): string =>
  columns.map(({ cell }) => [cell.className, cell.textContent, authored(cell, 'aria-sort')]).join();

/** The headers whose `aria-sort` somebody has written. */
export const restatedCells = ({ records }: TableChange): Element[] =>
  records.flatMap(({ attributeName, target }) =>
    attributeName === 'aria-sort' ? (target as Element) : [],
  );

/** Knows any other sorter by what it does when a header is pressed. */
export class RivalWatch {
  #press?: { event: Event; time: number; look: string };

  pressed(event: Event, header: Header): void {
    this.#press = { event, time: performance.now(), look: lookOf(header) };
  }

  /** What listeners to our own events do is no rival's work. `flush` reports their changes. */
  excuse(work: () => void, flush: () => void, header?: Header): void {
    const press = this.#press;
    this.#press = undefined;
    work();
    if (!press || !header) return;
    flush();
    this.#press = { ...press, look: lookOf(header) };
  }

  /** Whether a change is another sorter's answer to the last press. */
  isAnswer(change: TableChange, header: Header): boolean {
    const press = this.#press;
    if (!press || performance.now() - press.time > ANSWER_MS || change.isMorphed) return false;
    const isDuringPress = press.event.eventPhase !== Event.NONE;
    const showsOrder = lookOf(header) !== press.look;
    const statesOrder = restatedCells(change).some((cell) =>
      /scending$/.test(cell.getAttribute('aria-sort')!),
    );
    if (change.hasMovedRows) return isDuringPress || showsOrder || statesOrder;
    return statesOrder && (isDuringPress || change.hasNewRows);
  }
}

// Notices another sorter at work on the same table, so that a click does not count twice.
import { authored } from '../../../base/element/marks.js';
import type { Header } from '../../../table/header/header.js';
import type { TableChange } from '../../../table/structure/changes.js';

// Several sorters answer a click from a timer.
const ANSWER_MS = 500;

const appearanceOf = ({ columns }: Header): string =>
  columns.map(({ cell }) => [cell.className, cell.textContent, authored(cell, 'aria-sort')]).join();

/** The headers whose `aria-sort` somebody has written. */
export const restatedCells = ({ records }: TableChange): Element[] =>
  records.flatMap(({ attributeName, target }) =>
    attributeName === 'aria-sort' ? (target as Element) : [],
  );

/** Knows any other sorter by what it does when a header is pressed. */
export class RivalWatch {
  #press?: { event: Event; time: number; appearance: string };

  pressed(event: Event, header: Header): void {
    this.#press = { event, time: performance.now(), appearance: appearanceOf(header) };
  }

  /** What listeners to our own events do is no rival's work. `flush` reports their changes. */
  ignoreDuring(work: () => void, flush: () => void, header?: Header): void {
    const press = this.#press;
    this.#press = undefined;
    work();
    if (!press || !header) return;
    flush();
    this.#press = { ...press, appearance: appearanceOf(header) };
  }

  /** Whether a change is another sorter's answer to the last press. */
  isAnswer(change: TableChange, header: Header): boolean {
    const press = this.#press;
    if (!press || performance.now() - press.time > ANSWER_MS || change.isMorphed) return false;
    const isDuringPress = press.event.eventPhase !== Event.NONE;
    const showsOrder = appearanceOf(header) !== press.appearance;
    const statesOrder = restatedCells(change).some((cell) =>
      /scending$/.test(cell.getAttribute('aria-sort')!),
    );
    if (change.hasMovedRows) return isDuringPress || showsOrder || statesOrder;
    return statesOrder && (isDuringPress || change.hasNewRows);
  }
}

/** Whether a change is a server's or a framework's own sort, rather than news of a row or two. */
export const isRewrite = ({ hasMovedRows, editedCells }: TableChange): boolean =>
  hasMovedRows || new Set([...editedCells].map((cell) => cell.parentNode)).size > 1;

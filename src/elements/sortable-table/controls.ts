import { listen } from '../../toolkit/events/listen.js';
import { CONTROL, createAdded, removeLeftovers } from '../../base/added.js';
import { authored, mark } from '../../base/marks.js';
import { isElement, setAttribute, windowOf } from '../../toolkit/nodes/tree.js';
import { nameOf } from '../../base/names.js';
import { isAside } from '../../table/cell-text.js';
import type { Host } from './host.js';
import { DIRECTIONS } from '../../values/direction.js';
import type { SortKey } from '../../table/rows/order.js';
import type { Header, HeaderColumn } from '../../table/header.js';
import { cellsOf, isBig, isTh, type Cell } from '../../table/parts.js';

const RECORD = 'data-ue-header';

// Longer than a pointer takes to cross a header on its way elsewhere.
const REST_MS = 60;

interface HeaderHandlers {
  /** The visitor picked a column; `adds` if Shift was held. */
  choose(column: number, adds: boolean): void;
  /** The pointer or the focus has come to rest on a column, which may well be picked next. */
  approach(column: number): void;
}

/** What a column is called aloud. */
export const columnName = (host: Host, { cell, index }: HeaderColumn): string =>
  nameOf(cell, { skips: isAside, isMarkupOnly: true }) ||
  host.message('column', cell, { number: index + 1 });

/** The order that the author's own `aria-sort` states. */
export const statedOrder = ({ columns }: Header): SortKey[] =>
  columns.flatMap(({ cell, index }) => {
    const direction = DIRECTIONS.find(
      (word) => word === authored(cell, 'aria-sort')?.toLowerCase(),
    );
    return direction ? { column: index, direction } : [];
  });

/** The block that holds a header's last line, so that the arrow follows the text. */
function lastLineOf(parent: Element): Element {
  const last = [...parent.childNodes].findLast(
    (node) => node.nodeType !== Node.COMMENT_NODE && node.textContent!.trim(),
  );
  return last &&
    isElement(last) &&
    /^(?:p|div|center|h\d)$/.test(last.localName) &&
    !last.matches(CONTROL)
    ? lastLineOf(last)
    : parent;
}

/**
 * Whether the arrow is to take no width, and drop below the text if there is no room. Widening a
 * column of a big table would lay out all its rows again. Text that can't wrap leaves no choice.
 */
const isSlim = (cell: Cell): boolean =>
  isBig(cell.closest('table')!) &&
  !/nowrap|pre$/.test(windowOf(cell).getComputedStyle(cell).whiteSpace);

/** The buttons and ARIA in one table's header. */
export class Controls {
  readonly #host: Host;
  readonly #buttons = new Map<Cell, HTMLButtonElement>();
  #columns: HeaderColumn[] = [];
  #cells: Cell[] = [];

  constructor(host: Host) {
    this.#host = host;
  }

  /** Shows `order` in the header. With no header, takes everything off again. */
  render(header?: Header, order: SortKey[] = []): void {
    const host = this.#host;
    const cells = header?.rows.flatMap(cellsOf) ?? [];
    this.#columns = header?.columns ?? [];

    for (const cell of new Set([...this.#cells, ...cells])) {
      const column = this.#columns.find((other) => other.cell === cell);
      let button = this.#buttons.get(cell);
      removeLeftovers(cell, 'sort');
      if (!column) {
        button?.remove();
        this.#buttons.delete(cell);
        mark(cell, RECORD);
        continue;
      }

      const name = columnName(host, column);
      const at = order.findIndex((key) => key.column === column.index);
      const own = (attribute: string): string | null => authored(cell, attribute);
      mark(cell, RECORD, {
        role: !isTh(cell) && !own('role') && 'columnheader',
        // Otherwise the button's label would join the header's name, and be read with every cell.
        'aria-label': !own('aria-label') && name,
        // ARIA allows one sorted header at a time.
        'aria-sort': at ? own('aria-sort') && 'none' : order[0].direction,
        // Another sorter made the cell a tab stop, which would now do nothing.
        tabindex: /button/.test(own('role')!) && '-1',
      });

      // The author's nodes stay where they are, so the button follows the text instead of holding it.
      if (!button) {
        button = createAdded(cell, 'button', 'sort', { type: 'button' });
        button.toggleAttribute('data-slim', isSlim(cell));
        this.#buttons.set(cell, button);
      }
      if (!cell.contains(button)) lastLineOf(cell).append(button);
      setAttribute(button, 'aria-label', host.message('sortBy', cell, { column: name }));
      setAttribute(button, 'data-direction', order[at]?.direction);
      setAttribute(button, 'data-rank', order[1] && at >= 0 ? `${at + 1}` : null);
    }
    this.#cells = cells;
  }

  /** Reports what a visitor does in the header. */
  watch(table: HTMLTableElement, signal: AbortSignal, { choose, approach }: HeaderHandlers): void {
    // Firefox leaves Shift out of the click that a key makes.
    let wasShiftDown = false;
    const click = (event: MouseEvent): void => {
      const column = !event.defaultPrevented && this.#columnFor(event);
      if (column) choose(column.index, event.shiftKey || (wasShiftDown && !event.detail));
      wasShiftDown = false;
    };
    // Shift and repeated clicks would otherwise select the header's text.
    const preventSelection = (event: MouseEvent): void => {
      if ((event.shiftKey || event.detail > 1) && this.#columnFor(event)) event.preventDefault();
    };
    listen(
      table,
      'keydown',
      ({ shiftKey, key }) => (wasShiftDown = shiftKey && /^(?:Enter| )$/.test(key)),
      { signal },
    );
    listen(table, 'click', click, { signal });

    let timer: number | undefined;
    const near = (event: Event): void => {
      const column = this.#columnFor(event);
      clearTimeout(timer);
      if (column) timer = setTimeout(approach, REST_MS, column.index);
    };
    listen(table, 'pointerover', near, { signal });
    listen(table, 'focusin', near, { signal });
    listen(table, 'pointerleave', near, { signal });
    signal.addEventListener('abort', () => clearTimeout(timer));
    listen(table, 'mousedown', preventSelection, { signal });
  }

  /** The column that a click or press is meant for, unless it is on a control of the author's. */
  #columnFor(event: Event): HeaderColumn | undefined {
    for (const node of event.composedPath() as Element[]) {
      const column = this.#columns.find(({ cells }) => cells.includes(node as Cell));
      if (column || node.localName === 'table') return column;
      if (node.matches?.(`${CONTROL},sup.reference`) && !node.matches('[data-ue-added=sort]'))
        return;
    }
  }
}

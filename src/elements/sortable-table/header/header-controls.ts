import { describe } from '../../../base/accessibility/description.js';
import { CONTROL, removeLeftovers } from '../../../base/element/added.js';
import { authored, mark } from '../../../base/element/marks.js';
import { cellsOf, isTh, type Cell } from '../../../table/cells/parts.js';
import { headerName, isOverlay, PANEL, WIDGET } from '../../../table/header/header-label.js';
import type { Header, HeaderColumn } from '../../../table/header/header.js';
import type { SortKey } from '../../../table/structure/order.js';
import { ResizeWatch } from '../../../table/watch/resize-watch.js';
import { inNextRound, type LayoutTask } from '../../../table/watch/rounds.js';
import { isElement, rootOf, setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import type { OfferHost } from '../host.js';
import { isReplacedSortLink } from '../known-sorters.js';
import { Arrow, isCutOff, spotIn } from './arrow.js';
import { Crowding } from './crowding.js';
import { ownButtons } from './own-button.js';

const HEADER_RECORD = 'data-ue-header';

/** What a column is called aloud. One with no name of its own is called by its number. */
export const columnName = (
  host: OfferHost,
  { cell, index }: HeaderColumn,
  ownName = headerName(cell),
): string => ownName || host.message('column', cell, { number: index + 1 });

/** Whether CSS has put a header out of sight but not out of reach, as card layouts do. Reads layout. */
function isUnseen(cell: Cell): boolean {
  const view = windowOf(cell);
  const table = cell.closest('table')!;
  const [box, tableBox] = [cell, table].map((part) => part.getBoundingClientRect());
  if (tableBox.width === 0) return false;
  const line = [cell.parentElement!, cell.parentElement!.parentElement!];
  const reach = Math.max(table.scrollWidth, ...line.map(({ scrollLeft }) => scrollLeft));
  const isFarAway = box.bottom < tableBox.top - 500 || box.right < tableBox.left - reach - 500;
  const hides = (part: Element): boolean => {
    const { overflowX, clip, clipPath, opacity } = view.getComputedStyle(part);
    const { width, height } = part.getBoundingClientRect();
    const isCollapsed = Math.min(width, height) <= 1 && overflowX !== 'visible';
    return (
      isCollapsed || clip.startsWith('rect') || clipPath.startsWith('inset(50%') || opacity === '0'
    );
  };
  return isFarAway || [cell, ...line].some(hides);
}

/** The buttons and ARIA in one table's header. */
export class HeaderControls {
  readonly #host: () => OfferHost;
  readonly #arrows = new Map<Cell, Arrow>();
  readonly #crowding = new Crowding(this.#arrows);
  readonly #resizeObserver = new ResizeWatch(() => inNextRound(this.#layoutTask));
  readonly #layoutTask: LayoutTask = () => this.#measure();
  readonly #redraw: () => void;
  #columns: HeaderColumn[] = [];
  #cells: Cell[] = [];
  #ownButtons = new Set<Element>();
  #cutOff: Cell[] = [];
  #unseen: Cell[] = [];

  /** `redraw` is called when the layout has changed in a way that needs another `render`. */
  constructor(host: () => OfferHost, redraw: () => void) {
    this.#host = host;
    this.#redraw = redraw;
  }

  /** Shows `order` in the header. With no header, takes everything off again. If `areWithdrawn`, so are the controls, though a click still finds its column. */
  render(header?: Header, order: SortKey[] = [], areWithdrawn = false): void {
    const cells = header?.rows.flatMap(cellsOf) ?? [];
    this.#columns = header?.columns ?? [];
    const columns = areWithdrawn ? [] : this.#columns;
    // Another sorter that rewrites a header's markup leaves dead copies of our buttons in it.
    for (const cell of new Set([...this.#cells, ...cells])) {
      removeLeftovers(cell, 'arrow');
      removeLeftovers(cell, 'sort');
    }

    // Styles are all read first, since a read after a write makes the browser work them out again.
    this.#ownButtons = ownButtons(this.#columns);
    const plans = columns.map((column) => ({
      column,
      ownName: headerName(column.cell),
      spot: spotIn(column.cell, this.#cutOff.includes(column.cell)),
    }));
    for (const cell of new Set([...this.#cells, ...cells])) {
      if (!columns.some((column) => column.cell === cell)) this.#clear(cell, areWithdrawn);
    }
    for (const { column, ownName, spot } of plans) {
      this.#arrowOf(column.cell).place(
        this.#crowding.below.has(column.cell) ? { side: 'below' } : spot,
      );
      this.#show(column, ownName, order);
    }
    this.#cells = cells;
    // A header that a media query positions off screen may keep its size, so the table is watched too.
    if (header) {
      this.#resizeObserver.observe(cells[0].closest('table')!);
      this.#resizeObserver.observeWidth(cells[0].ownerDocument.documentElement);
    } else this.#resizeObserver.disconnect();
  }

  /** The column that a click or press is meant for, unless it is on a control of the author's. */
  columnFor(event: Event): number | undefined {
    const passed: Element[] = [];
    for (const node of (event.composedPath() as Node[]).filter(isElement)) {
      const column = this.#columns.find(({ cells }) => cells.includes(node as Cell));
      if (column) return passed.some((part) => this.#keepsClicks(part)) ? undefined : column.index;
      if (node.localName === 'table') return;
      passed.push(node);
    }
  }

  /** As on a button, Enter and Space make a click. The page's own listeners hear it too, and it is held if the sorter is late. */
  readonly pressKey = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const cell = event.target as Cell;
    const isOnHeader = cell.matches('th,td') && this.columnFor(event) !== undefined;
    if ((key !== 'Enter' && key !== ' ') || !isOnHeader || event.defaultPrevented) return;
    event.preventDefault();
    const click = { bubbles: true, cancelable: true, composed: true, shiftKey };
    if (!event.repeat) cell.dispatchEvent(new MouseEvent('click', click));
  };

  #keepsClicks(part: Element): boolean {
    if (part.matches('[data-ue-added=sort]') || this.#ownButtons.has(part)) return false;
    if (isReplacedSortLink(part)) return false;
    // A tab stop of ours only shows a tooltip.
    const isWidget =
      part.matches(WIDGET) &&
      (!part.hasAttribute('tabindex') || authored(part, 'tabindex') !== null);
    const hasContent = !!part.textContent!.trim();
    return (
      isWidget ||
      part.matches(`${CONTROL},${PANEL},sup.reference`) ||
      (hasContent && isOverlay(part))
    );
  }

  #arrowOf(cell: Cell): Arrow {
    if (!this.#arrows.has(cell)) {
      this.#arrows.set(cell, new Arrow(cell));
      this.#resizeObserver.observe(cell);
    }
    return this.#arrows.get(cell)!;
  }

  #clear(cell: Cell, keepsFocus: boolean): void {
    this.#arrows.get(cell)?.remove();
    this.#arrows.delete(cell);
    this.#resizeObserver.unobserve(cell);
    if (cell.hasAttribute(HEADER_RECORD)) describe(cell, 'notice');
    const isFocused = keepsFocus && rootOf(cell).activeElement === cell;
    mark(cell, HEADER_RECORD, isFocused ? { tabindex: '-1' } : undefined);
  }

  #show(column: HeaderColumn, ownName: string, order: SortKey[]): void {
    const { cell, index } = column;
    const name = columnName(this.#host(), column, ownName);
    const at = order.findIndex((key) => key.column === index);
    const own = (attribute: string): string | null => authored(cell, attribute);
    const hasOwnButton = [...this.#ownButtons].some((button) => cell.contains(button));
    const isTabStop = !hasOwnButton && !this.#unseen.includes(cell);
    const action = this.#host().message('sortBy', cell, { column: name });
    mark(cell, HEADER_RECORD, {
      role: !isTh(cell) && !own('role') && 'columnheader',
      // A label of ours would silence the cell's own text, so only a blank one gets it.
      'aria-label': !ownName && name,
      // ARIA allows one sorted header at a time.
      'aria-sort': at === 0 ? order[0].direction : own('aria-sort') && 'none',
      tabindex: isTabStop ? '0' : '-1',
    });
    describe(cell, 'notice', hasOwnButton ? undefined : action);

    const { button } = this.#arrowOf(cell);
    setAttribute(button, 'aria-label', action);
    setAttribute(button, 'data-direction', order[at]?.direction);
    setAttribute(button, 'data-rank', order[1] && at >= 0 ? `${at + 1}` : null);
  }

  *#measure(): Generator<void, void> {
    const cells = [...this.#arrows.keys()].filter((cell) => cell.isConnected);
    const [cutOff, unseen] = [cells.filter(isCutOff), cells.filter(isUnseen)];
    const isSame = (a: Cell[], b: Cell[]): boolean =>
      a.length === b.length && a.every((cell, i) => cell === b[i]);
    const isAsBefore = isSame(cutOff, this.#cutOff) && isSame(unseen, this.#unseen);
    [this.#cutOff, this.#unseen] = [cutOff, unseen];
    const seen = cells.filter((cell) => !cutOff.includes(cell) && !unseen.includes(cell));
    const haveMoved = yield* this.#crowding.measure(seen);
    if (!haveMoved && isAsBefore) return;
    this.#redraw();
    // Arrows that have moved may crowd the table again, though no cell has changed size.
    if (haveMoved) requestAnimationFrame(() => inNextRound(this.#layoutTask));
  }
}

import { backdropOf } from '../../base/floating/backdrop.js';
import { cellAt, type Cell } from '../../table/cells/parts.js';
import { digest } from '../../toolkit/digest.js';
import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { holdStyle } from '../../toolkit/nodes/hold-style.js';
import { isRendered, rootOf, setAttribute, windowOf } from '../../toolkit/nodes/tree.js';

/** Lists the edges, `left` and `right`, past which there is more. */
const MORE = 'data-ue-more';
/** On each cell that stays in view. Its value names its background. */
const STUCK = 'data-ue-stuck';
/** On the table, while its cells' own backgrounds are read. Taking a sheet away would restyle the whole page. */
const MEASURING = 'data-ue-measuring';
/** A first column that is wider than this share of the room would leave too little of the others. */
const MOST_STUCK = 0.5;

/** The cells that are in the first column alone. */
function firstCells(table: HTMLTableElement): Cell[] {
  let spanned = 0;
  let section: Node | null;
  return [...table.rows].flatMap((row) => {
    if (row.parentNode !== section) [section, spanned] = [row.parentNode, 0];
    const cell = cellAt(row, 0);
    if (spanned-- > 0 || !cell) return [];
    spanned = (cell.rowSpan || Infinity) - 1;
    return cell.colSpan === 1 ? cell : [];
  });
}

/** The shadows and the first column of a table that scrolls sideways. */
export class Scroller {
  readonly #table: HTMLTableElement;
  #release?: () => void;
  #withdrawColors: (() => void)[] = [];

  constructor(table: HTMLTableElement, signal: AbortSignal) {
    this.#table = table;
    table.addEventListener(
      'scroll',
      () => this.#release && setAttribute(table, MORE, this.#edges),
      { passive: true, signal },
    );
  }

  /** Lets the next `measure` see the theme's own backgrounds. */
  forgetColors(): void {
    this.#table.toggleAttribute(MEASURING, this.#withdrawColors.length > 0);
  }

  /** Reads the layout, and gives the function that draws. */
  measure(sticksColumn: boolean): () => void {
    const table = this.#table;
    const edges = this.#edges;
    const sections = [...table.children]
      .filter((part) => part.matches('thead,tbody,tfoot,tr') && isRendered(part))
      .map((part) => part.getBoundingClientRect());
    const top = Math.min(...sections.map((box) => box.top));
    const height = Math.max(...sections.map((box) => box.bottom)) - top;
    const offset = top - table.getBoundingClientRect().top - table.clientTop;
    const cells = sticksColumn && edges ? firstCells(table) : [];
    const width = cells.find(isRendered)?.offsetWidth ?? 0;
    const colors = this.#colorsOf(width <= table.clientWidth * MOST_STUCK ? cells : []);

    return () => {
      this.#unstick(colors);
      const names = new Map([...new Set(colors.values())].map((color) => [color, digest(color)]));
      for (const [cell, color] of colors) setAttribute(cell, STUCK, names.get(color));
      this.#adoptColors(names);
      this.#release?.();
      this.#release = holdStyle(table, {
        '--ue-top': `${offset}px`,
        '--ue-height': `${height}px`,
        '--ue-stuck': `${colors.size > 0 ? width : 0}px`,
      });
      setAttribute(table, MORE, edges);
    };
  }

  clear(): void {
    if (!this.#release && !this.#table.hasAttribute(MORE)) return;
    this.#release?.();
    this.#release = undefined;
    this.#adoptColors([]);
    this.#unstick();
    this.#table.removeAttribute(MORE);
  }

  /** Tables share a sheet for each colour, and one that is still needed stays in place. */
  #adoptColors(names: Iterable<[color: string, name: string]>): void {
    const before = this.#withdrawColors;
    this.#withdrawColors = [...names].map(([color, name]) =>
      adoptStyles(
        rootOf(this.#table),
        `@media screen{[${STUCK}="${name}"]:where(:not([${MEASURING}] *)){background:${color}!important}}`,
      ),
    );
    for (const withdraw of before) withdraw();
    this.#table.removeAttribute(MEASURING);
  }

  get #edges(): string {
    const { scrollLeft, scrollWidth, clientWidth } = this.#table;
    const range = scrollWidth - clientWidth;
    // Right-to-left text scrolls from zero into the negative.
    const left =
      scrollLeft +
      (windowOf(this.#table).getComputedStyle(this.#table).direction === 'rtl' ? range : 0);
    return [left >= 1 && 'left', range - left >= 1 && 'right'].filter(Boolean).join(' ');
  }

  /** What is behind each cell's text, as a background that lets nothing through. A row that isn't shown borrows its neighbour's. */
  #colorsOf(cells: Cell[]): Map<Element, string> {
    const view = windowOf(this.#table);
    const known = new Map<string, string>();
    let color = 'Canvas';
    return new Map(
      cells.map((cell) => {
        const row = cell.parentElement!;
        if (!isRendered(row)) return [cell, color];
        const key = [cell, row, row.parentElement!]
          .map((part) => view.getComputedStyle(part).backgroundColor)
          .join();
        if (!known.has(key)) known.set(key, backdropOf(cell));
        color = known.get(key)!;
        return [cell, color];
      }),
    );
  }

  #unstick(kept?: Map<Element, string>): void {
    for (const cell of this.#table.querySelectorAll(`[${STUCK}]`))
      if (!kept?.has(cell)) cell.removeAttribute(STUCK);
  }
}

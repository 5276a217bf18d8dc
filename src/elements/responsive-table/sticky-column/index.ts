// A sticky cell gets no background from us, since no sampled colour stays true through gradients, hover and themes.
// The cells that pass under it are cut off instead, so that what shows behind its text is what always did.
import { heldStyles, ownAttribute } from '../../../base/element/mark-set.js';
import { LimitError } from '../../../table/cells/grid.js';
import type { Cell, Row } from '../../../table/cells/parts.js';
import { slotsOf } from '../../../table/header/header.js';
import { on } from '../../../toolkit/events/on.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { rootOf } from '../../../toolkit/nodes/tree.js';
import { MARKS } from '../marks.js';
import { chosenHeaders, shownRows } from '../table-parts.js';
import { partsToBack } from './backing.js';
import { fittingColumns, wantedColumns, type StickyColumn } from './choice.js';
import { rowsNearWindow, rulerOf, type Ruler } from './geometry.js';
import { measurePin, paddingFor, RIGID, type Pin } from './pinned.js';
import { styles } from './styles.js';

const FOCUS_MARGIN = 6;
const BLUR_MS = 100;

/** The marks and clip paths for the cells, near the window, that have scrolled under a sticky one. */
interface Cover {
  marks: Map<Element, string>;
  styles: Map<Element, Keyframe>;
}

function gridOf(rows: Row[]): Cell[][] {
  try {
    return slotsOf(rows);
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}

/** Keeps the leading columns of a table in view while it scrolls. */
export class StickyColumns {
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  readonly #markers = {
    stuck: ownAttribute(MARKS.stuck),
    pinned: ownAttribute(MARKS.pinned),
    cut: ownAttribute(MARKS.cut),
    backed: ownAttribute(MARKS.backed),
    narrowed: ownAttribute(MARKS.narrowed),
  };
  readonly #layout = heldStyles();
  readonly #cuts = heldStyles();
  readonly #blurs = heldStyles();
  #rows: Row[] = [];
  #slots = new Map<Row, Cell[]>();
  #stuck = new Map<Element, string>();
  #pins = new Map<Element, Pin>();
  #nearStuck: Element[] = [];
  #blurTimer?: number;
  /** The room in which the columns were last too wide to stick, and whether wrapping their text helped. */
  #narrowing?: { room: number; helps: boolean };

  constructor(table: HTMLTableElement) {
    const { signal } = this.#abortController;
    this.#table = table;
    signal.addEventListener('abort', adoptStyles(rootOf(table), styles));
    const focused = ({ target }: FocusEvent): void => {
      const element = target as Element;
      // The browser does its own scrolling after this event.
      if (element.matches(':focus-visible')) requestAnimationFrame(() => this.#uncover(element));
    };
    on(table, 'focusin', focused, { signal });
  }

  /** Whether any cell is under a sticky one, so that other rows need cutting as they come into view. */
  get isCovering(): boolean {
    return this.#nearStuck.length > 0;
  }

  /** Lets the next `measure` see the theme's own padding. */
  unpin(): void {
    this.#markers.pinned.set();
  }

  /** Steps of a `LayoutTask`, which start and end in a read step. Returns the width that sticks, and the function that draws. */
  *measure(): Generator<void, { width: number; draw(): void }> {
    const table = this.#table;
    const rows = table.scrollWidth > table.clientWidth ? shownRows(table) : [];
    const slots = gridOf(rows);
    const columns = slots.length > 0 ? yield* this.#chooseColumns(slots) : [];
    const width = columns.reduce((sum, column) => sum + column.width, 0);
    this.#rows = slots.length > 0 ? rows : [];
    this.#slots = new Map(this.#rows.map((row, y) => [row, slots[y]]));
    [this.#stuck, this.#pins] = [new Map(), new Map()];
    const ruler = rulerOf(table);
    for (const cells of slots) this.#planRow(cells, columns, width, ruler);

    const draw = (): void => {
      const offsets = columns.map(({ offset }, place) => [`--ue-offset-${place}`, `${offset}px`]);
      const paddings = [...this.#pins].map(([cell, pin]): [Element, Keyframe] => [
        cell,
        paddingFor(pin, 0),
      ]);
      // Both set a pinned cell's padding, and the style held last wins. That has to be the cut's, so it is held again later.
      this.#cuts.set();
      this.#layout.set([[table, Object.fromEntries(offsets)], ...paddings]);
      this.#markers.stuck.set(this.#stuck);
      this.#markers.pinned.set(new Map(paddings.map(([cell]) => [cell, ''])));
    };
    return { width, draw };
  }

  /** Reads what has gone under the sticky cells, and gives the function that cuts it off. */
  measureCover(): () => void {
    const cover: Cover = { marks: new Map(), styles: new Map() };
    if (this.#table.scrollLeft !== 0 && this.#stuck.size > 0) {
      const ruler = rulerOf(this.#table);
      for (const row of rowsNearWindow(this.#rows)) this.#coverRow(row, ruler, cover);
    }
    const nearStuck = [...cover.marks.keys()].filter((cell) => this.#stuck.has(cell));
    const backed = nearStuck.flatMap(partsToBack);
    return () => {
      this.#nearStuck = nearStuck;
      this.#markers.backed.set(new Map(backed.map((part) => [part, ''])));
      this.#markers.cut.set(cover.marks);
      this.#cuts.set(cover.styles);
    };
  }

  /** The browser scrolls a frame before we can clip the cells. This blurs the text that shows behind a sticky cell meanwhile. */
  blurWhileScrolling(): void {
    this.#blurs.set(this.#nearStuck.map((cell) => [cell, { backdropFilter: 'blur(12px)' }]));
    clearTimeout(this.#blurTimer);
    this.#blurTimer = setTimeout(() => this.#blurs.set(), BLUR_MS);
  }

  stop(): void {
    this.#abortController.abort();
    for (const marker of Object.values(this.#markers)) marker.set();
    for (const held of [this.#layout, this.#cuts, this.#blurs]) held.set();
  }

  /** We keep dates on one line and prose wide. Where that alone stops a column from sticking, its text wraps instead. */
  *#chooseColumns(slots: Cell[][]): Generator<void, StickyColumn[]> {
    const chosen = chosenHeaders(this.#table);
    const room = this.#table.clientWidth;
    const wanted = wantedColumns(slots, chosen);
    const fitting = (): StickyColumn[] =>
      fittingColumns(slots, wanted, { room, areChosen: chosen.length > 0 });
    const cells = slots.flatMap((row) => wanted.flatMap((x) => row[x] ?? []));

    if (this.#narrowing && this.#narrowing.room !== room) {
      this.#narrowing = undefined;
      yield* this.#narrow([]);
    }
    if (!this.#narrowing) {
      const unwrapped = fitting();
      if (unwrapped.length === wanted.length) return unwrapped;
      yield* this.#narrow(cells);
      this.#narrowing = { room, helps: fitting().length > unwrapped.length };
    }
    yield* this.#narrow(this.#narrowing.helps ? cells : []);
    return fitting();
  }

  /** A write step between two read steps. */
  *#narrow(cells: Cell[]): Generator<void, void> {
    yield;
    this.#markers.narrowed.set(cells.map((cell) => [cell, '']));
    yield;
  }

  #planRow(cells: Cell[], columns: StickyColumn[], width: number, ruler: Ruler): void {
    const room = this.#table.clientWidth;
    const isHeading = !!cells[0] && cells[0].colSpan > 1 && cells[0] === cells.at(-1);
    // A heading stays in view even if no column can.
    const stops = isHeading ? [{ index: 0, offset: 0 }] : columns;
    stops.forEach(({ index, offset }, place) => {
      const cell = cells[index];
      if (!cell || this.#stuck.has(cell)) return;
      const reachesPast = isHeading || cells.lastIndexOf(cell) > columns.at(-1)!.index;
      if (reachesPast && cell.querySelector(RIGID)) return;
      this.#stuck.set(cell, `${place}`);
      if (!reachesPast) return;
      const least = isHeading ? room : width - offset;
      this.#pins.set(cell, measurePin(cell, ruler, { offset, least, most: room / 2 - offset }));
    });
  }

  #coverRow(row: Row, { extentOf, isRightToLeft }: Ruler, { marks, styles }: Cover): void {
    const cells = [...new Set(this.#slots.get(row))].filter((cell) => cell?.offsetWidth);
    // Negative insets leave the other sides unclipped, for a menu or an outline that reaches past the cell.
    const clip = (before: string, after: string): Keyframe => ({
      '--ue-clip': `inset(-100vh ${isRightToLeft ? before : after} -100vh ${isRightToLeft ? after : before})`,
    });
    let edge = -Infinity;
    for (const [x, cell] of cells.entries()) {
      const { start, end } = extentOf(cell);
      const pin = this.#pins.get(cell);
      if (pin) {
        // A sticky cell stops at the table's end. From there its text goes on alone.
        const shift = Math.min(pin.spare, Math.max(0, Math.round(pin.offset - start)));
        edge = start + shift + pin.kept;
        const next = cells[x + 1] ? extentOf(cells[x + 1]).start : end;
        const overlap = `${Math.max(0, end - Math.max(edge, next))}px`;
        marks.set(cell, 'over');
        styles.set(cell, { ...paddingFor(pin, shift), ...clip('0px', overlap) });
      } else if (this.#stuck.has(cell)) {
        edge = end;
        marks.set(cell, 'over');
      } else if (end <= edge) marks.set(cell, 'all');
      else if (start < edge - 0.5) {
        marks.set(cell, 'start');
        styles.set(cell, clip(`${edge - start}px`, '-100vw'));
      }
    }
  }

  /** Scrolls back until no sticky cell covers an element. */
  #uncover(element: Element): void {
    const table = this.#table;
    const row = this.#rows.find((each) => each.contains(element));
    const cells = (row && this.#slots.get(row)) ?? [];
    const at = cells.findIndex((cell) => cell?.contains(element));
    const stuck = cells.slice(0, at).filter((cell) => this.#stuck.has(cell));
    if (at < 0 || this.#stuck.has(cells[at]) || stuck.length === 0) return;
    const { extentOf, isRightToLeft } = rulerOf(table);
    const pin = this.#pins.get(stuck.at(-1)!);
    const edge = pin ? pin.offset + pin.kept : extentOf(stuck.at(-1)!).end;
    const covered = edge - extentOf(element).start;
    if (covered > 0.5)
      table.scrollBy({
        left: (covered + FOCUS_MARGIN) * (isRightToLeft ? 1 : -1),
        behavior: 'instant',
      });
  }
}

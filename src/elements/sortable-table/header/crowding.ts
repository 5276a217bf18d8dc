// Arrows must not make a table overflow, nor reach into the next header. They first give up their width,
// and only one that then has no room beside its label goes below it.
import { isBig, type Cell } from '../../../table/cells/parts.js';
import { excessOf } from '../../../table/watch/room.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import type { Arrow } from './arrow.js';

/** What one arrow may add to an overflow: its own width, and that of one in a table beside it. */
const MOST_ARROW_EMS = 3;

export class Crowding {
  /** The headers whose arrows stand under their labels. */
  readonly below = new Set<Cell>();
  readonly #arrows: Map<Cell, Arrow>;
  /** The layout in which arrows were slimmed or moved. That is undone when the window widens or the headers' `display` changes. */
  #crowded?: { windowWidth: number; display: string };
  #areSlim = false;

  constructor(arrows: Map<Cell, Arrow>) {
    this.#arrows = arrows;
  }

  /** Steps of a `LayoutTask`, from a read step to a write step. Returns whether any arrow has to move. */
  *measure(cells: Cell[]): Generator<void, boolean> {
    const table = cells[0]?.closest('table');
    if (!table || isBig(table)) {
      yield;
      return false;
    }
    const view = windowOf(table);
    const { display, fontSize } = view.getComputedStyle(cells[0]);
    const now = { windowWidth: view.document.documentElement.clientWidth, display };
    const crowded = this.#crowded;
    if (crowded && (now.windowWidth > crowded.windowWidth || display !== crowded.display)) {
      yield;
      this.#crowded = undefined;
      this.#setSlim(false);
      this.below.clear();
      return true;
    }

    const stickingOut = (): Cell[] =>
      cells.filter((cell) => !this.below.has(cell) && this.#arrows.get(cell)?.sticksOut);
    let overflowing = stickingOut();
    const excess = this.#areSlim ? 0 : excessOf(table);
    const mayBeToBlame =
      excess > 0 && excess <= cells.length * parseFloat(fontSize) * MOST_ARROW_EMS;
    if (mayBeToBlame) {
      yield;
      this.#setSlim(true);
      yield;
      // A table that overflows anyway may as well have its arrows in full.
      const helps = excessOf(table) <= 0;
      if (helps) overflowing = stickingOut();
      this.#areSlim = helps;
    }
    // Nothing can stand below in a row of flex items.
    overflowing = overflowing.filter(
      (cell) => !view.getComputedStyle(cell).display.includes('flex'),
    );
    yield;
    this.#setSlim(this.#areSlim);
    for (const cell of overflowing) this.below.add(cell);
    if (this.#areSlim || this.below.size > 0) this.#crowded ??= now;
    return overflowing.length > 0;
  }

  #setSlim(areSlim: boolean): void {
    this.#areSlim = areSlim;
    for (const arrow of this.#arrows.values()) arrow.setSlim(areSlim);
  }
}

import { watchTheme } from '../../../base/floating/backdrop.js';
import { continueCounters } from '../../../table/appearance/counters.js';
import { Parity } from '../../../table/appearance/parity.js';
import { holdWidths, measureWidths } from '../../../table/appearance/widths.js';
import type { Header } from '../../../table/header/header.js';
import { on } from '../../../toolkit/events/on.js';
import { isRendered, windowOf } from '../../../toolkit/nodes/tree.js';
import { adoptMatchStyles, highlight } from './highlights.js';
import { SearchIndex } from './rows/search-index.js';
import type { Outcome } from './rows/select.js';

/** Held columns give way when a page's rows would be this much lower without them. */
const CRAMPED = 1.1;

/** Keeps a table looking right while some of its rows are hidden: its stripes, columns, numbers and matches. */
export class Appearance {
  readonly #table: HTMLTableElement;
  readonly #parity: Parity;
  #outcome?: Outcome;
  #unhighlight?: () => void;
  #stopCounting?: () => void;
  #withdrawMatchStyles?: () => void;
  /** The widths that are held, and how high a record was when they were taken. */
  #held?: { release(): void; recordHeight: number };

  constructor(table: HTMLTableElement, signal: AbortSignal) {
    this.#table = table;
    this.#parity = new Parity(table);
    watchTheme(table, signal, () => {
      this.#parity.forgetTheme();
      this.#parity.update(this.#outcome?.hidden);
    });
    on(windowOf(table), 'beforeprint', () => this.freeColumns(), { signal });
    signal.addEventListener('abort', () => {
      this.#unhighlight?.();
      this.#withdrawMatchStyles?.();
      this.#stopCounting?.();
      this.#parity.update();
      this.freeColumns();
    });
  }

  /** Adding or removing the rule for matches restyles every hidden row. This pays for that once, ahead of the first key. */
  prepareHighlights(): void {
    this.#withdrawMatchStyles ??= adoptMatchStyles(this.#table);
  }

  /** Call before the visitor changes which rows show. Reads layout, the first time. */
  holdColumns({ rows }: Header): void {
    if (this.#held || !isRendered(this.#table)) return;
    this.#held = { recordHeight: this.#recordHeight, release: holdWidths(this.#table, rows, true) };
  }

  freeColumns(): void {
    this.#held?.release();
    this.#held = undefined;
  }

  /** The widths of one page may be too narrow for another's text. Reads layout. */
  makeRoom(header: Header): void {
    const held = this.#held;
    if (!held || !this.#outcome!.isPaged) return;
    const cramped = this.#recordHeight;
    if (cramped <= held.recordHeight * 1.01) return;
    // The same widths hold, unless the free ones are clearly better.
    const restore = measureWidths(this.#table, header.rows, true);
    this.freeColumns();
    if (cramped > this.#recordHeight * CRAMPED) this.holdColumns(header);
    else this.#held = { recordHeight: cramped, release: restore() };
  }

  update(index: SearchIndex, outcome: Outcome): void {
    const { hidden, shown, matching, needles } = (this.#outcome = outcome);
    this.#parity.update(hidden);
    this.#stopCounting?.();
    const earlier = matching
      .slice(0, Math.max(0, matching.indexOf(shown[0])))
      .map(({ rows }) => rows[0]);
    this.#stopCounting = earlier[0] && continueCounters(shown[0].rows[0], earlier);
    // The old ones go last, so that their style sheet stays.
    const unhighlight = this.#unhighlight;
    this.#unhighlight = highlight(this.#table, index, shown, needles);
    unhighlight?.();
  }

  /** The height of the highest record on the page. */
  get #recordHeight(): number {
    const { shown = [], isPaged } = this.#outcome ?? {};
    return isPaged
      ? Math.max(0, ...shown.slice(0, 100).map(({ rows }) => rows[0].offsetHeight))
      : 0;
  }
}

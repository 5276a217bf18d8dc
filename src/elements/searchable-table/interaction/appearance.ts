import { watchTheme } from '../../../base/floating/backdrop.js';
import { Parity } from '../../../table/appearance/parity.js';
import { holdWidths } from '../../../table/appearance/widths.js';
import type { Header } from '../../../table/header/header.js';
import { listen } from '../../../toolkit/events/listen.js';
import { isRendered, windowOf } from '../../../toolkit/nodes/tree.js';
import { highlight } from './highlights.js';
import type { SearchIndex } from './rows/search-index.js';
import type { Outcome } from './rows/select.js';

/** Keeps a table looking right while some of its rows are hidden: its stripes, its columns and its matches. */
export class Appearance {
  readonly #table: HTMLTableElement;
  readonly #parity: Parity;
  #outcome?: Outcome;
  #unhighlight?: () => void;
  #releaseWidths?: () => void;

  constructor(table: HTMLTableElement, signal: AbortSignal) {
    this.#table = table;
    this.#parity = new Parity(table);
    const view = windowOf(table);
    watchTheme(table, signal, () => {
      this.#parity.forgetTheme();
      this.#parity.update(this.#outcome?.hidden);
    });
    // A phone's keyboard changes only the height.
    let width = view.innerWidth;
    listen(
      view,
      'resize',
      () => {
        if (view.innerWidth !== width) this.freeColumns();
        width = view.innerWidth;
      },
      { signal },
    );
    listen(view, 'beforeprint', () => this.freeColumns(), { signal });
    signal.addEventListener('abort', () => {
      this.#unhighlight?.();
      this.#parity.update();
      this.freeColumns();
    });
  }

  /** Call before the visitor changes which rows show. Reads layout, the first time. */
  holdColumns({ rows }: Header): void {
    if (isRendered(this.#table)) this.#releaseWidths ??= holdWidths(this.#table, rows, true);
  }

  freeColumns(): void {
    this.#releaseWidths?.();
    this.#releaseWidths = undefined;
  }

  update(index: SearchIndex, outcome: Outcome): void {
    this.#outcome = outcome;
    this.#parity.update(outcome.hidden);
    // The old ones go last, so that their style sheet stays.
    const unhighlight = this.#unhighlight;
    this.#unhighlight = highlight(this.#table, index, outcome.shown, outcome.needles);
    unhighlight?.();
  }
}

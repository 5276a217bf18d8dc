import { watchTheme } from '../../../base/floating/backdrop.js';
import { continueCounters } from '../../../table/appearance/counters.js';
import { Parity } from '../../../table/appearance/parity.js';
import { holdWidths, measureWidths } from '../../../table/appearance/widths.js';
import type { RowModel } from '../../../table/rows/row-model.js';
import { on } from '../../../toolkit/events/on.js';
import { isRendered, windowOf } from '../../../toolkit/nodes/tree.js';
import type { MessageKey } from '../host.js';
import type { Modules } from '../modules.js';
import type { HiddenColumns } from './options/hidden-columns.js';
import type { LiveTotals } from './options/live-totals.js';
import type { ViewModel } from './view-model.js';

/** Held columns give way when a page's rows would be this much lower without them. */
const CRAMPED = 1.1;

/** Keeps a table looking right while some of its rows are hidden: its stripes, columns, counters, totals and matches. */
export class Appearance {
  readonly #model: RowModel;
  readonly #modules: Modules;
  readonly #parity: Parity;
  #viewModel?: ViewModel;
  #hiddenColumns?: HiddenColumns;
  #liveTotals?: LiveTotals;
  #unhighlight?: () => void;
  #stopCounting?: () => void;
  /** The widths that are held, and how high a record was when they were taken. */
  #held?: { release(): void; recordHeight: number };

  constructor(model: RowModel, modules: Modules, signal: AbortSignal) {
    const { table } = model;
    this.#model = model;
    this.#modules = modules;
    this.#parity = new Parity(table);
    watchTheme(table, signal, () => {
      this.#parity.forgetTheme();
      this.restripe();
    });
    on(windowOf(table), 'beforeprint', () => this.freeColumns(), { signal });
    signal.addEventListener('abort', () => {
      this.#unhighlight?.();
      this.#stopCounting?.();
      this.#hiddenColumns?.stop();
      this.#liveTotals?.stop();
      this.#parity.update();
      this.freeColumns();
    });
  }

  /** Stripes go by a row's place among all the rows, so they change when hidden ones move. */
  restripe(): void {
    this.#parity.update(this.#viewModel?.hidden);
  }

  /** Call before the visitor changes which rows show. Reads layout, the first time. */
  holdColumns(): void {
    const { table, header } = this.#model;
    if (this.#held || !header || !isRendered(table)) return;
    this.#held = {
      recordHeight: this.#recordHeight,
      release: holdWidths(table, header.rows, true),
    };
  }

  freeColumns(): void {
    this.#held?.release();
    this.#held = undefined;
  }

  /** The widths of one page may be too narrow for another's text. Reads layout. */
  makeRoom(): void {
    const { table, header } = this.#model;
    const held = this.#held;
    if (!held || !header) return;
    const cramped = this.#recordHeight;
    if (cramped <= held.recordHeight * 1.01) return;
    // The same widths hold, unless the free ones are clearly better.
    const restore = measureWidths(table, header.rows, true);
    this.freeColumns();
    if (cramped > this.#recordHeight * CRAMPED) this.holdColumns();
    else this.#held = { recordHeight: cramped, release: restore() };
  }

  /** Gives what is to be said of the table's totals, if anything. */
  update(viewModel: ViewModel): MessageKey | undefined {
    const { hidden, result, lookup, contents, served } = (this.#viewModel = viewModel);
    const { matching, shown, total } = result;
    const [chooser, live] = [this.#modules.columnChooser.current, this.#modules.liveTotals.current];
    this.#hiddenColumns ??= chooser && new chooser.HiddenColumns(contents.table);
    this.#liveTotals ??= live && new live.LiveTotals(this.#model.texts);
    const liveNote = this.#model.write(() => {
      this.#hiddenColumns?.update(viewModel);
      return this.#liveTotals?.update(viewModel);
    });
    this.#parity.update(hidden);
    this.#stopCounting?.();
    const earlier = matching
      .slice(0, Math.max(0, matching.indexOf(shown[0])))
      .map(({ rows }) => rows[0]);
    const countsOn = !!shown[0] && (!!earlier[0] || !!served?.earlier);
    this.#stopCounting = countsOn
      ? continueCounters(shown[0].rows[0], earlier, served?.earlier)
      : undefined;
    // The old ones go last, so that their style sheet stays.
    const unhighlight = this.#unhighlight;
    this.#unhighlight = lookup?.highlight(shown);
    unhighlight?.();
    return (
      liveNote ?? (contents.totalRows[0] && matching.length < total ? 'totalsNote' : undefined)
    );
  }

  /** The height of the highest record on the page, if there are pages. */
  get #recordHeight(): number {
    const result = this.#viewModel?.result;
    if (!result || (result.total <= result.pageSize && !this.#viewModel!.served)) return 0;
    return Math.max(0, ...result.shown.slice(0, 100).map(({ rows }) => rows[0].offsetHeight));
  }
}

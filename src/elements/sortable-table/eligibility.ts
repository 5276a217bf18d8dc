import { CONVENTIONS } from '../../table/conventions.js';
import type { RowModel } from '../../table/rows/row-model.js';
import { hasSortingMarkup } from '../../table/verdict/asked.js';
import { judge, verdictFor, type Verdict } from '../../table/verdict/verdict.js';
import { hasKnownSorter } from './rivals.js';

/** Decides whether a table is ours to sort. */
export class Eligibility {
  readonly #table: HTMLTableElement;
  readonly #isSingledOut: () => boolean;
  verdict: Verdict = verdictFor('no-header');
  /** Whether another script sorts the table. Once it is set, it stays set. */
  hasRival = false;

  constructor(table: HTMLTableElement, isSingledOut: () => boolean) {
    this.#table = table;
    this.#isSingledOut = isSingledOut;
  }

  get isAskedFor(): boolean {
    if (this.hasRival || this.#table.matches(CONVENTIONS.off)) return false;
    return this.#isSingledOut() || hasSortingMarkup(this.#table);
  }

  /** Brings the verdict up to date. */
  review(model: RowModel): Verdict {
    return (this.verdict = this.#judge(model));
  }

  #judge({ header, isPastLimit }: RowModel): Verdict {
    const table = this.#table;
    if (table.matches(CONVENTIONS.off)) return verdictFor('switched-off');
    this.hasRival ||= !!header && hasKnownSorter(table, header);
    if (this.hasRival) return verdictFor('other-sorter');
    if (!header) return verdictFor(isPastLimit ? 'past-limit' : 'no-header');
    // A table that has held records keeps its buttons, whatever rows come and go.
    if (this.verdict.reason === 'records') return this.verdict;
    return this.isAskedFor ? verdictFor('asked-for') : judge(table, header);
  }
}

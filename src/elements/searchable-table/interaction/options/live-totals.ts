// What `live-totals` asks for: totals that follow the matching rows.
import type { ReplacedTexts } from '../../../../table/appearance/replaced-texts.js';
import type { Row } from '../../../../table/cells/parts.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { css } from '../../../../toolkit/nodes/css.js';
import { rootOf } from '../../../../toolkit/nodes/tree.js';
import type { MessageKey } from '../../host.js';
import type { Contents } from '../contents.js';
import type { ViewModel } from '../view-model.js';
import { TotalCells, type TotalCell } from './total-cells.js';

/** Where only some of the totals follow, those have this attribute. */
const MARKED = 'data-ue-live';

const styles = css`
  [data-ue-live]::after {
    content: '*';
  }
`;

export class LiveTotals {
  readonly #texts: ReplacedTexts;
  #found?: { contents: Contents; live: TotalCell[]; rowsWithOthers: Row[] };
  #withdrawStyles?: () => void;

  constructor(texts: ReplacedTexts) {
    this.#texts = texts;
  }

  /** Gives what is to be said of the totals, if any of them follow. */
  update({ host, contents, result, hidden }: ViewModel): MessageKey | undefined {
    const isNarrowed = !!host.liveTotals && result.matching.length < result.total;
    if (!isNarrowed) {
      this.stop();
      return;
    }
    // The figures in fields can change unseen.
    const isStale =
      this.#found?.contents !== contents ||
      !!contents.table.querySelector('input:not([type=checkbox i]),select');
    if (isStale) {
      this.stop();
      this.#found = { contents, ...new TotalCells(contents, this.#texts).find() };
    }
    const { live, rowsWithOthers } = this.#found!;
    const following = live.filter(({ node, textFor }) =>
      this.#texts.replace(node, textFor(result.matching)),
    );
    const hasOthers =
      following.length < live.length || rowsWithOthers.some((row) => hidden.get(row) !== 'search');
    for (const total of live)
      total.cell.toggleAttribute(MARKED, hasOthers && following.includes(total));
    if (following.length === 0) return;
    if (hasOthers) this.#withdrawStyles ??= adoptStyles(rootOf(contents.table), styles);
    return hasOthers ? 'markedTotals' : 'liveTotals';
  }

  /** Gives the author's texts back. */
  stop(): void {
    for (const { cell, node } of this.#found?.live ?? []) {
      this.#texts.restore(node);
      cell.removeAttribute(MARKED);
    }
    this.#withdrawStyles?.();
    this.#withdrawStyles = undefined;
  }
}

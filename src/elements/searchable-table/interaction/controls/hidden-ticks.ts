import type { Row } from '../../../../table/cells/parts.js';
import { on } from '../../../../toolkit/events/on.js';
import type { ViewModel } from '../view-model.js';

const BOX = 'input[type=checkbox i]';

/** Notices when "select all" in a table's header has ticked rows that are not on show. */
export class HiddenTicks {
  #isWatching = false;

  /** `changed` is called when the count may have changed. */
  constructor(
    table: HTMLTableElement,
    isInRecord: (box: Element) => boolean,
    signal: AbortSignal,
    changed: () => void,
  ) {
    const heard = ({ target }: Event): void => {
      const box = target as Element;
      if (!box.matches(BOX)) return;
      this.#isWatching ||= !isInRecord(box);
      // The page's own handler has yet to run, and a framework may take until the next frame.
      if (this.#isWatching) for (const delay of [0, 100]) setTimeout(changed, delay);
    };
    on(table, 'input', heard, { capture: true, signal });
  }

  /** How many records are ticked and hidden. */
  count({ contents, hidden }: ViewModel): number {
    if (!this.#isWatching || hidden.size === 0) return 0;
    const { body, records } = contents.structure;
    const columns = contents.columns.filter(({ stack }) =>
      stack.some((cell) => cell.querySelector(BOX)),
    );
    const isTicked = (row: Row): boolean =>
      (columns[0] ? columns.map(({ index }) => body.cellAt(row, index)) : [row]).some((cell) =>
        cell?.querySelector(`${BOX}:checked`),
      );
    return records.filter(({ rows }) => hidden.has(rows[0]) && isTicked(rows[0])).length;
  }
}

import { on } from '../../toolkit/events/on.js';
import { navigationOf, windowOf } from '../../toolkit/nodes/tree.js';

/**
 * For Back, a browser saves the state of fields by their order on the page, and gives it back to the
 * page as it is original. So a table with fields has to be in the original order while that goes on: from
 * when the page is left, and between the `load` and `pageshow` events.
 */
export function watchHistory(
  table: HTMLTableElement,
  signal: AbortSignal,
  { suspend, resume }: { suspend(): void; resume(): void },
): void {
  const view = windowOf(table);
  const suspendIfFilled = (): void => {
    if (table.querySelector('input,select,textarea')) suspend();
  };
  on(view, 'pagehide', suspendIfFilled, { signal });
  on(view, 'pageshow', resume, { signal });
  if (navigationOf(table.ownerDocument)?.type === 'back_forward')
    on(view, 'load', suspendIfFilled, { signal });
}

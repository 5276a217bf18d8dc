// A class or a rule of the page's may hide a row at any time, and no edit of the table tells of it.
import { isRow } from '../../../table/cells/parts.js';
import { ResizeWatch } from '../../../table/watch/resize-watch.js';

/** Calls `suspected` soon after the table's size changes, or the class of a row. It is told which. */
export function watchPageHiding(
  table: HTMLTableElement,
  signal: AbortSignal,
  suspected: (hasNewClasses: boolean) => void,
): void {
  let timer: number | undefined;
  let hasNewClasses = false;
  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      suspected(hasNewClasses);
      hasNewClasses = false;
    });
  };
  const sizes = new ResizeWatch(soon);
  sizes.observe(table);
  const classes = new MutationObserver((records) => {
    if (
      !records.some(
        ({ target }) => isRow(target) || target === table || target.parentNode === table,
      )
    )
      return;
    hasNewClasses = true;
    soon();
  });
  classes.observe(table, { subtree: true, attributeFilter: ['class'] });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    sizes.disconnect();
    classes.disconnect();
  });
}

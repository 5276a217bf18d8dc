// A table's own fields change with no mutation, so the search listens to them.
import { FIELD } from '../../../table/structure/pieces.js';
import { on } from '../../../toolkit/events/on.js';
import { rootOf } from '../../../toolkit/nodes/tree.js';

export function focusedIn(table: Element): HTMLElement | undefined {
  const focused = rootOf(table).activeElement as HTMLElement | null;
  return focused && table.contains(focused) ? focused : undefined;
}

export function focusedFieldIn(table: Element): Element | undefined {
  const focused = focusedIn(table);
  return focused?.isContentEditable || focused?.matches(FIELD) ? focused : undefined;
}

/** Calls `changed` once the page's own handlers have run, and a form's reset has been carried out. */
export function watchFields(table: Element, signal: AbortSignal, changed: () => void): void {
  const options = { capture: true, signal };
  let timer: number | undefined;
  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => signal.aborted || changed());
  };
  on(table, 'input', soon, options);
  // The browser's own comes when a field is left, perhaps for a button that must then stay where it is.
  on(table, 'change', ({ isTrusted }) => isTrusted || soon(), options);
  on(rootOf(table), 'reset', () => table.querySelector(FIELD) && soon(), options);
}

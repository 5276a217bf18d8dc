import { isPlainClick, LINK, type Link } from '../../../base/links/link.js';
import { elementAt, targetOf } from '../../../base/links/same-page.js';
import { on } from '../../../toolkit/events/on.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';

/**
 * Calls `reveal` for a part of the table that the browser is about to show: a link's target, or a
 * form's first invalid field. It says whether the part had been hidden.
 */
export function watchWantedRows(
  table: HTMLTableElement,
  signal: AbortSignal,
  followsAddress: boolean,
  reveal: (element: Element) => boolean,
): void {
  const view = windowOf(table);
  const options = { capture: true, signal };
  const followHash = (): void => {
    const target = view.location.hash ? elementAt(view.location.hash, table) : undefined;
    if (target && table.contains(target) && reveal(target)) target.scrollIntoView();
  };
  on(view, 'hashchange', followHash, { signal });
  if (followsAddress) followHash();

  const clicked = (event: MouseEvent): void => {
    const link = (event.composedPath() as Link[]).find((node) => node.matches?.(LINK));
    const target = link && isPlainClick(event) && targetOf(link);
    if (target && table.contains(target)) reveal(target);
  };
  on(view, 'click', clicked, options);

  // A script that validates at every key is not submitting the form.
  let input: Event | undefined;
  on(view, 'input', (event) => (input = event), options);
  const isInputHandler = (): boolean => !!input && input.eventPhase !== Event.NONE;
  let isReporting = false;
  const invalid = ({ target }: Event): void => {
    if (isReporting || isInputHandler()) return;
    isReporting = true;
    view.setTimeout(() => (isReporting = false));
    reveal(target as Element);
  };
  on(table, 'invalid', invalid, options);
}

/** Whether the visitor has come by a link, rather than by a reload or by Back. */
export function isFreshVisit(view: Window): boolean {
  const [visit] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !visit || visit.type === 'navigate';
}

import { isPlainClick, LINK, type Link } from '../../../base/links/link.js';
import { elementAt, targetOf } from '../../../base/links/same-page.js';
import { on } from '../../../toolkit/events/on.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';

/** Brings an element's row and column on show, and says whether either had been hidden. */
type Reveal = (element: Element) => boolean;

/** Shows the part of the table that the address's `#fragment` names, if any. */
export function followAddress(table: HTMLTableElement, reveal: Reveal): void {
  const { hash } = windowOf(table).location;
  const target = hash ? elementAt(hash, table) : undefined;
  if (target && table.contains(target) && reveal(target)) target.scrollIntoView();
}

/**
 * Calls `reveal` for a part of the table that the browser is about to show: a link's target, or a
 * form's first invalid field.
 */
export function watchWantedRows(
  table: HTMLTableElement,
  signal: AbortSignal,
  reveal: Reveal,
): void {
  const view = windowOf(table);
  const options = { capture: true, signal };
  // Back returns to the view that the visitor left, and a search made there outranks its fragment.
  let isTraversal = false;
  const { navigation } = view as { navigation?: EventTarget };
  const navigating = (event: Event): unknown =>
    (isTraversal = (event as { navigationType?: string }).navigationType === 'traverse');
  if (navigation) on(navigation, 'navigate', navigating, { signal });
  const hasOwnSearch = ({ oldURL, newURL }: HashChangeEvent): boolean =>
    new URL(oldURL || newURL).search !== new URL(newURL).search;
  const followFragment = (event: HashChangeEvent): void => {
    if (!isTraversal && !(event.newURL && hasOwnSearch(event))) followAddress(table, reveal);
  };
  on(view, 'hashchange', followFragment, { signal });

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

// A folded cell can't be scrolled to or take the focus, so it is unfolded before the browser tries either.
import { elementAt, targetOf } from '../../../base/links/same-page.js';
import type { Row } from '../../../table/cells/parts.js';
import { on } from '../../../toolkit/events/on.js';
import { flatAncestry, navigationOf, rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { MARKS } from '../marks.js';

const FOLDED_CELL = `tr:not([${MARKS.open}])>[${MARKS.part}=more]`;
const INVALID = '[aria-invalid=true i]';

/** The element that a click on a link or a label leads to. */
function destinationOf(event: Event): Element | null | undefined {
  const source = (event.composedPath() as Element[]).find((node) =>
    node.matches?.('a[href],label'),
  );
  if (source?.localName === 'label') return (source as HTMLLabelElement).control;
  return source && targetOf(source as HTMLAnchorElement);
}

/** Unfolds a table's cards for the links that lead into them and the fields that are invalid. Call it once they are drawn. */
export function unfoldWhenWanted(
  table: HTMLTableElement,
  open: (row: Row) => void,
  signal: AbortSignal,
): void {
  const view = windowOf(table);
  /** Says whether the element was in a folded cell. */
  const unfold = (element?: Element | null): boolean => {
    const isOurs = (box: Element): boolean =>
      box.matches(FOLDED_CELL) && box.closest('table') === table;
    const cell = element && table.contains(element) && flatAncestry(element).find(isOurs);
    if (cell) open(cell.parentElement as Row);
    return !!cell;
  };

  const options = { capture: true, signal };
  const unfoldField = ({ target }: Event): void => {
    // WebKit takes the field for hidden, and reports nothing, until the layout has been brought up to date.
    if (unfold(target as Element)) (target as Element).getBoundingClientRect();
  };
  for (const type of ['invalid', 'focusin']) on(table, type, unfoldField, options);
  // A click on a link to the present address fires no `hashchange`, and nor does a router's.
  on(rootOf(table), 'click', (event) => unfold(destinationOf(event)), options);

  // By now the browser has made its jump, to a cell that has since moved or had no box.
  const followAddress = (mayScroll: boolean): void => {
    const target = elementAt(view.location.hash, table);
    if (unfold(target) && mayScroll) target!.scrollIntoView();
  };
  on(view, 'hashchange', () => followAddress(true), { signal });
  // Cards that come with a turned phone, or on the way back to a page, must not take the visitor's place away.
  const isNewVisit =
    navigationOf(table.ownerDocument)?.type === 'navigate' &&
    !view.navigator.userActivation?.hasBeenActive;
  followAddress(isNewVisit);

  // A page that validates by script or on its server fires no `invalid`.
  const observer = new MutationObserver((records) => {
    for (const { target } of records)
      if ((target as Element).matches(INVALID)) unfold(target as Element);
  });
  observer.observe(table, { subtree: true, attributeFilter: ['aria-invalid'] });
  signal.addEventListener('abort', () => observer.disconnect());
  table.querySelectorAll(INVALID).forEach(unfold);
}

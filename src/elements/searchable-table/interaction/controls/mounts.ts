// Puts the two holders under a real `searchable-table`, so that the browser applies the page's `::part` rules.
import { ADDED, SHOWS_CONTROLS } from '../../../../base/element/added.js';
import { mark } from '../../../../base/element/marks.js';
import { shadowOf } from '../../../../base/element/shadow.js';
import { create, styleOf } from '../../../../toolkit/nodes/tree.js';
import { containerOf, wrapsOnly, type Placement } from './placement.js';
import { standInFor } from './stand-in.js';

export interface Mount {
  /** False once the page has moved the table, or put something between it and its controls. */
  isIntact(): boolean;
  remove(): void;
}

type Boxes = [above: HTMLElement, below: HTMLElement];

/** The styles by which a box takes the anchor's place in a grid or a row. Reads layout. */
function cellStyles(anchor: HTMLElement): Partial<CSSStyleDeclaration> {
  const { flexGrow, flexShrink, gridArea, order, alignSelf } = styleOf(anchor);
  const share = (100 * anchor.offsetWidth) / containerOf(anchor).clientWidth || 0;
  const flex = `${flexGrow} ${flexShrink} max(${share}%, 280px)`;
  return { display: 'block', flex, gridArea, order, alignSelf };
}

/** In the wrapper's own shadow root, on either side of its content. */
export function mountInWrapper(
  host: Element,
  table: HTMLTableElement,
  { anchor, isCell }: Placement,
  [above, below]: Boxes,
): Mount {
  const styles = isCell ? cellStyles(anchor) : { display: 'contents' };
  const slot = shadowOf(host).querySelector('slot')!;
  if (!slot.parentElement) slot.parentNode!.appendChild(create(host, 'div')).append(slot);
  const group = slot.parentElement!;
  Object.assign(group.style, styles);
  slot.before(above);
  slot.after(below);
  mark(host, SHOWS_CONTROLS, { 'data-ue-added': 'search' });
  return {
    isIntact: () =>
      host.hasAttribute(SHOWS_CONTROLS) && anchor.contains(table) && wrapsOnly(host, table),
    remove() {
      above.remove();
      below.remove();
      // Another table may have taken this one's place.
      if (slot.previousSibling) return;
      group.style.cssText = 'display:contents';
      mark(host, SHOWS_CONTROLS);
    },
  };
}

/** In two stand-ins beside the anchor. */
export function mountBeside(
  host: Element,
  table: HTMLTableElement,
  { anchor, where }: Placement,
  [above, below]: Boxes,
): Mount {
  // A snapshot or a clone brings dead stand-ins along.
  for (const sibling of [...anchor.parentNode!.children])
    if (!sibling.shadowRoot && sibling.matches(`${ADDED}[data-ue-added=search]`)) sibling.remove();
  const [first, last] = [standInFor(host, 'top'), standInFor(host, 'bottom')];
  first.shadowRoot!.append(above);
  last.shadowRoot!.append(below);
  if (where === 'last') anchor.parentNode!.append(last);
  else anchor.after(last);
  (where === 'around' ? anchor : last).before(first);
  const order = {
    around: [first, anchor, last],
    after: [anchor, first, last],
    last: [first, last],
  }[where as Exclude<Placement['where'], 'wrapper'>];
  return {
    isIntact: () =>
      anchor.contains(table) &&
      first.parentNode === anchor.parentNode &&
      order.slice(1).every((element, index) => order[index].nextElementSibling === element),
    remove() {
      first.remove();
      last.remove();
    },
  };
}

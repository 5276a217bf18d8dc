// Tells a header's label from the menus, hints and icons that share its cell.
import { contentName, nameOf } from '../../base/accessibility/names.js';
import { ADDED } from '../../base/element/added.js';
import { isElement, isText, styleOf } from '../../toolkit/nodes/tree.js';
import { isAside } from '../cells/cell-text.js';
import type { Cell } from '../cells/parts.js';

/** What opens from a header. */
export const PANEL =
  'dialog,details,menu,[popover],[role=menu],[role=listbox],[role=dialog],[role=tooltip],[role=separator],[role=slider]';

/** What can be operated, links aside. */
export const WIDGET = 'button,input,select,textarea,label,[role=button],[role=checkbox],[tabindex]';

const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'absolute' || position === 'fixed';

/** Whether it is drawn over the page, as a menu or a hint is. Text for screen readers alone is clipped. */
export function isOverlay(element: Element): boolean {
  const style = styleOf(element);
  if (!isOutOfFlow(style)) return false;
  const isClipped = style.clip.startsWith('rect') || style.clipPath !== 'none';
  return (
    !isClipped &&
    (style.opacity === '0' ||
      !!element.previousSibling?.textContent?.trim() ||
      !!element.previousElementSibling)
  );
}

const isPanel = (element: Element): boolean =>
  isAside(element) || element.matches(PANEL) || isOverlay(element);

/** A titled abbreviation can take the focus, and is a label for all that. */
const isWidget = (element: Element): boolean =>
  element.matches('a[href],abbr,[data-ue-tip]')
    ? !/\p{L}/u.test(element.textContent!) && element.localName === 'a'
    : element.matches(WIDGET);

const isHelpSign = (element: Element): boolean =>
  element.matches('[title],[data-tooltip]') &&
  /^[(\s]*[?？ⓘℹ][\ufe0f)\s]*$/u.test(element.textContent!);

/** What a header is called aloud. Its widgets count only if nothing else names it. */
export function headerName(cell: Cell): string {
  const nameWithout = (skips: (element: Element) => boolean): string =>
    nameOf(cell, { skips, isMarkupOnly: true });
  const name = nameWithout(
    (element) => isPanel(element) || isWidget(element) || isHelpSign(element),
  );
  if (name) return name;
  const button = cell.querySelector(`button:not(${ADDED})`);
  return (
    (button && contentName(button, { skips: isPanel, isMarkupOnly: true })) || nameWithout(isPanel)
  );
}

/** The texts that show a header's label: those outside its widgets, or failing that those inside. */
export function labelTexts(cell: Cell): Text[] {
  const collect = (parent: Element, entersWidgets: boolean): Text[] =>
    [...parent.childNodes].flatMap((node) => {
      if (isText(node)) return node.data.trim() ? [node] : [];
      if (!isElement(node) || isAside(node) || node.matches(`${PANEL},[aria-hidden=true]`))
        return [];
      const style = styleOf(node);
      const isUnseen = style.display === 'none' || isOutOfFlow(style);
      return isUnseen || (!entersWidgets && isWidget(node)) ? [] : collect(node, entersWidgets);
    });
  const outside = collect(cell, false);
  return outside.length > 0 ? outside : collect(cell, true);
}

// Decides when a tip must let pointer events through, because it would block a control or a hover menu below it.
import { CONTROL } from '../../../base/element/added.js';
import { closestDeep, flatAncestry, rootOf, windowOf } from '../../../toolkit/nodes/tree.js';

const MENU = 'nav,menu,li li,[role=menu],[role=menubar]';

const controlOf = (element?: Element): Element | undefined =>
  closestDeep(element, `${CONTROL},[role^=menuitem],[role=option],[role=tab]`);

/** Whether an element is, or is in, some control other than the trigger's own. */
export function isOtherControl(element: Element, trigger: Element): boolean {
  const control = controlOf(element);
  return !!control && !control.contains(trigger) && !trigger.contains(control);
}

/** A menu that CSS shows on `:hover` collapses when the pointer is on anything outside it. */
function mayBeInHoverMenu(trigger: Element): boolean {
  const isDropdown = (element: Element): boolean =>
    windowOf(element).getComputedStyle(element).position === 'absolute' &&
    !element.matches('dialog,[popover]');
  return !!closestDeep(trigger, MENU) || flatAncestry(trigger).slice(1).some(isDropdown);
}

function coversOtherControl(box: Element, trigger: Element): boolean {
  const { x, y, width, height } = box.getBoundingClientRect();
  const points = [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((across) =>
    [0.2, 0.8].map((down) => [x + width * across, y + height * down]),
  );
  return points.some(([left, top]) =>
    rootOf(trigger)
      .elementsFromPoint(left, top)
      .some((element) => isOtherControl(element, trigger)),
  );
}

/** Whether a tip should let the pointer through, so that the visitor can move on to the next item. */
export const isInTheWay = (box: Element, trigger: Element): boolean =>
  mayBeInHoverMenu(trigger) || (!!controlOf(trigger) && coversOtherControl(box, trigger));

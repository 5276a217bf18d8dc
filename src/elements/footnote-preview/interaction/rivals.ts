// Whether the theme has a popup of its own for a reference, as Quarto does.
import { authored } from '../../../base/element/marks.js';
import { isInView, overlaps } from '../../../toolkit/geometry/visible.js';
import { rootOf } from '../../../toolkit/nodes/tree.js';
import { BLOCK } from './notes/extent.js';

/** How Bootstrap, qTip and Tooltipster mark their triggers. Tippy leaves a property. */
const TRIGGER =
  '[data-bs-toggle=popover],[data-bs-toggle=tooltip],[data-toggle=popover],[data-toggle=tooltip],[data-hasqtip],.tooltipstered';
const NEAR_PIXELS = 24;

export function hasThemePopup(reference: Element): boolean {
  const parts = [reference, ...reference.querySelectorAll('*')];
  for (let up = reference.parentElement; up && !up.matches(BLOCK); up = up.parentElement)
    parts.push(up);
  return parts.some(
    (part) => '_tippy' in part || part.matches(TRIGGER) || authored(part, 'aria-haspopup'),
  );
}

/** For a script that leaves no mark: whether a tooltip of the page's is showing beside the reference. */
export function isThemePopupShowing(reference: Element): boolean {
  const { x, y, width, height } = reference.getBoundingClientRect();
  const around = {
    x: x - NEAR_PIXELS,
    y: y - NEAR_PIXELS,
    width: width + 2 * NEAR_PIXELS,
    height: height + 2 * NEAR_PIXELS,
  };
  return [...rootOf(reference).querySelectorAll('[role=tooltip]')].some(
    (tip) =>
      !tip.contains(reference) &&
      overlaps(tip.getBoundingClientRect(), around) &&
      isInView(tip) &&
      tip.checkVisibility?.({ checkOpacity: true }) !== false,
  );
}

// A trigger's own text, and the way back from a muted title.

import { MUTED, updateDescription } from '../../base/accessibility/description.js';
import { SVG_TEXT, svgTitleOf, titleOf } from '../../base/accessibility/names.js';
import { mark } from '../../base/element/marks.js';

/** The text that the trigger's own markup gives. */
export const ownText = (trigger: Element): string =>
  trigger.getAttribute('data-tooltip')?.trim() || titleOf(trigger);

export function unmute(trigger: Element): void {
  const svgTitle = svgTitleOf(trigger);
  if (svgTitle?.hasAttribute(SVG_TEXT) && !svgTitle.textContent) {
    (svgTitle.firstChild ?? svgTitle).textContent = svgTitle.getAttribute(SVG_TEXT);
  }
  svgTitle?.removeAttribute(SVG_TEXT);
  mark(trigger, MUTED);
  updateDescription(trigger);
}

/** The triggers whose titles are muted just now. */
export const mutedTitles = /* @__PURE__ */ new WeakMap<Element, unknown>();

/** Puts back a title that was muted when a history snapshot or a clone was made. */
export function restoreLeftoverTitle(trigger: Element): void {
  if (trigger.hasAttribute(MUTED) && !mutedTitles.has(trigger)) unmute(trigger);
}

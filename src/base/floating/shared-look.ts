// The custom properties that all elements share.
import { windowOf } from '../../toolkit/nodes/tree.js';

const NAMES = ['accent', 'surface', 'text', 'border-color', 'radius', 'font'] as const;

const sharedValue = (element: Element, name: (typeof NAMES)[number]): string =>
  windowOf(element).getComputedStyle(element).getPropertyValue(`--unobtrusive-${name}`);

export const hasSharedSurface = (element: Element): boolean => !!sharedValue(element, 'surface');

/** Gives a box the look of the part of the page that it is for. It may stand outside the body, and inherit only from the root. */
export function shareLook(box: HTMLElement, target: Element): void {
  for (const name of NAMES) {
    const value = sharedValue(target, name);
    if (value !== sharedValue(target.ownerDocument.documentElement, name))
      box.style.setProperty(`--unobtrusive-${name}`, value || 'initial');
  }
}

import { on } from '../../toolkit/events/on.js';
import { flatAncestry, windowOf } from '../../toolkit/nodes/tree.js';
import { isLight, rgbaOf } from './colors.js';

/** A `background` that looks like what is behind an element's text, and lets nothing through. */
export function backdropOf(element: Element): string {
  const view = windowOf(element);
  const isLightText = isLight(view.getComputedStyle(element).color);
  const layers: string[] = [];
  let isOnPicture = false;
  for (const box of flatAncestry(element)) {
    const { backgroundColor: color, backgroundImage } = view.getComputedStyle(box);
    const alpha = rgbaOf(color)[3];
    isOnPicture ||= backgroundImage !== 'none';
    // A picture or a gradient may hide a colour on which the text can't be read.
    if (alpha === 255 && isOnPicture && isLight(color) === isLightText) break;
    if (alpha === 255) return [...layers, color].join();
    if (alpha > 0) layers.push(`linear-gradient(${color},${color})`);
  }
  return [...layers, isLightText ? '#121212' : isOnPicture ? '#fff' : 'Canvas'].join();
}

/** Calls `change` whenever the page may have switched between a light and a dark theme. */
export function watchTheme(near: Element, signal: AbortSignal, change: () => void): void {
  const { documentElement, body } = near.ownerDocument;
  const observer = new MutationObserver(change);
  for (const root of [documentElement, body]) observer.observe(root, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
  on(windowOf(near).matchMedia('(prefers-color-scheme: dark)'), 'change', change, { signal });
  const afterFade = ({ propertyName, target }: TransitionEvent): void => {
    if (propertyName === 'background-color' && (target as Element).contains(near)) change();
  };
  on(near.ownerDocument, 'transitionend', afterFade, { signal });
}

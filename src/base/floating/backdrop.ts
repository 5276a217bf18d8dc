import { listen } from '../../toolkit/events/listen.js';
import { flatAncestry, windowOf } from '../../toolkit/nodes/tree.js';

const isClear = (color: string): boolean =>
  /^transparent$|[,/] 0\)$/.test(color) && !color.startsWith('rgb(');
const isOpaque = (color: string): boolean => !/^rgba|\/|^transparent$/.test(color);

/** A `background` that looks like what is behind an element's text, and lets nothing through. */
export function backdropOf(element: Element): string {
  const layers: string[] = [];
  for (const box of flatAncestry(element)) {
    const color = windowOf(element).getComputedStyle(box).backgroundColor;
    if (isOpaque(color)) return [...layers, color].join();
    if (!isClear(color)) layers.push(`linear-gradient(${color},${color})`);
  }
  // A picture or a gradient may be behind light text, whatever the colour scheme says.
  const [red, green, blue] = windowOf(element)
    .getComputedStyle(element)
    .color.match(/[\d.]+/g)!
    .map(Number);
  const isLightText = red + green + blue > 550;
  return [...layers, isLightText ? '#121212' : 'Canvas'].join();
}

/** Calls `change` whenever the page may have switched between a light and a dark theme. */
export function watchTheme(near: Element, signal: AbortSignal, change: () => void): void {
  const { documentElement, body } = near.ownerDocument;
  const observer = new MutationObserver(change);
  for (const root of [documentElement, body]) observer.observe(root, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
  listen(windowOf(near).matchMedia('(prefers-color-scheme: dark)'), 'change', change, { signal });
  const afterFade = ({ propertyName, target }: TransitionEvent): void => {
    if (propertyName === 'background-color' && (target as Element).contains(near)) change();
  };
  listen(near.ownerDocument, 'transitionend', afterFade, { signal });
}

import { windowOf } from './tree.js';

export interface ToggleOptions {
  /** Fades for this many milliseconds (200 for true), unless the visitor asks for reduced motion. */
  fade?: boolean | number;
}

const fadingOut = /* @__PURE__ */ new WeakMap<Element, Animation>();
// The inline display that hiding replaced.
const displays = /* @__PURE__ */ new WeakMap<Element, string>();

/**
 * Shows or hides an element, going by whether it is really displayed, and says whether it now is.
 * `force` chooses, as it does for `classList.toggle`.
 */
export function toggle(
  element: HTMLElement | SVGElement,
  force?: boolean,
  { fade }: ToggleOptions = {},
): boolean {
  const view = windowOf(element);
  const { style } = element;
  const isUndisplayed = (): boolean => view.getComputedStyle(element).display === 'none';
  const isInvisible = (): boolean =>
    /hidden|collapse/.test(view.getComputedStyle(element).visibility);
  const wasShown = !fadingOut.has(element) && !isUndisplayed() && !isInvisible();
  const shows = force ?? !wasShown;
  if (shows === wasShown && (shows || !fadingOut.has(element))) return shows;

  fadingOut.get(element)?.cancel();
  fadingOut.delete(element);
  const fades = fade && !view.matchMedia('(prefers-reduced-motion:reduce)').matches;
  const animation =
    fades && element.animate({ opacity: 0, offset: shows ? 0 : 1 }, fade === true ? 200 : fade);

  if (shows) {
    element.removeAttribute('hidden');
    if (style.display === 'none') style.display = displays.get(element) ?? '';
    // A style sheet hides it, so go back to what the browser gives this type of element.
    if (isUndisplayed()) style.setProperty('display', 'revert', 'important');
    if (isInvisible()) style.visibility = 'visible';
    return true;
  }

  const hide = (): void => {
    fadingOut.delete(element);
    displays.set(element, style.display);
    style.setProperty('display', 'none', 'important');
  };
  if (animation) {
    fadingOut.set(element, animation);
    animation.onfinish = hide;
  } else hide();
  return false;
}

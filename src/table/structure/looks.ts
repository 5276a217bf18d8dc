// What the page's style sheets do to a part of a cell.
import { windowOf } from '../../toolkit/nodes/tree.js';
import { isHiddenWhenWide } from './widest-screen.js';

export type Look = 'plain' | 'hidden' | 'struck' | 'block';
export type LookFinder = (element: Element) => Look;

/** After this many parts of one shape have looked plain, the rest of them are taken to. */
const ENOUGH_ALIKE = 100;

export const computedLook: LookFinder = (element) => {
  const view = windowOf(element);
  const style = view.getComputedStyle(element);
  const around = (): CSSStyleDeclaration => view.getComputedStyle(element.parentElement!);
  const isHiddenNow = style.display === 'none';
  // Words for phones alone have a class. Most parts of a cell have none, and need no look at the page's rules.
  const mayDependOnWidth = isHiddenNow || element.hasAttribute('class');
  if (mayDependOnWidth && (isHiddenWhenWide(element) ?? isHiddenNow)) return 'hidden';
  if (style.visibility === 'hidden' && around().visibility !== 'hidden') return 'hidden';
  if (style.textDecorationLine.includes('line-through')) return 'struck';
  // The items of a flex box are blocks too, though they share a line.
  const hasOwnLine =
    style.display === 'block' && style.float === 'none' && !/flex|grid/.test(around().display);
  return hasOwnLine ? 'block' : 'plain';
};

const plainCounts = new Map<string, number>();

/** The same for a long column, whose rows are alike and slow to style while they are hidden. */
export const sampledLook: LookFinder = (element) => {
  const shape = `${element.localName} ${element.className} in ${element.parentElement!.className}`;
  const count = plainCounts.get(shape) ?? 0;
  if (count >= ENOUGH_ALIKE && !element.hasAttribute('style')) return 'plain';
  if (plainCounts.size === 0) queueMicrotask(() => plainCounts.clear());
  const look = computedLook(element);
  plainCounts.set(shape, look === 'plain' ? count + 1 : -Infinity);
  return look;
};

const MENU = 'button+:is(div,ul,menu):has(a,button)';

/** For a reading that must be the same at every width. What is hidden stands apart, unless it goes on from a word or a figure. */
export const revealingLook: LookFinder = (element) => {
  const look = sampledLook(element);
  if (look !== 'hidden' || element.matches(MENU)) return look;
  return /^[\p{Ll}.,]/u.test(element.textContent!) ? 'plain' : 'block';
};

/** For a reading that must not make the browser work out any styles. */
export const unstyledLook: LookFinder = () => 'plain';

// Where in the page a preview's copy stands. The box is in the top layer, so this decides only which styles reach the copy.
import { layerOf } from '../../../base/element/portal.js';
import { isElement, isRendered, windowOf } from '../../../toolkit/nodes/tree.js';
import { BLOCK, HEADING } from './notes/extent.js';
import type { Note } from './notes/reference.js';

/** These take their name from their text, act on a click, are watched for changes, or hide what is in them. */
const NO_PLACE = `table,a,button,label,summary,legend,${HEADING},[aria-hidden=true],[inert]`;

const isOnShow = (element: Element): boolean =>
  element.checkVisibility?.({ contentVisibilityAuto: true }) ?? isRendered(element);

/** The element whose styles a note's nodes inherit. */
export const homeOf = ({ nodes, target }: Note): Element =>
  nodes.find((node) => node.parentElement)?.parentElement ?? target;

/** The note's own paragraph, or else the nearest block around it that will do. */
export function placeFor(note: Note, reference: Element): Element {
  // A note within a note stays inside the first one's box, so that pointing at it keeps both open.
  const outer = reference.closest('[data-ue-added=note]');
  if (outer) return outer;
  const paragraph = note.nodes.findLast(
    (node): node is Element => isElement(node) && node.matches('p'),
  );
  // What is outside the reference's dialog is inert.
  const isWithinReach = !note.isFetched && layerOf(reference) === layerOf(note.target);
  const start = isWithinReach ? (paragraph ?? homeOf(note)) : reference;
  const suits = (box: Element): boolean =>
    box.matches(`${BLOCK},dialog`) &&
    !box.closest(NO_PLACE) &&
    isOnShow(box) &&
    !/auto/.test(windowOf(box).getComputedStyle(box).contentVisibility ?? '');
  let place: Element | null = start;
  while (place && !suits(place)) place = place.parentElement;
  return place ?? reference.ownerDocument.body;
}

/** Themes style a box's first and last blocks, so a portal that would be one of those goes between them. */
export function avoidEnds(portal: Element): void {
  const last = portal.previousElementSibling;
  if (last?.matches(`${BLOCK},table,ol,ul,dl,details`) && last.previousElementSibling)
    last.before(portal);
}

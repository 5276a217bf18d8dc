// Frameworks mark where each item of a list begins and ends with comments and empty texts. They
// remove or move an item by walking from one marker to the other, so a row must stay between its own.
import { isComment, isElement, isText } from '../../toolkit/nodes/tree.js';
import { isMarker } from '../cells/markers.js';

// A list of original nodes is replaced and never edited, so its verdict holds for as long as it lasts.
const verdicts = /* @__PURE__ */ new WeakMap<Node[], boolean>();

/** Whether there are markers between a parent's children, and not only around them all. Each list is looked through once. */
export function hasInnerMarkers(nodes: Node[]): boolean {
  if (!verdicts.has(nodes)) {
    const last = nodes.findLastIndex(isElement);
    const first = nodes.findIndex(isElement);
    verdicts.set(
      nodes,
      nodes.some((node, i) => i > first && i < last && isMarker(node)),
    );
  }
  return verdicts.get(nodes)!;
}

/** Svelte opens a branch with an empty comment and closes it with an empty text. A server writes brackets. */
function isPair(opener: Node, closer: Node): boolean {
  if (!isComment(opener)) return false;
  if (opener.data === '') return isText(closer);
  return opener.data.startsWith('[') && isComment(closer) && closer.data === ']';
}

/** Where an item lies among its parent's nodes: its first and last positions. */
export type Extent = [first: number, last: number];

/** The positions of the markers that lead away from a position, up to the next element. */
function markersFrom(nodes: Node[], position: number, step: 1 | -1): number[] {
  const positions = [];
  for (let i = position + step; nodes[i] && !isElement(nodes[i]); i += step) {
    if (isMarker(nodes[i])) positions.push(i);
  }
  return positions;
}

/** Widens each item's extent, in the original order, to take in its own markers. */
export function withMarkers(nodes: Node[], extents: Extent[]): Extent[] {
  const around = extents.map(([first, last]) => ({
    before: markersFrom(nodes, first, -1),
    after: markersFrom(nodes, last, 1),
  }));
  const pairCounts = around.map(({ before, after }) => {
    let count = 0;
    while (
      count < Math.min(before.length, after.length) &&
      isPair(nodes[before[count]], nodes[after[count]])
    )
      count++;
    return count;
  });
  const widened = (i: number, openers: number, closers: number): Extent => [
    around[i].before[openers - 1] ?? extents[i][0],
    around[i].after[closers - 1] ?? extents[i][1],
  ];
  if (pairCounts.filter(Boolean).length > 1)
    return pairCounts.map((count, i) => widened(i, count, count));

  // Otherwise every item has the markers of one gap: after it if the last item has, else before it.
  const gaps = around
    .slice(0, -1)
    .map(({ after }) => after.length)
    .filter(Boolean);
  const count = gaps.reduce((least, gap) => Math.min(least, gap), gaps[0] ?? 0);
  const areClosers =
    (around.findLast(({ before }) => before.length > 0)?.after.length ?? 0) >= count;
  return extents.map((_, i) => (areClosers ? widened(i, 0, count) : widened(i, count, 0)));
}

/**
 * Calls `walk` before any script reads `nextSibling` from one of the nodes, until the returned
 * function is called.
 *
 * Markers that travel are not enough for every list. Lit's `map` shortens one by removing all that
 * follows its last item, and nothing tells us beforehand but this first step of its walk.
 */
export function beforeWalking(nodes: Node[], walk: () => void): () => void {
  const descriptor: PropertyDescriptor = {
    configurable: true,
    get(this: Node) {
      walk();
      return Reflect.get(Object.getPrototypeOf(this), 'nextSibling', this);
    },
  };
  for (const node of nodes) Object.defineProperty(node, 'nextSibling', descriptor);
  return () => nodes.forEach((node) => Reflect.deleteProperty(node, 'nextSibling'));
}

import { isElement, rootOf } from '../../toolkit/nodes/tree.js';

/** The indexes of a longest rising run in `values` that takes in `values[anchor]`, if there is one. */
function longestRise(values: number[], anchor = -1): Set<number> {
  const tails: number[] = [];
  const previous: number[] = [];
  values.forEach((value, i) => {
    if (anchor >= 0 && i < anchor !== value < values[anchor]) return;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]] < value) low = middle + 1;
      else high = middle;
    }
    previous[i] = tails[low - 1];
    tails[low] = i;
  });
  const rise = new Set<number>();
  for (let i = tails.at(-1); i !== undefined; i = previous[i]) rise.add(i);
  return rise;
}

export function positionsOf(nodes: Node[]): Map<Node, number> {
  const positions = new Map<Node, number>();
  nodes.forEach((node, i) => positions.set(node, i));
  return positions;
}

export interface Moves {
  count: number;
  run(): void;
}

// A call takes only so many arguments.
const BATCH = 5000;

/** Empties the parent and refills it: for many rows, far quicker than moving each. */
function refill(parent: Element, nodes: Node[], moving: Map<Node, number>, end: Node | null): void {
  const before: Node[] = [];
  const after: Node[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (!moving.has(node)) (node === end || after[0] ? after : before).push(node);
  }
  parent.replaceChildren();
  const rest = nodes.concat(after);
  for (let i = 0; i < rest.length; i += BATCH) parent.append(...rest.slice(i, i + BATCH));
  // These go in last: Chromium is ten times slower to add rows behind a long run of white space.
  for (let i = before.length; i > 0; i -= BATCH)
    parent.prepend(...before.slice(Math.max(0, i - BATCH), i));
}

/** With more moves than this, refilling the parent is quicker. */
const MANY_MOVES = 500;

const holdsAny = (parent: Element, tags: string[]): boolean =>
  tags.some((tag) => parent.getElementsByTagName(tag)[0]);

/** Unlike insertBefore, moveBefore does not reload frames. It is slower, so it is kept for them. */
function moveNode(parent: Element, node: Node, next: Node | null): void {
  const keepsState =
    isElement(node) &&
    'moveBefore' in parent &&
    parent.isConnected &&
    !!node.querySelector('iframe,video');
  parent[(keepsState ? 'moveBefore' : 'insertBefore') as 'insertBefore'](node, next);
}

/** Plans the fewest moves that put some of a parent's children in the given order. */
export function planMoves(parent: Element, nodes: Node[]): Moves {
  const positions = positionsOf(nodes);
  const values = Array<number>(nodes.length);
  // Frameworks mark the end of their rows with a node, which the rows must stay in front of.
  let end: Node | null = parent.firstChild;
  for (let count = 0; end && count < nodes.length; end = end.nextSibling) {
    const i = positions.get(end);
    if (i !== undefined) values[i] = count++;
  }

  // Moving a node takes the focus from it, so the others move around that one.
  let focused: Node | null = rootOf(parent).activeElement;
  while (focused && focused.parentNode !== parent) focused = focused.parentNode;
  const staying = longestRise(values, positions.get(focused!));
  const count = nodes.length - staying.size;

  return {
    count,
    run() {
      const isMostlyMoving = count > MANY_MOVES && count > staying.size;
      // Taking every row out at once would reload frames, and put all forms' radio buttons into one group.
      if (isMostlyMoving && !focused && !holdsAny(parent, ['iframe', 'video', 'form']))
        return refill(parent, nodes, positions, end);
      for (let i = nodes.length, next = end; i--; next = nodes[i]) {
        if (!staying.has(i)) moveNode(parent, nodes[i], next);
      }
    },
  };
}

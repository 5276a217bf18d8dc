import { rootOf } from '../../nodes/tree.js';

/** The indexes of a longest rising run in `values` that takes in `values[anchor]`, if there is one. */
export function longestRise(values: number[], anchor = -1): Set<number> {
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

export interface Moves {
  count: number;
  run(): void;
}

/** Plans the fewest moves that put some of a parent's children in the given order. */
export function planMoves(parent: Element, nodes: Node[]): Moves {
  const positions = new Map<Node, number>();
  for (let node = parent.firstChild; node; node = node.nextSibling)
    positions.set(node, positions.size);
  const values = nodes.map((node) => positions.get(node)!);

  // Moving a node takes the focus from it, so the others move around that one.
  let focused: Node | null = rootOf(parent).activeElement;
  while (focused && focused.parentNode !== parent) focused = focused.parentNode;
  const staying = longestRise(values, nodes.indexOf(focused!));

  return {
    count: nodes.length - staying.size,
    run() {
      // Frameworks mark the end of their rows with a node, which the rows must stay in front of.
      let next: Node | null =
        nodes[values.indexOf(values.reduce((a, b) => Math.max(a, b), 0))]?.nextSibling;
      // Unlike insertBefore, moveBefore does not reload frames. It is slower, so it is kept for them.
      const keepsState =
        'moveBefore' in parent && parent.isConnected && parent.querySelector('iframe,object,video');
      for (let i = nodes.length; i--; next = nodes[i]) {
        if (!staying.has(i))
          parent[(keepsState ? 'moveBefore' : 'insertBefore') as 'insertBefore'](nodes[i], next);
      }
    },
  };
}

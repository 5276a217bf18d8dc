import type { Row, Section } from '../cells/parts.js';
import type { Block } from '../structure/order.js';
import { hasInnerMarkers, withMarkers, type Extent } from './markers.js';

/** For each parent, some of its nodes in the order that they are to take. */
export type Layout = Map<Section, Node[]>;

/** The children of the parent that a block consists of. */
export const itemsOf = ({ section, rows }: Block<Row>): Element[] => (section ? [section] : rows);

/** The nodes that put a parent's blocks in order. `nodes` and `original` are in the original order. */
export function nodesInOrder(nodes: Node[], original: Block<Row>[], sorted: Block<Row>[]): Node[] {
  if (!hasInnerMarkers(nodes)) {
    const areSingle = sorted.every(({ rows }) => rows.length === 1);
    // For many rows, `map` is several times quicker.
    return areSingle ? sorted.map((block) => itemsOf(block)[0]) : sorted.flatMap(itemsOf);
  }
  const positions = new Map(nodes.map((node, i) => [node, i]));
  const blocks = original.filter((block) => itemsOf(block).length > 0);
  const extents = blocks.map((block): Extent => {
    const items = itemsOf(block);
    return [positions.get(items[0])!, positions.get(items.at(-1)!)!];
  });
  const units = new Map(
    withMarkers(nodes, extents).map(([first, last], i) => [
      blocks[i],
      nodes.slice(first, last + 1),
    ]),
  );
  return sorted.flatMap((block) => units.get(block) ?? []);
}

import { isElement } from '../../toolkit/nodes/tree.js';
import { rowsOf, type Row, type Section } from '../parts.js';
import { planMoves } from './arrange.js';

// Each row's served position, for whoever next enhances a snapshot of the sorted table.
const NOTE = 'data-ue-order';

const isRow = (node: Node): node is Row => (node as Element).localName === 'tr';

/** Remembers the author's order of each section's nodes while we have them in another. */
export class ServedOrder {
  readonly #nodes = new Map<Section, Node[]>();

  /** Puts the rows of a snapshot back as they were first served. */
  static recover(section: Section): void {
    const positions = section.getAttribute(NOTE)?.split(',');
    if (!positions) return;
    section.removeAttribute(NOTE);
    const rows = rowsOf(section);
    if (rows.length !== positions.length) return;
    planMoves(
      section,
      [...rows.keys()].sort((a, b) => +positions[a] - +positions[b]).map((i) => rows[i]),
    ).run();
  }

  rows(section: Section): Row[] {
    return this.#nodes.get(section)?.filter(isRow) ?? rowsOf(section);
  }

  /** Every node, with the text and comments between the rows. */
  nodes(section: Section): Node[] {
    return this.#nodes.get(section) ?? [...section.childNodes];
  }

  /** Call before the section's rows are put in the order given. */
  depart(section: Section, order: Row[]): void {
    this.#nodes.set(section, this.nodes(section));
    const positions = new Map(this.rows(section).map((row, i) => [row, i]));
    section.setAttribute(NOTE, `${order.map((row) => positions.get(row))}`);
  }

  /** Call once the rows are back in served order. */
  clear(): void {
    for (const section of this.#nodes.keys()) section.removeAttribute(NOTE);
    this.#nodes.clear();
  }

  /**
   * Gives served places to the nodes that the author added or moved. A replacement takes the place
   * of what it replaced, and a detail row follows the row above it. Any other goes before the node
   * that it was inserted before, which is what a framework means by its insertion.
   */
  absorb(records: MutationRecord[], isDetail: (row: Row) => boolean): void {
    for (const [section, old] of this.#nodes) {
      const own = records.filter(({ target, type }) => target === section && type === 'childList');
      if (!section.isConnected) this.#nodes.delete(section);
      if (!own[0] || !section.isConnected) continue;

      const added = new Set(own.flatMap(({ addedNodes }) => [...addedNodes]));
      const anchors = new Map<Node, Node | undefined>();
      const known = new Set(old);
      for (const { addedNodes, removedNodes } of own) {
        if (removedNodes.length === 1 && known.has(removedNodes[0]))
          for (const node of addedNodes) anchors.set(node, removedNodes[0]);
      }

      const before = new Map<Node | undefined, Node[]>();
      let anchor: Node | undefined;
      for (let node = section.lastChild; node; node = node.previousSibling) {
        if (!added.has(node)) {
          if (isElement(node) || !anchor || !isElement(anchor)) anchor = node;
          continue;
        }
        const above = isRow(node) && isDetail(node) && node.previousElementSibling;
        const place =
          anchors.get(node) ?? (above && !added.has(above) ? old[old.indexOf(above) + 1] : anchor);
        if (!before.has(place)) before.set(place, []);
        before.get(place)!.push(node);
      }
      const isKept = (node?: Node): node is Node =>
        node?.parentNode === section && !added.has(node);
      this.#nodes.set(
        section,
        [...old, undefined].flatMap((node) => [
          ...(before.get(node)?.reverse() ?? []),
          ...(isKept(node) ? [node] : []),
        ]),
      );
    }
  }
}

import { Stripes } from '../appearance/stripes.js';
import { bodiesOf, isRow, rowsOf, type Row, type Section } from '../cells/parts.js';
import type { Block } from '../structure/order.js';
import type { ParentFinder } from '../structure/reader.js';
import { planMoves, positionsOf } from './arrange.js';
import { NodeOrder } from './node-order.js';

// Each item's original position, for whoever next enhances a snapshot of the sorted table.
const NOTE = 'data-ue-order';

/** What moves in a parent: a section's rows, or a table's sections. */
const isItem = (node: Node): boolean => isRow(node) || (node as Element).localName === 'tbody';

function childrenOf(parent: Node): Node[] {
  const nodes = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** Remembers the author's order of each parent's nodes while we have them in another. */
export class OriginalOrder {
  readonly #nodes = new Map<Section, Node[]>();
  /** Each item's position, for as long as a list of original nodes lasts. */
  readonly #positions = new WeakMap<Node[], Map<Node, number>>();

  /** Puts the items of a snapshot back as they were first written. */
  static recover(parent: Section): void {
    const positions = parent.getAttribute(NOTE)?.split(',');
    if (!positions) return;
    parent.removeAttribute(NOTE);
    const items = [...parent.children].filter(isItem);
    if (items.length !== positions.length) return;
    const order = [...items.keys()].sort((a, b) => +positions[a] - +positions[b]);
    // What has kept its place needs no other stripe, and may be a heading that has none.
    const blocks = items.map((item, i): Block<Row> => ({
      role: order[i] === i ? 'fixed' : 'data',
      rows: [item as Row],
    }));
    new Stripes().assign(
      new Map([[parent, blocks]]),
      order.map((i) => blocks[i]),
    );
    planMoves(
      parent,
      order.map((i) => items[i]),
    ).run();
  }

  /** The parents whose nodes we have moved. */
  get parents(): Section[] {
    return [...this.#nodes.keys()];
  }

  sections(table: HTMLTableElement): Section[] {
    const present = bodiesOf(table);
    const original = this.#nodes.get(table);
    if (!original) return present;
    const isBody = new Set<Node>(present);
    return [...original, table].filter((node) => isBody.has(node)) as Section[];
  }

  rows(section: Section): Row[] {
    return this.#nodes.get(section)?.filter(isRow) ?? rowsOf(section);
  }

  /** Every node, with the text and comments between the items. */
  nodes(parent: Section): Node[] {
    return this.#nodes.get(parent) ?? childrenOf(parent);
  }

  /** Notes the parent's present order as the original one, if it has none yet, and gives that. */
  keep(parent: Section): Node[] {
    const original = this.nodes(parent);
    this.#nodes.set(parent, original);
    return original;
  }

  /** Call before the parent's nodes are put in the order given. */
  depart(parent: Section, order: Node[]): void {
    const original = this.keep(parent);
    if (!this.#positions.has(original))
      this.#positions.set(original, positionsOf(original.filter(isItem)));
    const positions = this.#positions.get(original)!;
    parent.setAttribute(
      NOTE,
      `${order.map((node) => positions.get(node)).filter((position) => position !== undefined)}`,
    );
  }

  /** Call once the nodes are back in the original order. */
  clear(): void {
    for (const parent of this.#nodes.keys()) parent.removeAttribute(NOTE);
    this.#nodes.clear();
  }

  /**
   * Does to the original order what the author did to the page. A node goes before the one that it
   * was inserted before, which is what a framework means by its insertion. But a replacement takes
   * the place of what it replaced, and a detail follows its row.
   */
  absorb(records: MutationRecord[], parentOf: ParentFinder): void {
    const orders = new Map<Section, NodeOrder>();
    for (const { target, type, addedNodes, removedNodes, nextSibling } of records) {
      const parent = target as Section;
      if (type !== 'childList' || !this.#nodes.has(parent)) continue;
      if (!orders.has(parent)) orders.set(parent, new NodeOrder(this.#nodes.get(parent)!));
      const order = orders.get(parent)!;
      const isReplacement = removedNodes.length === 1 && order.has(removedNodes[0]);
      const reference = isReplacement ? order.after(removedNodes[0]) : nextSibling;
      for (const node of removedNodes) order.remove(node);
      for (const node of addedNodes) {
        const row =
          isRow(node) && removedNodes.length === 0 && parentOf(node, rowBefore(order, reference));
        order.insertBefore(node, row && order.has(row) ? order.after(row) : reference);
      }
    }
    for (const [parent, order] of orders) {
      this.#nodes.set(
        parent,
        order.toArray().filter((node) => node.parentNode === parent),
      );
    }
    for (const parent of this.#nodes.keys())
      if (!parent.closest('table')) this.#nodes.delete(parent);
  }
}

function rowBefore(order: NodeOrder, reference: Node | null): Row | undefined {
  let node = order.before(reference);
  while (node && !isRow(node)) node = order.before(node);
  return node ?? undefined;
}

interface Link {
  node?: Node;
  previous: Link;
  next: Link;
}

/** An order of nodes that can be edited as a parent's children are, at no cost for its length. */
export class NodeOrder {
  readonly #links = new Map<Node, Link>();
  readonly #end = {} as Link;

  constructor(nodes: Node[]) {
    this.#end.previous = this.#end.next = this.#end;
    for (const node of nodes) this.insertBefore(node, null);
  }

  has(node: Node): boolean {
    return this.#links.has(node);
  }

  /** Null after the last one. */
  after(node: Node): Node | null {
    return this.#links.get(node)?.next.node ?? null;
  }

  /** Null stands for the end. */
  before(node: Node | null): Node | null {
    return ((node && this.#links.get(node)) || this.#end).previous.node ?? null;
  }

  insertBefore(node: Node, reference: Node | null): void {
    if (node === reference) return;
    this.remove(node);
    const next = (reference && this.#links.get(reference)) || this.#end;
    const link = { node, previous: next.previous, next };
    next.previous.next = link;
    next.previous = link;
    this.#links.set(node, link);
  }

  remove(node: Node): void {
    const link = this.#links.get(node);
    if (!link) return;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.#links.delete(node);
  }

  toArray(): Node[] {
    const nodes = [];
    for (let link = this.#end.next; link.node; link = link.next) nodes.push(link.node);
    return nodes;
  }
}

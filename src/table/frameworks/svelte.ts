// Svelte removes or moves an item of a list by walking from its first node to its last. Nothing in the page says which
// rows make an item, and its walk takes no notice of a node's own `nextSibling`. But it calls `remove` or `before`
// just after its first step. So that step is made to land on a spacer, and the call restores the order for the rest.
import { isMarker } from '../cells/markers.js';

/** Svelte gives every element `__e` when it starts, and ends each list with a marker. */
export const isSvelteList = (nodes: Node[]): boolean =>
  '__e' in (nodes[0]?.parentNode ?? {}) && nodes.findLastIndex(isMarker) >= 0;

/** Calls `restore` before Svelte edits a list, until the returned function is called. `restore` must call that too, and so must whatever next reads the list. */
export function beforeSvelteEdits(nodes: Node[], restore: () => void): () => void {
  const spacers = new Map<Node, Text>();
  const inOriginalOrder = (first: unknown): void => {
    const spacer = spacers.get(first as Node);
    restore();
    // Svelte has this spacer in hand as its next node. If the item ends here, it is left for the next stop to remove.
    if (spacer) (first as ChildNode).after(spacer);
  };
  const methods: Pick<ChildNode, 'remove' | 'before'> & ThisType<ChildNode> = {
    remove() {
      inOriginalOrder(this);
      Reflect.apply(Object.getPrototypeOf(this).remove, this, []);
    },
    before(...added) {
      inOriginalOrder(added[0]);
      Reflect.apply(Object.getPrototypeOf(this).before, this, added);
    },
  };
  for (const node of nodes as ChildNode[]) {
    const spacer = node.ownerDocument!.createTextNode('');
    spacers.set(node, spacer);
    node.after(spacer);
    Object.assign(node, methods);
    // The list may be another framework's on the same page, which is not to see the spacer.
    Object.defineProperty(node, 'nextSibling', {
      configurable: true,
      get: () => spacer.nextSibling,
    });
  }
  return () => {
    for (const [node, spacer] of spacers) {
      spacer.remove();
      for (const name of [...Object.keys(methods), 'nextSibling'])
        Reflect.deleteProperty(node, name);
    }
  };
}

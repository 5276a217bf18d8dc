/** The attributes that change a target from any ancestor, even one outside the element. */
export const INHERITED = ['lang', 'dir', 'contenteditable', 'data-offsite', 'data-icon'];

type Listener = (changed: Node[]) => void;

// One observer for each root. A page may have thousands of wrappers.
const watches = /* @__PURE__ */ new WeakMap<
  Node,
  { observer: MutationObserver; listeners: Set<Listener> }
>();

/** Reports the elements in `root` whose inherited attributes change. Returns the stop function. */
export function watchInherited(root: Node, listener: Listener): () => void {
  let watch = watches.get(root);
  if (!watch) {
    const listeners = new Set<Listener>();
    const observer = new MutationObserver((records) => {
      const changed = records.map(({ target }) => target);
      for (const each of [...listeners]) each(changed);
    });
    observer.observe(root, { subtree: true, attributeFilter: INHERITED });
    watches.set(root, (watch = { observer, listeners }));
  }
  const { observer, listeners } = watch;
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    observer.disconnect();
    watches.delete(root);
  };
}

// A framework compares a server's markup with its own as it takes the page over, and whatever we have
// added by then is a mismatch. So a node that was written for a framework waits until one has claimed it.
import { navigationOf } from '../../toolkit/nodes/tree.js';
import { findAppRoots, type AppRoots } from './app-roots.js';
import { isClaimed } from './claims.js';

const POLL_MS = 50;
/** From the page's load. A saved or static copy of such a page is never taken over. */
const PATIENCE_MS = 5000;

const found = /* @__PURE__ */ new WeakMap<Document, AppRoots>();

function appRootsOf(doc: Document): AppRoots {
  let apps = found.get(doc);
  if (!apps) {
    found.set(doc, (apps = findAppRoots(doc)));
    if (!apps.isFinal) queueMicrotask(() => found.delete(doc));
  }
  return apps;
}

const isWithin = (roots: Set<Node>, node: Node | null): boolean =>
  !!node && (roots.has(node) || isWithin(roots, node.parentNode));

/** Whether an element may be changed. */
export function isHydrated(target: Element): boolean {
  const doc = target.ownerDocument;
  if (!doc.body) return true;
  const { roots, suspending } = appRootsOf(doc);
  if (roots.size === 0 || !isWithin(roots, target)) return true;
  const loadedAt = navigationOf(doc)?.loadEventEnd;
  if (loadedAt && doc.defaultView!.performance.now() > loadedAt + PATIENCE_MS) roots.clear();
  return roots.size === 0 || isClaimed(target, suspending);
}

/** The elements that are waiting for their framework. */
export class HydrationQueue {
  readonly #waiting = new Set<Element>();
  readonly #ready: (elements: Element[]) => void;

  constructor(ready: (elements: Element[]) => void) {
    this.#ready = ready;
  }

  /** Says whether an element may be changed. If not, it is handed to `ready` when it may. */
  admits(element: Element): boolean {
    if (isHydrated(element)) return true;
    if (this.#waiting.size === 0) setTimeout(this.#check, POLL_MS);
    this.#waiting.add(element);
    return false;
  }

  readonly #check = (): void => {
    const elements = [...this.#waiting];
    this.#waiting.clear();
    this.#ready(elements.filter((element) => this.admits(element)));
  };
}

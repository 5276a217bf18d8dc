// A framework compares a server's markup with its own as it takes the page over, and whatever we have
// added by then is a mismatch. So a node that was written for a framework waits until one has claimed it.
import { isComment } from '../../toolkit/nodes/tree.js';

const POLL_MS = 50;
/** From the page's load. A saved or static copy of such a page is never taken over. */
const PATIENCE_MS = 5000;
/** React's flag on a fiber whose hydration is yet to be committed. */
const HYDRATING = 4096;

interface Fiber {
  flags: number;
  return?: Fiber;
}

/** The elements that hold what a framework is expected to take over, and those of them that hold React's Suspense boundaries. */
interface Expectation {
  roots: Node[];
  suspending: Set<Node>;
}

const expectations = /* @__PURE__ */ new WeakMap<Document, Expectation>();

/** Servers leave comments for their frameworks to find, or else put the whole page, with no white space, into one element with an id. */
function findExpectation(doc: Document): Expectation {
  const { body } = doc;
  const roots = new Set<Node>();
  const suspending = new Set<Node>();
  const isDense = (parent: Element): boolean => parent.childNodes.length === parent.children.length;
  const comments = doc.createTreeWalker(body, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const { data, parentNode, previousSibling } = comments.currentNode as Comment;
    if (/^\$.?$/.test(data)) suspending.add(parentNode!);
    if (data === '[') roots.add(parentNode!);
    else if (
      suspending.size > 0 ||
      (data === ' ' && previousSibling?.nodeValue?.trim() && isDense(body))
    )
      roots.add(body);
  }
  const [app, other] = body.querySelectorAll(
    ':scope>:not(script,style,noscript,template,svg,iframe,:empty)',
  );

  const hasScripts = !!doc.querySelector(
    'script:not([data-scope],[src*=unobtrusive],[type*=json])',
  );
  if (hasScripts && app?.matches('div[id]') && !other && isDense(app)) roots.add(app);
  return { roots: [...roots], suspending };
}

function isSuspended(node: Node): boolean {
  let depth = 0;
  for (let before = node.previousSibling; before && depth < 1; before = before.previousSibling) {
    if (isComment(before)) depth += before.data[0] === '$' ? 1 : before.data === '/$' ? -1 : 0;
  }
  return depth > 0;
}

/** Svelte marks no node, but gives all elements a property as it loads. SvelteKit hydrates later, and then adds its live region. */
function hasSvelteHydrated(doc: Document): boolean {
  if (!('__e' in doc.body)) return false;
  const isKit = Object.keys(doc.defaultView!).some((key) => key.startsWith('__sveltekit'));
  return !isKit || !!doc.getElementById('svelte-announcer');
}

/** The nearest claim above a node counts, unless a boundary that hydrates on its own lies between. */
function isClaimed(target: Element, { suspending }: Expectation): boolean {
  if (hasSvelteHydrated(target.ownerDocument)) return true;
  for (
    let node = target;
    !node.matches('body,html');
    node = node.parentElement ?? node.ownerDocument.body
  ) {
    const claims = node as Element &
      Record<string, Fiber> & { __vue_app__?: { $nuxt?: { isHydrating: boolean } } };
    if (claims.__vue_app__) return !claims.__vue_app__.$nuxt?.isHydrating;
    let fiber: Fiber | undefined =
      claims[Object.keys(node).find((key) => /^__react(?:Fiber|Internal)/.test(key))!];
    if (fiber) {
      while (fiber && !(fiber.flags & HYDRATING)) fiber = fiber.return;
      return !fiber;
    }
    if (suspending.has(node.parentNode!) && isSuspended(node)) break;
  }
  return false;
}

/** Whether an element may be changed. */
export function isHydrated(target: Element): boolean {
  const doc = target.ownerDocument;
  if (!doc.body) return true;
  const expectation = expectations.get(doc) ?? findExpectation(doc);
  // What has been parsed so far is judged afresh next time.
  if (doc.readyState === 'loading' && !expectations.has(doc))
    queueMicrotask(() => expectations.delete(doc));
  expectations.set(doc, expectation);
  if (!expectation.roots.some((root) => root.contains(target))) return true;
  const { performance } = doc.defaultView!;
  const [{ loadEventEnd }] = performance.getEntriesByType(
    'navigation',
  ) as PerformanceNavigationTiming[];
  if (loadEventEnd && performance.now() > loadEventEnd + PATIENCE_MS) expectation.roots = [];
  return isClaimed(target, expectation);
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

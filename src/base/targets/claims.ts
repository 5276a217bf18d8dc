// Whether React, Vue or Svelte has taken a node over. None of them has an API for the question.
import { isComment } from '../../toolkit/nodes/tree.js';

/** React's flag on a fiber whose hydration is yet to be committed. */
const HYDRATING = 4096;

interface Fiber {
  flags: number;
  return?: Fiber;
}

interface VNode {
  el?: Node;
  type?: { __asyncLoader?: unknown };
  children?: unknown;
  component?: { isMounted: boolean; subTree?: VNode };
  suspense?: { activeBranch?: VNode; pendingBranch?: VNode };
}

type Claimable = Element & Record<string, Fiber> & { __vue_app__?: unknown; _vnode?: VNode };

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

/** The nodes of the Vue components that still wait for their code or data, as those in `<Suspense>` do. */
function awaitedIn(vnode?: VNode): Node[] {
  if (!vnode) return [];
  const { el, type, children, component, suspense } = vnode;
  if (suspense) return awaitedIn(suspense.activeBranch ?? suspense.pendingBranch);
  if (!component) return Array.isArray(children) ? children.flatMap(awaitedIn) : [];
  const isLoaded = !type?.__asyncLoader || !!component.subTree?.component;
  if (component.isMounted && isLoaded) return awaitedIn(component.subTree);
  if (!el) return [];
  // A component with several roots is known only by the comment before them.
  return [isComment(el) && el.data === '[' ? el.parentNode! : el];
}

const awaitedByApp = /* @__PURE__ */ new WeakMap<Element, Node[]>();

function hasVueHydrated(app: Claimable, target: Element): boolean {
  let awaited = awaitedByApp.get(app);
  if (!awaited) {
    awaitedByApp.set(app, (awaited = awaitedIn(app._vnode)));
    // An app that has hydrated stays so.
    if (awaited.length > 0) queueMicrotask(() => awaitedByApp.delete(app));
  }
  return !awaited.some((node) => node.contains(target));
}

/** The nearest claim above a node counts, unless a boundary that hydrates on its own lies between. */
export function isClaimed(target: Element, suspending: Set<Node>): boolean {
  if (hasSvelteHydrated(target.ownerDocument)) return true;
  for (
    let node = target as Claimable;
    !node.matches('body,html');
    node = (node.parentElement ?? node.ownerDocument.body) as unknown as Claimable
  ) {
    if (node.__vue_app__) return hasVueHydrated(node, target);
    let fiber: Fiber | undefined =
      node[Object.keys(node).find((key) => /^__react(?:Fiber|Internal)/.test(key))!];
    if (fiber) {
      while (fiber && !(fiber.flags & HYDRATING)) fiber = fiber.return;
      return !fiber;
    }
    if (suspending.has(node.parentNode!) && isSuspended(node)) break;
  }
  return false;
}

import { rootOf } from '../../toolkit/nodes/tree.js';
import { tokens } from '../element/marks.js';
import { watchInherited } from './inherited.js';
import type { Scope } from './scope.js';
import { dependsOn, testedAttributes } from './selectors.js';

/** What has changed in a scope, as far as finding targets goes. */
export interface ScopeChange {
  records: MutationRecord[];
  /** The nodes at or below which targets may have come or gone; undefined if there are many. */
  branches?: Node[];
  /** The nodes whose attributes or content changed. */
  edited: Set<Node>;
  /** Whether something that they inherit, such as the language, puts all in `branches` out of date. */
  isInherited: boolean;
}

// Past this many changed nodes, one search of the scope is quicker than one search of each.
const MANY_NODES = 200;

/** `tested` are the attributes by which an ancestor decides whether a node is a target. */
function branchesOf(records: MutationRecord[], tested: string[]): Node[] | undefined {
  const branches: Node[] = [];
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (branches.length + addedNodes.length + removedNodes.length > MANY_NODES) return;
    if (attributeName && tested.includes(attributeName)) branches.push(target);
    branches.push(...addedNodes, ...removedNodes);
  }
  return branches;
}

function withAncestors(records: MutationRecord[]): Set<Node> {
  const nodes = new Set<Node>();
  for (const { target } of records) {
    for (let node: Node | null = target; node && !nodes.has(node); node = node.parentNode) {
      nodes.add(node);
    }
  }
  return nodes;
}

/** Whether `node` is `inner` or holds it, perhaps through shadow roots. */
function holds(node: Node, inner: Node | undefined): boolean {
  return !!inner && (node.contains(inner) || holds(node, (rootOf(inner) as ShadowRoot).host));
}

/** Watches a scope, and reports the changes that could matter to its targets. */
export class ScopeWatcher {
  readonly #scope: Scope;
  readonly #observer = new MutationObserver((records) => this.#report(records));
  readonly #tested: string[];
  readonly #watchesContent: boolean;
  readonly #changed: (change: ScopeChange) => void;
  readonly #stops: (() => void)[];

  /** With any `attributes` to watch, edits of content are reported too. */
  constructor(scope: Scope, attributes: string[], changed: (change: ScopeChange) => void) {
    const { selector, root } = scope;
    this.#scope = scope;
    this.#watchesContent = attributes.length > 0;
    this.#changed = changed;
    this.#tested = selector ? ['class', 'id', ...testedAttributes(selector)] : [];
    this.watch(attributes);
    this.#stops = [...new Set([root, root.ownerDocument ?? root])].map((watched) =>
      watchInherited(watched, (nodes) => this.#inherit(nodes)),
    );
  }

  /** Watches these attributes from now on, besides those that the selector tests. */
  watch(attributes: string[]): void {
    this.#observer.observe(this.#scope.node, {
      subtree: true,
      childList: true,
      characterData: this.#watchesContent,
      attributeOldValue: true,
      attributeFilter: [...attributes, ...this.#tested],
    });
  }

  /** Reports the changes that the observer has not yet delivered. */
  flush(): void {
    this.#report(this.#observer.takeRecords());
  }

  /** Takes our own changes to the attributes of `targets` out of what is reported, and gives them. */
  takeWrites(targets: Set<Node>): MutationRecord[] {
    const records = this.#observer.takeRecords();
    const isOurs = ({ target, attributeName }: MutationRecord): boolean =>
      !!attributeName && targets.has(target);
    const others = records.filter((record) => !isOurs(record));
    if (others.length > 0) queueMicrotask(() => this.#report(others));
    return records.filter(isOurs);
  }

  stop(): void {
    this.#observer.disconnect();
    for (const stop of this.#stops.splice(0)) stop();
  }

  // Themes toggle classes on the body as the page scrolls, and few of them concern the selector.
  #matters({ target, attributeName, oldValue }: MutationRecord): boolean {
    if (attributeName !== 'class' && attributeName !== 'id') return true;
    const value = (target as Element).getAttribute(attributeName);
    return dependsOn(this.#scope.selector!, attributeName, tokens(oldValue), tokens(value));
  }

  #report(all: MutationRecord[]): void {
    const records = all.filter((record) => this.#matters(record));
    if (records.length === 0) return;
    this.#changed({
      records,
      branches: branchesOf(records, this.#tested),
      edited: this.#watchesContent ? withAncestors(records) : new Set(),
      isInherited: false,
    });
  }

  #inherit(nodes: Node[]): void {
    const { node: scope } = this.#scope;
    const isAbove = nodes.some((node) => holds(node, scope));
    const branches = isAbove ? undefined : nodes.filter((node) => scope.contains(node));
    if (branches?.length === 0) return;
    this.#changed({ records: [], branches, edited: new Set(), isInherited: true });
  }
}

import type { Scope } from './scope.js';

/** What has changed in a scope, as far as finding targets goes. */
export interface ScopeChange {
  records: MutationRecord[];
  /** The nodes at or below which targets may have come or gone; undefined if there are many. */
  branches?: Node[];
  /** The nodes whose attributes or content changed. */
  edited: Set<Node>;
  /** Whether a change of language puts every target in `branches` out of date. */
  isTranslated: boolean;
}

// Past this many changed nodes, one search of the scope is quicker than one search of each.
const MANY_NODES = 200;

function branchesOf(records: MutationRecord[]): Node[] | undefined {
  const branches: Node[] = [];
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (branches.length + addedNodes.length + removedNodes.length > MANY_NODES) return;
    if (attributeName) branches.push(target);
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

/** Watches a scope, and reports its changes. */
export class ScopeWatcher {
  readonly #observer = new MutationObserver((records) => this.#report(records));
  readonly #watchesContent: boolean;
  readonly #changed: (change: ScopeChange) => void;

  /** With any `attributes` to watch, edits of content are reported too. */
  constructor(scope: Scope, attributes: string[], changed: (change: ScopeChange) => void) {
    this.#watchesContent = attributes.length > 0;
    this.#changed = changed;
    const tested = scope.selector?.match(/(?<=\[\s*)[\w-]+/g) ?? [];
    this.#observer.observe(scope.node, {
      subtree: true,
      childList: true,
      characterData: this.#watchesContent,
      attributeOldValue: true,
      attributeFilter: [
        'lang',
        ...attributes,
        ...(scope.selector ? ['class', 'id', ...tested] : []),
      ],
    });
  }

  /** Reports the changes that the observer has not yet delivered. */
  flush(): void {
    this.#report(this.#observer.takeRecords());
  }

  stop(): void {
    this.#observer.disconnect();
  }

  #report(records: MutationRecord[]): void {
    if (records.length === 0) return;
    this.#changed({
      records,
      branches: branchesOf(records),
      edited: this.#watchesContent ? withAncestors(records) : new Set(),
      isTranslated: records.some(({ attributeName }) => attributeName === 'lang'),
    });
  }
}

import { isElement, isText, rootOf } from '../../toolkit/nodes/tree.js';
import { ADDED } from '../element/added.js';
import { warn } from '../element/warn.js';
import { isNarrow } from './selectors.js';

/** What may stand between a wrapper and the one element that it was put around. */
const WRAPPERS =
  'div,figure,form,sortable-table,searchable-table,responsive-table,has-tooltip,offsite-links,safe-popup,footnote-preview,picture-viewer';

const isContent = (node: Node): boolean =>
  isElement(node)
    ? !node.matches(`${ADDED},style,script,noscript,template,figcaption,[slot]`)
    : isText(node) && !!node.data.trim();

/** Where an element works: among its descendants, or on a selector's matches in its root. */
export class Scope {
  readonly root: Document | ShadowRoot;
  /** The node that holds every target. */
  readonly node: ParentNode;
  /** Absent for a wrapper. */
  readonly selector?: string;
  readonly isNarrow: boolean;

  constructor(host: Element, targets?: string | null) {
    this.root = rootOf(host);
    this.selector = validSelector(host, targets);
    this.isNarrow = !!this.selector && isNarrow(this.selector);
    this.node = this.selector ? this.root : host;
  }

  /** Whether the selector matches this very element. */
  matches(element: Element): boolean {
    return !!this.selector && element.matches(this.selector);
  }

  /** Whether the author picked this very element: wrapped it alone, or gave a narrow selector for it. */
  singlesOut(element: Element): boolean {
    if (this.selector) return this.isNarrow && this.matches(element);
    for (let node = element; node !== this.node; node = node.parentElement!) {
      const parent = node.parentElement;
      if (!parent || [...parent.childNodes].some((other) => other !== node && isContent(other)))
        return false;
      if (parent !== this.node && !parent.matches(WRAPPERS)) return false;
    }
    return true;
  }

  /** Whether the selector matches `target`, or an ancestor that is no `candidate` itself. */
  covers(target: Element, candidate: string): boolean {
    const match = rootOf(target) === this.root && target.closest(this.selector!);
    return !!match && (match === target || !match.matches(candidate));
  }

  /** The matches of `candidate` in the scope, in document order. */
  find(candidate: string): Element[] {
    const { selector } = this;
    // Most of the include's selectors match nothing, and this is the quick way to learn that.
    if (selector && !this.node.querySelector(selector)) return [];
    const covered = selector ? `:is(${selector},:is(${selector}) *):is(${candidate})` : candidate;
    return matchesIn(this.node, covered);
  }
}

/** The matches of a selector at or below a node. */
export const matchesIn = (node: Node, selector: string): Element[] => [
  ...(isElement(node) && node.matches(selector) ? [node] : []),
  ...((node as ParentNode).querySelectorAll?.(selector) ?? []),
];

function validSelector(host: Element, targets?: string | null): string | undefined {
  if (targets == null) return;
  try {
    host.matches(targets);
    return targets;
  } catch {
    warn(host, `targets="${targets}" is not a CSS selector. Correct it or remove it.`);
  }
}

// A cell says the same at every width: what it shows on the widest screen. This only reads the page's rules.
import { rootOf } from '../../toolkit/nodes/tree.js';
import { displayRulesOf, selectorOf, type DisplayRule } from '../watch/page-rules.js';

/** Each root's rules, and a selector for what they treat differently by width. They are kept until the next microtask. */
const known = /* @__PURE__ */ new Map<Node, { rules: DisplayRule[]; responsive: string }>();

function rulesFor(root: Document | ShadowRoot): { rules: DisplayRule[]; responsive: string } {
  if (known.size === 0) queueMicrotask(() => known.clear());
  if (!known.has(root)) {
    const rules = displayRulesOf(root);
    known.set(root, { rules, responsive: selectorOf(rules.filter(({ at }) => at !== 'all')) });
  }
  return known.get(root)!;
}

/** Whether the widest screen hides an element. Nothing, if every width is alike in that. Of two rules, the later wins. */
export function isHiddenWhenWide(element: Element): boolean | undefined {
  if (!element.isConnected) return;
  const { rules, responsive } = rulesFor(rootOf(element));
  if (!element.matches(responsive)) return;
  const matching = rules.filter(({ selector }) => element.matches(`:is(${selector})`));
  const atWide = matching.filter(({ at }) => at !== 'narrow');
  // A rule for phones may only stack what something else hides or shows.
  if (!matching.some(({ hides }) => hides)) return;
  return (atWide.findLast(({ isImportant }) => isImportant) ?? atWide.at(-1))?.hides ?? false;
}

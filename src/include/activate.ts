import { warn } from '../base/element/warn.js';
import { HydrationQueue, isHydrated } from '../base/targets/hydration.js';
import { create } from '../toolkit/nodes/tree.js';
import { ELEMENTS, SETTINGS } from './elements.js';
import { isInUse, wordsOf } from './scope.js';

/** A pause keeps a script that removes them each time from locking up the page. */
const RETURN_MS = 50;

/** Names the mistakes in the include's attributes, and says whether its scope can be used. */
function checkAttributes(script: HTMLElement): boolean {
  const { scope } = script.dataset;
  const known = ELEMENTS.flatMap(({ word }) => word ?? []);
  const unknown = wordsOf(script)?.find((word) => word && !known.includes(word));
  if (unknown) warn(script, `data-use holds "${unknown}". Use any of: ${known.join(', ')}.`);
  try {
    if (scope) script.matches(scope);
    return true;
  } catch {
    warn(script, `data-scope="${scope}" is not a CSS selector. Correct it or remove it.`);
    return false;
  }
}

/** Each element that the include adds, as its tag and attributes. Those for class-based markup come first, and so win a target. */
function hostsFor(script: HTMLElement | null): [string, Record<string, string>][] {
  const hosts: [string, Record<string, string>][] = [];
  for (const { tag, markup = {} } of ELEMENTS) {
    for (const targets in markup) hosts.push([tag, { targets, ...markup[targets] }]);
  }
  if (!script || !checkAttributes(script)) return hosts;
  for (const { tag } of ELEMENTS.filter((entry) => isInUse(entry, script))) {
    const attributes: Record<string, string> = { targets: `:is(${script.dataset.scope}) *` };
    for (const name of SETTINGS[tag] ?? []) {
      if (script.hasAttribute(`data-${name}`))
        attributes[name] = script.getAttribute(`data-${name}`)!;
    }
    hosts.push([tag, attributes]);
  }
  return hosts;
}

/** The classic convention shows the order by a class on the header. */
function markSortedHeader({
  table,
  header,
  direction,
}: GlobalEventHandlersEventMap['table-sorted']): void {
  if (!table.matches('.sortableTable')) return;
  for (const cell of table.querySelectorAll('.sortedAscending,.sortedDescending')) {
    if (cell.closest('table') === table)
      cell.classList.remove('sortedAscending', 'sortedDescending');
  }
  header?.classList.add(direction === 'ascending' ? 'sortedAscending' : 'sortedDescending');
}

/** Adds the `targets` elements that serve class-based markup, and the script's `data-scope`. */
export async function activate(script: HTMLElement | null): Promise<void> {
  const hosts = hostsFor(script);

  const add = (): void => {
    // After the body rather than in it, they outlive Turbo's and htmx's swaps.
    const root = document.documentElement;
    for (const [tag, attributes] of hosts) {
      const isSame = (other: Element): boolean =>
        other.localName === tag && other.getAttribute('targets') === attributes.targets;
      if (![...root.children].some(isSame)) root.append(create(root, tag as 'span', attributes));
    }
    for (const parent of [document, root]) observer.observe(parent, { childList: true });
  };
  // A framework that draws the whole document again removes them.
  const observer = new MutationObserver((records) => {
    if (records.some(({ removedNodes }) => removedNodes[0])) setTimeout(add, RETURN_MS);
  });
  // React may be about to hydrate the whole document, and would find them in it.
  const content =
    !isHydrated(document.body ?? document.documentElement) &&
    hosts
      .map(([, { targets }]) => document.querySelector(`:is(${targets}):is(table,a,p)`))
      .find(Boolean);
  if (content)
    await new Promise<void>(
      (resolve) =>
        new HydrationQueue((ready) => ready[0] && resolve()).admits(content) && resolve(),
    );
  add();
  document.addEventListener('table-sorted', markSortedHeader);
}

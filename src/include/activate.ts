import type { Enhancer } from '../base/element/enhancer.js';
import { HydrationQueue, isHydrated } from '../base/targets/hydration.js';
import { create } from '../toolkit/nodes/tree.js';
import { ELEMENTS } from './elements.js';
import { isInUse, isSelector, optionOf, within, wordsOf } from './scope.js';

/** A pause keeps a script that removes them each time from locking up the page. */
const RETURN_MS = 50;

/** What a line with no options has. WordPress's plugin always writes the last few. */
const PLAIN = /^(?:src|defer|async|id|nonce|data-(?:scope|use|base|internal|no-?optimize))$/;

/** A tooltip's text or a question would go to everything in the scope. */
const NOT_FOR_A_SITE = ['text', 'confirm'];

const takenOptions = new Set<string>();

function mayHaveMistakes(script: HTMLElement): boolean {
  const isKnown = (word: string): boolean => !word || ELEMENTS.some((entry) => entry.word === word);
  return (
    !isSelector(script, script.dataset.scope) ||
    !(wordsOf(script) ?? []).every(isKnown) ||
    script.getAttributeNames().some((name) => !PLAIN.test(name) && !takenOptions.has(name))
  );
}

async function checkLine(script: HTMLElement): Promise<void> {
  // The loader names a file that fails to come.
  const code = mayHaveMistakes(script)
    ? await import('./mistakes.js').catch(() => undefined)
    : undefined;
  code?.nameMistakes(script);
}

/** Each element that the include adds, as its tag and attributes. Those for class-based markup come first, and so win a target. */
function hostsFor(script: HTMLElement | null): [string, Record<string, string>][] {
  const hosts: [string, Record<string, string>][] = [];
  for (const { tag, markup = {} } of ELEMENTS) {
    for (const targets in markup) hosts.push([tag, { targets, ...markup[targets] }]);
  }
  if (!script || !isSelector(script, script.dataset.scope)) return hosts;
  for (const { tag } of ELEMENTS.filter((entry) => isInUse(entry, script)))
    hosts.push([tag, { targets: within(script.dataset.scope) }]);
  return hosts;
}

/** Gives an element each of its attributes that the include has with `data-` in front. That happens before its first update. */
function withOptions(host: Element, script: HTMLElement | null): Element {
  void customElements.whenDefined(host.localName).then((element) => {
    for (const name of (element as typeof Enhancer).observedAttributes) {
      if (!script || NOT_FOR_A_SITE.includes(name)) continue;
      const value = optionOf(script, name);
      takenOptions.add(`data-${name}`);
      if (value !== undefined && !host.hasAttribute(name)) host.setAttribute(name, value);
    }
  });
  return host;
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
      if (![...root.children].some(isSame))
        root.append(withOptions(create(root, tag as 'span', attributes), script));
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
  // By the page's load, the elements that it needs have come and taken their options.
  const checkSoon = (): unknown => script && setTimeout(checkLine, 0, script);
  if (document.readyState === 'complete') checkSoon();
  else addEventListener('load', checkSoon);
  document.addEventListener('table-sorted', markSortedHeader);
}

import { warn } from './base/element/warn.js';
import { create } from './toolkit/nodes/tree.js';

type Entry = [tag: string, targets: string, attributes?: Record<string, string>];

/** Class-based markup, and the element that each kind asks for. An earlier entry wins a target. */
const CONVENTIONS: Entry[] = [
  ['sortable-table', 'table.sortableTable', { 'first-direction': 'descending' }],
  ['sortable-table', 'table.sortable,table.tablesorter,table[data-sortable]'],
  ['has-tooltip', '.hastooltip[title]', { placement: 'cursor' }],
  ['safe-popup', 'a.popup[href]'],
  ['offsite-links', 'a[rel~="external" i]'],
];

/** What `data-use` can list. */
const FEATURES = new Map([
  ['sort', 'sortable-table'],
  ['tooltips', 'has-tooltip'],
  ['links', 'offsite-links'],
  ['search', 'searchable-table'],
  ['footnotes', 'footnote-preview'],
]);
const DEFAULT_USE = 'sort tooltips links';

function tagsInUse(script: Element): string[] {
  const words =
    (script.getAttribute('data-use') ?? DEFAULT_USE).toLowerCase().match(/[^\s,]+/g) ?? [];
  const unknown = words.find((word) => !FEATURES.has(word));
  if (unknown)
    warn(script, `data-use holds "${unknown}". Use any of: ${[...FEATURES.keys()].join(', ')}.`);
  return words.flatMap((word) => FEATURES.get(word) ?? []);
}

/** The attributes that the script passes on, each written there with `data-` in front. */
const SETTINGS = new Map([
  ['searchable-table', ['min-rows', 'page-size', 'filters']],
  ['offsite-links', ['internal']],
]);

function settingsFor(tag: string, script: Element): Record<string, string> {
  const given = (SETTINGS.get(tag) ?? []).filter((name) => script.hasAttribute(`data-${name}`));
  return Object.fromEntries(given.map((name) => [name, script.getAttribute(`data-${name}`)!]));
}

function scoped(script: Element | null): Entry[] {
  const scope = script?.getAttribute('data-scope');
  if (!script || !scope) return [];
  try {
    script.matches(scope);
  } catch {
    warn(script, `data-scope="${scope}" is not a CSS selector. Correct it or remove it.`);
    return [];
  }
  return tagsInUse(script).map((tag) => [tag, `:is(${scope}) *`, settingsFor(tag, script)]);
}

/** The classic convention shows the order by a class on the header. */
function markSortedHeader({
  table,
  header,
  direction,
}: GlobalEventHandlersEventMap['table-sorted']): void {
  if (!table.matches('.sortableTable')) return;
  for (const cell of table.querySelectorAll('[data-ue-header]')) {
    if (cell.closest('table') !== table) continue;
    cell.classList.toggle('sortedAscending', cell === header && direction === 'ascending');
    cell.classList.toggle('sortedDescending', cell === header && direction === 'descending');
  }
}

/** Adds the `targets` elements that serve class-based markup, and the script's `data-scope`. */
export function activate(doc: Document, script: Element | null): void {
  // After the body rather than in it, they outlive Turbo's and htmx's swaps.
  const root = doc.documentElement;
  for (const [tag, targets, attributes] of [...CONVENTIONS, ...scoped(script)]) {
    if (
      [...root.children].some(
        (other) => other.localName === tag && other.getAttribute('targets') === targets,
      )
    )
      continue;
    root.append(create(root, tag as 'span', { targets, ...attributes }));
  }
  doc.addEventListener('table-sorted', markSortedHeader);
}

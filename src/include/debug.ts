// What `data-debug` prints: what the include found, and why each table was taken or left.
import type { SortableTable } from '../elements/sortable-table/sortable-table.js';
import { DEFAULT_MIN_ROWS } from '../table/verdict/min-rows.js';
import { ELEMENTS } from './elements.js';
import { isInUse, wordsOf } from './scope.js';

/** By then the elements have started, and a script has had time to draw its content. */
const REPORT_MS = 600;
const LIKELY_SCOPES = ['main', 'article', '[role=main]', '.entry-content', '.content', '#content'];

const say = (...parts: unknown[]): void => console.info('unobtrusive-elements:', ...parts);

function findAll(selector: string): Element[] {
  try {
    return [...document.querySelectorAll(selector)];
  } catch {
    return [];
  }
}

function verdictOn(table: HTMLTableElement, script: HTMLElement): string {
  const sorter = document.querySelector<SortableTable>('sortable-table');
  const { isData, reason, message } = sorter?.explain?.(table) ?? {
    isData: false,
    reason: 'out-of-scope',
    message: 'It is outside data-scope, or data-use lacks "sort".',
  };
  const hasSearch = table.hasAttribute('data-ue-search');
  const lacksSearch = !hasSearch && wordsOf(script)?.includes('search');
  const search = hasSearch
    ? ' It has a search.'
    : lacksSearch
      ? ` It has no search, which takes a table of data in the scope with ${script.dataset.minRows ?? DEFAULT_MIN_ROWS} rows.`
      : '';
  return `${isData ? 'sorts' : 'does not sort'} (${reason}). ${message}${search}`;
}

function report(script: HTMLElement): void {
  const { scope } = script.dataset;
  const matches = scope ? findAll(scope) : [];
  say(
    scope
      ? `data-scope="${scope}" matches ${matches.length} elements.`
      : 'There is no data-scope, so only class-based markup is served.',
    ...matches.slice(0, 5),
  );
  if (!matches[0])
    say(
      `These would match: ${[...LIKELY_SCOPES, 'body'].filter((selector) => findAll(selector)[0]).join(', ')}.`,
    );
  for (const { word, work, isLikely } of ELEMENTS.filter((entry) => isInUse(entry, script))) {
    const found = findAll(`:is(${scope}) :is(${work})`).filter(
      (match) => isLikely?.(match as never, script.dataset) ?? true,
    );
    say(`${word}: ${found.length} to look at in the scope.`);
  }
  findAll('table').forEach((table, i) =>
    say(`Table ${i + 1} ${verdictOn(table as HTMLTableElement, script)}`, table),
  );
}

export function debug(script: HTMLElement): void {
  // The lazy include's files may still be on their way until the page has loaded.
  const reportSoon = (): unknown => setTimeout(report, REPORT_MS, script);
  if (document.readyState === 'complete') reportSoon();
  else addEventListener('load', reportSoon);
}

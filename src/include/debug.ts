// What `data-debug` prints: what the include found, and why each table and picture was taken or left.
import type { Picture } from '../base/pictures/sources.js';
import type { SortableTable } from '../elements/sortable-table/sortable-table.js';
import { DEFAULT_MIN_ROWS } from '../table/verdict/min-rows.js';
import { ELEMENTS, type ElementEntry } from './elements.js';
import { nameMistakes } from './mistakes.js';
import { whyFitted, whyOpens } from './reasons.js';
import { isInUse, within, wordsOf } from './scope.js';
import { SETTINGS } from './settings.js';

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
    const found = findAll(`:is(${within(scope)}):is(${work})`).filter(
      (match) => isLikely?.(match as never, script.dataset) ?? true,
    );
    say(`${word}: ${found.length} to look at in the scope.`);
  }
  reportIdleSettings(script);
  const uses = (word: string): unknown => wordsOf(script)?.includes(word);
  const inScope = new Set(scope ? findAll(within(scope)) : []);
  findAll('table').forEach((element, i) => {
    const table = element as HTMLTableElement;
    const fit = uses('responsive') && inScope.has(table) ? ` ${whyFitted(table, script)}` : '';
    say(`Table ${i + 1} ${verdictOn(table, script)}${fit}`, table);
  });
  const pictures = uses('pictures') ? findAll('img,svg:not(svg *,a *,button *)') : [];
  pictures.forEach((picture, i) =>
    say(`Picture ${i + 1} ${whyOpens(picture as Picture, inScope.has(picture))}`, picture),
  );
}

/** Names the options that only a feature which is switched off would take. */
function reportIdleSettings(script: HTMLElement): void {
  const namesOf = ({ tag }: ElementEntry): string[] =>
    SETTINGS[tag].filter((name) => script.hasAttribute(`data-${name}`));
  const isActive = (entry: ElementEntry): boolean => !entry.word || isInUse(entry, script);
  const taken = ELEMENTS.filter(isActive).flatMap(namesOf);
  for (const entry of ELEMENTS) {
    for (const name of namesOf(entry).filter((each) => !taken.includes(each)))
      say(`data-${name} does nothing in the scope, since data-use lacks "${entry.word}".`);
  }
}

export function debug(script: HTMLElement): void {
  nameMistakes(script);
  // The lazy include's files may still be on their way until the page has loaded.
  const reportSoon = (): unknown => setTimeout(report, REPORT_MS, script);
  if (document.readyState === 'complete') reportSoon();
  else addEventListener('load', reportSoon);
}

// What the include's own attributes ask for.
import { warn } from '../base/element/warn.js';
import type { ElementEntry } from './elements.js';

export const wordsOf = ({ dataset }: HTMLElement): string[] | undefined =>
  dataset.use?.toLowerCase().split(/[\s,]+/);

/** An element's attribute as the include gives it. A template may print "false" for a switch. */
export function optionOf(script: HTMLElement, name: string): string | undefined {
  const value = script.getAttribute(`data-${name}`);
  return value === null || value === 'false' ? undefined : value;
}

/** Matches what is inside a scope, and the scope itself if that is a table, a link or a picture. */
export const within = (scope?: string): string => `:is(${scope}) *,:is(${scope}):is(table,a,img)`;

/** Whether the include's scope gets an element. */
export const isInUse = ({ word, isDefault }: ElementEntry, script: HTMLElement): boolean =>
  !!script.dataset.scope && !!(wordsOf(script)?.includes(word!) ?? isDefault);

/** Content that a script draws gets this long to arrive. */
const GRACE_MS = 1000;

/** Tells a newcomer why nothing happens, if the page gives the include no work and its scope is the reason. */
export function checkScope(script: HTMLElement, hasWork: () => unknown): void {
  const { scope } = script.dataset;
  setTimeout(() => {
    try {
      if (hasWork() || (scope && document.querySelector(scope))) return;
      warn(
        script,
        `data-scope ${scope ? 'matches nothing' : 'is missing'}. Give a selector for your content, such as "main".`,
      );
    } catch {
      // A selector that is malformed has been named already.
    }
  }, GRACE_MS);
}

/** A missing scope is another mistake, so it passes. */
export function isSelector(script: HTMLElement, scope?: string): boolean {
  try {
    if (scope) script.matches(scope);
    return true;
  } catch {
    return false;
  }
}

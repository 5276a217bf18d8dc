import type { Scope } from '../../base/targets/scope.js';
import { CONVENTIONS } from '../cells/conventions.js';

/** Whether a table is wrapped directly, rather than found amid an article, or picked by a narrow selector. */
export function isSingledOut(table: HTMLTableElement, scope?: Scope): boolean {
  if (!scope) return false;
  const isChild = !scope.selector && table.parentNode === scope.node;
  return scope.singlesOut(table) || (isChild && !scope.node.querySelector(':scope>p'));
}

/** Whether a table has a sorter's class or any of our attributes. */
export const hasSortingMarkup = (table: HTMLTableElement): boolean =>
  table.matches(CONVENTIONS.sortable) ||
  !!table.querySelector(
    `:scope>*>tr:is(${CONVENTIONS.steered}),:scope>*>tr>:is(${CONVENTIONS.steered})`,
  );

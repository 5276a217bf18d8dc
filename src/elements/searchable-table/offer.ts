// Which tables get a search.
import { amount } from '../../base/element/attributes.js';
import { warn } from '../../base/element/warn.js';
import { warnOfNoHeader, type Header, type HeaderSearch } from '../../table/header/header.js';
import { hasSortingMarkup } from '../../table/verdict/asked.js';
import { DEFAULT_MIN_ROWS } from '../../table/verdict/min-rows.js';
import { judge } from '../../table/verdict/verdict.js';
import { hasServer, type Host } from './host.js';

export const isSwitchedOff = (table: Element): boolean =>
  table.matches('[data-searchable=false i]');

/** The server's own form or pager may stand beside the table. */
const wrapsOnly = (host: Element, table: Element): boolean =>
  host.contains(table) && !host.querySelectorAll('table:not(table *)')[1];

/** Whether a server chooses a table's rows. Among a page's tables, `remote` is for those that have its counts. */
export const isServed = (host: Host, table: Element, isSingledOut: boolean): boolean =>
  hasServer(host) &&
  (!!host.loadRows || isSingledOut || table.hasAttribute('data-count') || wrapsOnly(host, table));

export function minRowsOf(host: Host, table: Element, isSingledOut: boolean): number {
  if (isServed(host, table, isSingledOut)) return 0;
  const isAskedFor = isSingledOut || table.hasAttribute('data-searchable');
  return amount(host, 'min-rows', host.minRows) ?? (isAskedFor ? 0 : DEFAULT_MIN_ROWS);
}

const holdsData = (table: HTMLTableElement, header: Header, isSingledOut: boolean): boolean =>
  isSingledOut ||
  table.hasAttribute('data-searchable') ||
  hasSortingMarkup(table) ||
  judge(table, header).isData;

/** Whether a table looks, from its first rows, as if it is to have a search. */
export function isCandidate(
  host: Host,
  table: HTMLTableElement,
  found: HeaderSearch,
  isSingledOut: boolean,
): boolean {
  if (isSwitchedOff(table)) return false;
  if (!found.header && isSingledOut) warnOfNoHeader(host, table, found);
  if (isServed(host, table, isSingledOut)) {
    const canBeFound = !!(host.loadRows || table.id);
    if (!canBeFound)
      warn(host, 'remote finds a table in the answer by its id. Give it one.', table);
    return canBeFound && !!found.header;
  }
  const minRows = minRowsOf(host, table, isSingledOut);
  return (
    !!found.header &&
    (minRows === 0 || !!table.rows[minRows]) &&
    holdsData(table, found.header, isSingledOut)
  );
}

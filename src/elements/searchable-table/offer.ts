// Which tables get a search.
import { amount } from '../../base/element/attributes.js';
import type { Header } from '../../table/header.js';
import { hasSortingMarkup } from '../../table/verdict/asked.js';
import { judge } from '../../table/verdict/verdict.js';
import type { Host } from './host.js';

/** A shorter table can be taken in at a glance. */
const DEFAULT_MIN_ROWS = 20;

export const isSwitchedOff = (table: Element): boolean =>
  table.matches('[data-searchable=false i]');

export function minRowsOf(host: Host, table: Element, isSingledOut: boolean): number {
  const isAskedFor = isSingledOut || table.hasAttribute('data-searchable');
  return amount(host, 'min-rows', host.minRows) ?? (isAskedFor ? 0 : DEFAULT_MIN_ROWS);
}

export const holdsData = (
  table: HTMLTableElement,
  header: Header,
  isSingledOut: boolean,
): boolean =>
  isSingledOut ||
  table.hasAttribute('data-searchable') ||
  hasSortingMarkup(table) ||
  judge(table, header).isData;

/** Infinity if there are no pages. */
export const pageSizeOf = (host: Host): number =>
  Math.floor(amount(host, 'page-size', host.pageSize) ?? 0) || Infinity;

import { pageAddress } from '../../base/links/link.js';
import { labelOf } from '../../table/cells/cell-text.js';
import type { Header } from '../../table/header/header.js';
import { MODEL } from '../../table/watch/table-watch.js';
import { windowOf } from '../../toolkit/nodes/tree.js';

interface KnownGlobals {
  DataTable?: { isDataTable?(table: Element): boolean };
  jQuery?: {
    data?(element: Element, key: string): unknown;
    fn?: { dataTable?: KnownGlobals['DataTable'] };
  };
}

/** Whether a well-known sorter is running on the table. Its classes would also be in a saved copy, so they prove nothing. */
export function hasKnownSorter(table: HTMLTableElement, { columns }: Header): boolean {
  const { DataTable, jQuery } = windowOf(table) as KnownGlobals;
  return (
    !!jQuery?.data?.(table, 'tablesorter') ||
    (!!(DataTable ?? jQuery?.fn?.dataTable)?.isDataTable?.(table) &&
      !table.matches('[data-ordering=false]')) ||
    columns.some(({ cell }) => 'sorttable_columnindex' in cell)
  );
}

/** Whether the headers are links to this page with another query string. The server then sorts all its pages, and we could sort only this one. */
export function isSortedByServer({ columns }: Header): boolean {
  const linked = columns.filter(({ cell, label }) =>
    [...cell.querySelectorAll<HTMLAnchorElement>('a[href*="?"]')].some((link) => {
      const page = pageAddress(link.ownerDocument);
      // Some CMSs tell their pages apart by the query too.
      const changesQuery =
        link.host === page.host &&
        link.pathname === page.pathname &&
        !/[?&](?:title|p|page_id|id)=[^&]*$/.test(link.search);
      return changesQuery && !!labelOf(link) && label.includes(labelOf(link));
    }),
  );
  return linked.length >= Math.min(2, columns.length / 2) && linked.length > 0;
}

/** Whether an element is the server's own link for sorting, on a table whose rows we now ask it for. The link would forget the search. */
export function isReplacedSortLink(element: Element): boolean {
  const table = element.matches('a[href*="sort="]') && element.closest('table');
  return !!table && !!(table as { [MODEL]?: { server?: unknown } })[MODEL]?.server;
}

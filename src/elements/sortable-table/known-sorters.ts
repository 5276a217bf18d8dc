import type { Header } from '../../table/header/header.js';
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

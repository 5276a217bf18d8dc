// Until the code that reads values has come, the filters that the author named stand empty, and keep their room.
import { findColumn, namesIn } from '../../../../table/header/column-names.js';
import type { Facet } from '../rows/facets.js';
import type { ViewModel } from '../view-model.js';

export function awaitedFilters({ host, contents }: ViewModel): Facet[] {
  const names = [host.filters, host.multiple].flatMap((list) => namesIn(list, contents.columns));
  const columns = names.flatMap(
    (name) => findColumn(contents.columns, (own) => own.toLowerCase() === name.toLowerCase()) ?? [],
  );
  return [...new Set(columns)].map(({ index, name }) => ({
    column: index,
    name,
    attribute: 'filters',
    isRead: false,
    options: [],
  }));
}

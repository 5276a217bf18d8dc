import type { HeaderColumn } from '../../../table/header/header.js';
import type { Direction } from '../../../values/direction.js';
import { columnName } from '../header/header-controls.js';
import type { Host } from '../host.js';

export function describeOrder(
  host: Host,
  table: Element,
  order: (readonly [HeaderColumn, Direction])[],
): string {
  const phrases = order.map(([column, direction], i) => {
    const further = direction === 'ascending' ? 'thenAscending' : 'thenDescending';
    return host.message(i ? further : direction, table, { column: columnName(host, column) });
  });
  return phrases.join(', ') || host.message('unsorted', table);
}

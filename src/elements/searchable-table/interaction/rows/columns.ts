import type { Cell } from '../../../../table/cells/parts.js';
import { headerName } from '../../../../table/header/header-label.js';
import type { Header } from '../../../../table/header/header.js';
import type { Folding } from '../query/fold.js';

export interface SearchColumn {
  index: number;
  cell?: Cell;
  name: string;
  isSearchable: boolean;
}

/** Every column, whether it sorts or not. */
export const columnsOf = ({ width, labelRows, columns }: Header): SearchColumn[] =>
  Array.from({ length: width }, (_, index) => {
    const stack = labelRows.map((row) => row[index]).filter(Boolean);
    const cell =
      columns.find((column) => column.index === index)?.cell ?? stack.findLast(headerName);
    return {
      index,
      cell,
      name: cell ? headerName(cell) : '',
      isSearchable: !stack.some((above) => above.matches('[data-searchable=false i]')),
    };
  });

/** Finds a column by its name, however that is spaced. "Size" will do for "Size (MB)". */
export function columnNamed(
  columns: SearchColumn[],
  name: string,
  folding: Folding,
): SearchColumn | undefined {
  const compact = (text: string): string => text.replace(/[\s_:-]/g, '');
  const wanted = compact(folding.query(name));
  const pattern = new RegExp(`^${folding.pattern(wanted).source}$`);
  const find = (spell: (name: string) => string): SearchColumn | undefined =>
    columns.find((column) => pattern.test(compact(folding.text(spell(column.name)))));
  return wanted
    ? (find((whole) => whole) ?? find((whole) => whole.replace(/[([].*/, '')))
    : undefined;
}
